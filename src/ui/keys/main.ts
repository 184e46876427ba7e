// `--keys`: a line for each key, click or paste. It draws no screen, so the lines stay to be read or copied.
import { type Bytes, toBytes } from '../../engine/base/bytes.ts';
import { visible } from '../../engine/base/notation.ts';
import { ask } from '../../engine/emulator/ask.ts';
import { converse } from '../../engine/emulator/conversation.ts';
import { observe } from '../../engine/observe.ts';
import { askingForAdvice, type State } from '../../engine/state/state.ts';
import { startingShell } from '../../engine/state/user-shell.ts';
import { requireForeground } from '../../engine/tty/channel.ts';
import { resumeOutput } from '../../engine/tty/flow.ts';
import type { Terminal } from '../../engine/tty/terminal.ts';
import { exitStatus, runAndLeave } from '../../process/failure.ts';
import { ownTerminal } from '../../process/own-terminal.ts';
import { printOnTerminal } from '../../report/print.ts';
import { type Acting, actingOn, twinsOf } from '../../teaching/explain/input/actor.ts';
import { type Input, inputOf } from '../../teaching/explain/input/describe.ts';
import type { Key } from '../key.ts';
import { KeyDecoder } from '../key-decoder.ts';
import { endBySignal, Session } from '../session.ts';
import { legible, padded, wrapped } from '../text.ts';
import { type Switch, switchesFor } from './switches.ts';

const columns = [22, 13, 9, 32];
const narrowestTable = 80;
const shownLength = 26;

/** The capabilities that have these bytes. Descriptions give the arrows as they are in application mode. */
function capabilityOf(bytes: Bytes, { lookup }: State): string {
  const named = (sent: Bytes): string | undefined =>
    Object.entries(lookup.entry?.description.strings ?? {}).findLast(
      ([name, value]) => name.startsWith('k') && value === sent,
    )?.[0];
  const inApplicationMode = named(bytes.replace('[', 'O'));
  return named(bytes) ?? (inApplicationMode ? `(${inApplicationMode})` : '-');
}

/** A table's row, in which a long cell goes on below, or in a narrow window two short lines. */
function row(cells: readonly string[], { size }: State): string {
  if (size.columns > 0 && size.columns < narrowestTable)
    return `${cells.slice(0, -1).join('  ')}\r\n    ${cells.at(-1)}`;
  const parts = cells.map((cell, index) => wrapped(cell, columns[index] ?? 0));
  const line = (_: unknown, number: number): string =>
    parts
      .map((lines, index) => padded(lines[number] ?? '', columns[index] ?? 0))
      .join(' ')
      .trimEnd();
  return Array.from({ length: Math.max(...parts.map(({ length }) => length)) }, line).join('\r\n');
}

function inputRow(input: Input | undefined, bytes: Bytes, actor: string, state: State): string {
  const name = input ? input.name + (input.also ? ` (or ${input.also})` : '') : 'unknown';
  const whole = visible(bytes);
  const shown = whole.length > shownLength ? `${whole.slice(0, shownLength - 11)}...${whole.slice(-8)}` : whole;
  const isUnicode = state.locale?.encoding === 'utf-8';
  return row(
    [legible(toBytes(name), isUnicode), shown === ' ' ? '0x20' : shown, capabilityOf(bytes, state), actor],
    state,
  );
}

/** A line to copy is never broken. */
const remedyLines = ([text, ...lines]: NonNullable<Acting['remedy']>, { size }: State): string[] => [
  ...wrapped(text, (size.columns || 80) - 5).map((line) => `    ${line}`),
  ...lines.map((line) => `      ${line}`),
];

const read = ({ name, bytes }: Key): Input | undefined =>
  name === 'paste' ? { kind: 'paste', name: 'a paste' } : inputOf(bytes);

