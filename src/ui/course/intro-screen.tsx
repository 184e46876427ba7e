import type { ReactNode } from 'react';
import { bodyHeight, Frame, isLow, isNarrow } from '../components/frame.tsx';
import { bold, Lines, type Row, span } from '../components/line.tsx';
import { type Field, fieldRows } from '../components/pane.tsx';
import { useView } from '../hooks/use-view.ts';
import { courseBadge } from './menu-screen.tsx';

const wide = [
  '+----------+    +----------+  +--------- pty ---------+  +---------+',
  '| keyboard |--->|          |--|-->  +--------+  ------|->|         |',
  '+----------+    | emulator |  |     | driver |        |  | program |',
  '   screen  <----|          |<-|---  +--------+  <-----|--|         |',
  '                +----------+  +-----------------------+  +---------+',
];

const narrow = ['keyboard -> emulator', '   <=> pty [driver] <=> program'];

const parts: readonly (readonly [name: string, brief: string, more: string])[] = [
  ['keyboard', 'gives keys to the emulator', ', the program with the window'],
  [
    'emulator',
    'makes bytes of keys, draws',
    ' the bytes that come back, and obeys the escape sequences among them. printf changes its state',
  ],
  ['pty', 'carries bytes both ways', ', as a cable once did'],
  ['driver', 'echoes, edits and signals', '. It is kernel code inside the pty, and stty changes its settings'],
  ['program', 'reads and writes bytes', ', and knows the terminal only by the name in TERM'],
];

/** The first screen: the five parts of a terminal. */
export function IntroScreen(): ReactNode {
  const view = useView();
  const isSmall = view.width < (wide[0]?.length ?? 0) || isLow(view);
  const picture: Row[] = (isSmall ? narrow : wide).map((line) => ({ spans: [span(line, 'accent')] }));
  const fields = parts.map(
    ([name, brief, more]): Field => [name, isSmall || isNarrow(view) ? brief : `${brief}${more}.`],
  );
  const closing = isSmall
    ? 'Either half can break.'
    : 'Driver and emulator both keep their state when a program dies. Then you mend it.';
  const rows: Row[] = [
    ...picture,
    { spans: [] },
    ...fieldRows(fields, view.width),
    ...(isSmall ? [] : [{ spans: [] }]),
    ...fieldRows([['', closing]], view.width),
  ];
  const briefest = parts.map(([name, brief]): Row => ({ spans: [span(`${name} `, 'accent'), span(brief)] }));
  return (
    <Frame
      header={{ spans: [courseBadge, bold('  What a terminal is')] }}
      hints={[
        ['enter', 'start'],
        ['q', 'quit'],
      ]}
    >
      <Lines rows={(rows.length <= bodyHeight(view) ? rows : briefest).slice(0, bodyHeight(view))} />
    </Frame>
  );
}
