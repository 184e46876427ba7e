import type { ReactNode } from 'react';
import { bodyHeight, Frame, isLow } from '../components/frame.tsx';
import { badge, bold, Lines, type Row, span } from '../components/line.tsx';
import { type Field, fieldRows, paragraph } from '../components/pane.tsx';
import { useView, type View } from '../hooks/use-view.ts';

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

function fullRows(view: View): Row[] {
  const isSmall = view.width < (wide[0]?.length ?? 0) || isLow(view);
  const picture = (isSmall ? narrow : wide).map((line): Row => ({ spans: [span(line, 'accent')] }));
  const fields = parts.map(([name, brief, more]): Field => [name, isSmall ? brief : `${brief}${more}.`]);
  const rows = [...picture, { spans: [] }, ...fieldRows(fields, view.width)];
  if (isSmall) return [...rows, ...paragraph('Either half can break.', view.width)];
  const closing = 'Driver and emulator both keep their state when a program dies. Then you mend it.';
  return [...rows, { spans: [] }, ...paragraph(closing, view.width)];
}

/** The first screen: the five parts of a terminal. */
export function IntroScreen(): ReactNode {
  const view = useView();
  const full = fullRows(view);
  const briefest = parts.map(([name, brief]): Row => ({ spans: [span(`${name} `, 'accent'), span(brief)] }));
  const rows = full.length <= bodyHeight(view) ? full : briefest.slice(0, bodyHeight(view));
  return (
    <Frame
      header={{ spans: [badge('lab'), bold('  What a terminal is')] }}
      hints={[
        ['enter', 'start'],
        ['q', 'quit'],
      ]}
    >
      <Lines rows={rows} />
    </Frame>
  );
}