function introduction(switches: readonly Switch[]): string[] {
  const offered = switches.flatMap(({ name, on }, index) => (on ? [`${index + 1} ${name}`] : []));
  return [
    'Press keys, click or paste. To leave, press Ctrl-C twice.',
    ...(offered.length > 0 ? [`These switch on and off: ${offered.join(', ')}.`] : []),
    'If a key prints no line, the emulator or desktop uses it. A terminfo name in brackets applies once application keys are on.',
  ];
}

async function showKeys(session: Session, state: State, switches: readonly Switch[]): Promise<void> {
  const print = (line: string): void => session.write(`${toBytes(line)}\r\n`);
  for (const line of introduction(switches).flatMap((text) => wrapped(text, (state.size.columns || 80) - 1)))
    print(line);
  print(`\r\n${row(['key', 'bytes', 'terminfo', 'at a prompt, acted on by'], state)}`);
  const said = new Set<string>();
  let wasInterrupt = false;
  for (;;) {
    const key = await session.nextKey(50);
    if (!key) continue;
    const input = read(key);
    const { actor = '-', remedy } = input ? actingOn(input, key.bytes, state) : {};
    print(inputRow(input, key.bytes, actor, state));
    for (const note of [remedy, switches[1]?.isOn ? undefined : twinsOf(key.bytes, state)]) {
      if (!note || said.has(note.join())) continue;
      said.add(note.join());
      for (const line of remedyLines(note, state)) print(line);
    }
    const chosen = switches[['1', '2', '3'].indexOf(input?.name ?? '')];
    if (chosen?.on) {
      chosen.isOn = !chosen.isOn;
      chosen.wasSwitched = true;
      session.write(chosen.isOn ? chosen.on : chosen.off);
      print(`-- ${chosen.name}: ${chosen.isOn ? 'on' : 'off'}`);
    }
    // Under kitty's protocol, Ctrl itself and letting go are keys too.
    if (/Ctrl( \(|$)|\(release\)/.test(input?.name ?? '')) continue;
    const isInterrupt = /^Ctrl\+c\b/.test(input?.name ?? '');
    if (isInterrupt && wasInterrupt) return;
    if (isInterrupt) print('-- once more to leave');
    wasInterrupt = isInterrupt;
  }
}

/** Runs the user's start-up files, and says so first. */
async function examineShell(terminal: Terminal, observed: State): Promise<State> {
  const { canExamine, withShellExamined } = await import('../../engine/shell/examine-shell.ts');
  if (!observed.surroundings || !canExamine(observed.surroundings, process.env)) return observed;
  printOnTerminal(terminal, [{ text: startingShell(observed.surroundings.shell) }]);
  const state = await withShellExamined(observed, process.env);
  const { editor } = state.surroundings ?? {};
  if (typeof editor === 'string') printOnTerminal(terminal, [{ text: `Its bindings are not known: ${editor}.` }]);
  return state;
}

async function run(): Promise<number> {
  const terminal = ownTerminal('--keys shows what a terminal sends');
  requireForeground(terminal);
  resumeOutput(terminal);
  let typeAhead = '';
  const onKeys = (keys: Bytes): void => {
    typeAhead += keys;
  };
  const observed = await observe(terminal, { env: process.env, onKeys, advises: true });
  const state = await examineShell(terminal, askingForAdvice(observed));
  const { switches, pasting } = switchesFor(state);
  const stage = {
    open: () => pasting.on,
    close: () => [...switches.filter((each) => each.wasSwitched), pasting].map(({ found }) => found).join(''),
  };
  const session = new Session(terminal, stage, typeAhead, new KeyDecoder({ isVerbatim: true }));
  await session.run(() => showKeys(session, state, switches));
  // Reports that were already on their way must not reach the prompt.
  if (state.answers)
    await converse(terminal, (wire) => ask(wire, { bytes: '', hasAttributes: false }), { reportOdds: 'likely' });
  return exitStatus.done;
}

export function main(name: Bytes): Promise<never> {
  process.title = name;
  return runAndLeave(name, () => run().catch(endBySignal));
}
