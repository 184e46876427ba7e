import type { ReactNode } from 'react';
import { type Draft, draftTermios, keyWarning } from '../../../engine/fix/draft.ts';
import { character, defaultCharacter, keyNames, keyNotation, type Termios } from '../../../engine/tty/termios.ts';
import { keyMeanings } from '../../../teaching/explain/settings.ts';
import { isLow, isNarrow } from '../../components/frame.tsx';
import { bold, type Row, type Span, type Spans, span } from '../../components/line.tsx';
import type { Field } from '../../components/pane.tsx';
import { Split } from '../../components/split.tsx';
import { useView } from '../../hooks/use-view.ts';
import type { StepProps } from '../progress.ts';

const capturePrompt = (name: string): string =>
  name === 'erase' ? 'Press Backspace now.' : `Press the key for ${name} now.`;

function backspaceTest({ backspace }: Draft, found: Termios, isShort: boolean): Spans {
  if (backspace === undefined)
    return [
      bold('Press Backspace', 'accent'),
      span(isShort ? '; Enter skips.' : ' to see what it sends, or Enter to skip that.'),
    ];
  const sends = bold(`Backspace sends ${keyNotation(found, backspace)}`);
  if (backspace === character(found, 'erase'))
    return [sends, span(isShort ? ': all well.' : ', which erases already.', 'good')];
  return [sends, span(isShort ? ': erase follows.' : ', so erase is set to match.', 'accent')];
}

function proposedCell(value: string, isChanged: boolean, isWarned: boolean, arrow: string): Span {
  const text = (isChanged ? arrow : '').padEnd(3) + (isWarned ? `${value} !` : value).padEnd(9);
  if (isWarned) return bold(text, 'bad');
  return isChanged ? bold(text, 'accent') : span(text);
}

export function KeysScreen({ progress: { cursor, draft, entry, complaint }, context }: StepProps): ReactNode {
  const view = useView();
  const found = context.state.driver.termios;
  const proposed = draftTermios(context, draft);
  const names = keyNames(found);
  const selected = names[cursor] ?? '';

  const row = (name: string): Row => {
    const [now = '', next = '', usual = ''] = [
      character(found, name),
      character(proposed, name),
      defaultCharacter(found, name),
    ].map((value) => keyNotation(found, value));
    const isWarned = keyWarning(context, draft, name) !== undefined;
    const beingTyped = (entry === 'hat' ? '^' : '') + view.glyphs.caret;
    const shown = name === selected && entry ? beingTyped : next;
    return {
      spans: [
        span(name.padEnd(8)),
        span(now.padEnd(6)),
        proposedCell(shown, shown !== now, isWarned, view.glyphs.arrow),
        span(usual.padEnd(isNarrow(view) ? 0 : 9), 'muted'),
        span(isNarrow(view) ? '' : (keyMeanings.get(name)?.brief ?? ''), 'muted'),
      ],
    };
  };

  const { brief = '', more = '' } = keyMeanings.get(selected) ?? {};
  const warning = keyWarning(context, draft, selected);
  const detail = (): Field => {
    if (entry === 'press') return ['', `${capturePrompt(selected)} Even Ctrl-C is taken as the key.`, 'accent'];
    if (entry === 'hat') return ['', 'Type the letter after the ^, or ? for DEL.', 'accent'];
    if (complaint || warning) return ['', complaint ?? `Warning: ${warning}.`, 'bad'];
    return ['', `${brief}. ${more}`];
  };
  const columns = {
    spans: [bold(`  Job     Current  Proposed Default${isNarrow(view) ? '' : '  What it does'}`, 'muted')],
  };
  return (
    <Split
      top={[{ spans: backspaceTest(draft, found, isNarrow(view)) }, ...(isLow(view) ? [] : [{ spans: [] }]), columns]}
      items={names}
      cursor={cursor}
      row={row}
      detail={[detail()]}
      detailLines={2}
    />
  );
}
