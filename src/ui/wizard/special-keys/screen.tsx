import type { ReactNode } from 'react';
import { type Draft, draftTermios, keyWarning } from '../../../engine/fix/draft.ts';
import { character, defaultCharacter, keyNames, keyNotation, type Termios } from '../../../engine/tty/termios.ts';
import { keyMeanings } from '../../../teaching/explain/settings.ts';
import { isLow, isNarrow } from '../../components/frame.tsx';
import { bold, type Row, type Spans, span } from '../../components/line.tsx';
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

export function KeysScreen({ progress: { cursor, draft, entry, complaint }, context }: StepProps): ReactNode {
  const view = useView();
  const found = context.state.termios;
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
    const pending = name === selected && entry ? `${entry === 'hat' ? '^' : ''}${view.glyphs.caret}` : undefined;
    const value =
      `${now === next && !pending ? '' : view.glyphs.arrow}`.padEnd(3) +
      `${pending ?? next}${isWarned ? ' !' : ''}`.padEnd(9);
    return {
      spans: [
        span(name.padEnd(8)),
        span(now.padEnd(6)),
        isWarned ? bold(value, 'bad') : now === next && !pending ? span(value) : bold(value, 'accent'),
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
