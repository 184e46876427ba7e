import { Box } from 'ink';
import type { ReactNode } from 'react';
import { visible } from '../../engine/base/notation.ts';
import { flagMeanings } from '../../engine/features/explain/flags.ts';
import { keyMeanings } from '../../engine/features/explain/settings.ts';
import type { Experiment, Trace } from '../../engine/features/learn/experiment.ts';
import { typeOut } from '../../engine/features/learn/paper.ts';
import { character, has, keyNotation, type Modes } from '../../engine/tty/modes.ts';
import { bodyHeight, Frame, type Hint, isLow, isNarrow } from '../components/frame.tsx';
import { bold, Lines, type Row, type Span, span } from '../components/line.tsx';
import { Pane, paragraph } from '../components/pane.tsx';
import { capturePrompt } from '../guide/keys/screen.tsx';
import { useView, type View } from '../hooks/use-view.ts';
import { fit } from '../text.ts';
import { labBadge } from './menu-screen.tsx';
import { isKeySetting, labSettings } from './settings.ts';

/** Where keys go: into the pty, to the settings, or to one special character. */
export type Focus = 'typing' | 'settings' | 'capture';

const chipWidth = 12;
const screenWidth = 22;

export const settingsPerRow = (width: number): number => (width >= 6 * chipWidth ? 6 : 3);

const hintsFor: Readonly<Record<Focus, readonly Hint[]>> = {
  typing: [
    ['tab', 'settings'],
    ['esc', 'lessons'],
    ['any other key', 'goes to the pty'],
  ],
  settings: [
    ['tab', 'type'],
    ['esc', 'lessons'],
    ['space', 'change'],
    ['?', 'explain'],
    ['arrows', 'move'],
  ],
  capture: [['esc', 'leave it as it is']],
};

const shownBytes = (bytes: string): string => (bytes === ' ' ? 'space' : visible(bytes));

function traceRows(traces: readonly Trace[], width: number, height: number, { glyphs }: View): Row[] {
  const isWide = width > 48;
  const [sentWidth, signalWidth] = [isWide ? 15 : 7, 7];
  const readWidth = Math.ceil((width - sentWidth - signalWidth) / 2);
  const widths = [sentWidth, width - sentWidth - signalWidth - readWidth, readWidth];
  const cells = (texts: readonly string[]): string[] =>
    texts.map((text, index) => (index < 3 ? `${fit(text, (widths[index] ?? 0) - 1, glyphs.ellipsis)} ` : text));
  const titles = isWide
    ? ['Keyboard sent', 'Driver echoed', 'Program read', 'Signal']
    : ['Sent', 'Echoed', 'Read', 'Signal'];
  const rows = traces.slice(-Math.max(height - 1, 1)).map(({ sent, echoed, reads, signal }): Row => {
    const read = reads.map((bytes) => shownBytes(bytes) || '(EOF)').join('');
    const [first = '', second = '', third = ''] = cells([shownBytes(sent), shownBytes(echoed), read]);
    return { spans: [span(first), span(second, 'accent'), span(third, 'good'), bold(signal, 'bad')] };
  });
  return [{ spans: [bold(cells(titles).join(''), 'muted')] }, ...rows];
}

function screenRows({ output, isStopped }: Experiment, width: number, height: number, { isUnicode }: View): Row[] {
  const lines = typeOut(output, width)
    .slice(1 - height)
    .map((line) => (isUnicode ? line : line.replace(/[^ -~]/g, '?')));
  return [
    { spans: [bold('Screen', 'muted')], right: isStopped ? [bold('paused', 'bad')] : [] },
    ...lines.map((line) => ({ spans: [span(line || ' ')] })),
  ];
}

function settingRows(modes: Modes, selected: string | undefined, { width, glyphs }: View): Row[] {
  const chip = (name: string): Span[] => {
    const isOn = isKeySetting(name) || has(modes, name);
    const text = isKeySetting(name)
      ? `${name} ${keyNotation(modes, character(modes, name))}`
      : `[${isOn ? 'x' : ' '}] ${name}`;
    const cell = text.padEnd(Math.min(Math.floor(width / perRow), chipWidth + 1) - 1);
    return name === selected ? [bold(glyphs.pointer + cell, 'accent')] : [span(` ${cell}`, isOn ? undefined : 'muted')];
  };
  const perRow = settingsPerRow(width);
  return Array.from({ length: labSettings.length / perRow }, (_, row) => ({
    spans: labSettings.slice(row * perRow, (row + 1) * perRow).flatMap(chip),
  }));
}

interface Props {
  readonly experiment: Experiment;
  readonly focus: Focus;
  readonly cursor: number;
  readonly complaint: string | undefined;
}

export function BenchScreen({ experiment, focus, cursor, complaint }: Props): ReactNode {
  const view = useView();
  const { lesson, isSolved, traces } = experiment;
  const selected = focus === 'typing' ? undefined : (labSettings[cursor] ?? '');
  const brief = selected && `${selected}: ${(flagMeanings.get(selected) ?? keyMeanings.get(selected))?.brief}`;
  const note =
    complaint ??
    (focus === 'capture' ? capturePrompt(selected ?? '') : (brief ?? 'Type here. Tab moves to the settings.'));

  const task = isSolved ? paragraph(lesson.moral ?? '', view.width, 'good') : paragraph(lesson.task, view.width);
  const settings = [
    ...settingRows(experiment.modes, selected, view),
    ...paragraph(note, view.width, focus === 'capture' ? 'accent' : 'muted').slice(0, isNarrow(view) ? 2 : 1),
  ];
  // A small window shows only the half that has the focus.
  const top = !isLow(view)
    ? [...task, { spans: [] }].slice(0, Math.max(task.length, 2))
    : selected
      ? []
      : task.slice(0, 3);
  const bottom = isLow(view) && !selected ? [] : settings.slice(0, bodyHeight(view));
  const height = bodyHeight(view) - top.length - bottom.length;
  const hasScreen = !isNarrow(view);

  const verdict = isSolved ? bold(`${view.glyphs.done} solved`, 'good') : span('not solved', 'warning');
  return (
    <Frame
      header={{ spans: [labBadge, bold(` ${lesson.title}`)], right: lesson.isSolved ? [verdict] : [] }}
      hints={hintsFor[focus]}
    >
      <Lines rows={top} />
      <Box height={height} flexShrink={0}>
        {height > 1 && (
          <Pane
            height={height}
            width={view.width - (hasScreen ? screenWidth : 0)}
            isActive={!selected}
            rows={(width, room) => traceRows(traces, width, room, view)}
          />
        )}
        {height > 1 && hasScreen && (
          <Pane height={height} width={screenWidth} rows={(width, room) => screenRows(experiment, width, room, view)} />
        )}
      </Box>
      <Lines rows={bottom} />
    </Frame>
  );
}
