// `--keys`: a line for each key, click or paste. It draws no screen, so the lines stay to be read or copied.
import { type Bytes, toBytes } from '../../engine/base/bytes.ts';
import { visible } from '../../engine/base/notation.ts';
import { ask } from '../../engine/emulator/ask.ts';
import { converse } from '../../engine/emulator/conversation.ts';
import { observe } from '../../engine/observe.ts';
import type { State } from '../../engine/state/state.ts';
import { requireForeground } from '../../engine/tty/channel.ts';
import { resumeOutput } from '../../engine/tty/flow.ts';
import { exitStatus, runAndLeave } from '../../process/failure.ts';
import { ownTerminal } from '../../process/own-terminal.ts';
import { actorOf } from '../../teaching/explain/input/actor.ts';
import { type Input, inputOf } from '../../teaching/explain/input/describe.ts';
import type { Key } from '../key.ts';
import { KeyDecoder } from '../key-decoder.ts';
import { endBySignal, Session } from '../session.ts';
import { legible, padded, wrapped } from '../text.ts';
import { type Switch, switchesFor } from './switches.ts';

const columns = [22, 13, 9];
const narrowestTable = 76;
const shownLength = 40;

/** The capabilities that have these bytes. Descriptions give the arrows as they are in application mode. */
function capabilityOf(bytes: Bytes, { lookup }: State): string {
  const named = (sent: Bytes): string | undefined =>
    Object.entries(lookup.entry?.description.strings ?? {}).findLast(
      ([name, value]) => name.startsWith('k') && value === sent,
    )?.[0];
  const inApplicationMode = named(bytes.replace('[', 'O'));
  return named(bytes) ?? (inApplicationMode ? `(${inApplicationMode})` : '-');
}

/** A table's row, or in a narrow window two short lines. */
const row = (cells: readonly string[], { size }: State): string =>
  size.columns > 0 && size.columns < narrowestTable
    ? `${cells.slice(0, -1).join('  ')}\r\n    ${cells.at(-1)}`
    : cells.map((cell, index) => (index < 3 ? `${padded(cell, columns[index] ?? 0)} ` : cell)).join('');

function inputRow(input: Input | undefined, bytes: Bytes, state: State): string {
  const name = input ? input.name + (input.also ? ` (or ${input.also})` : '') : 'unknown';
  const shown =
    bytes.length > shownLength
      ? `${visible(bytes.slice(0, shownLength - 10))}...${visible(bytes.slice(-6))}`
      : visible(bytes);
  const isUnicode = state.locale?.encoding === 'utf-8';
  return row(
    [
      legible(toBytes(name), isUnicode),
      shown === ' ' ? '0x20' : shown,
      capabilityOf(bytes, state),
      input ? actorOf(input, bytes, state.termios) : '-',
    ],
    state,
  );
}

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
  let wasInterrupt = false;
  for (;;) {
    const key = await session.nextKey(50);
    if (!key) continue;
    const input = read(key);
    print(inputRow(input, key.bytes, state));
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

async function run(): Promise<number> {
  const terminal = ownTerminal('--keys shows what a terminal sends');
  requireForeground(terminal);
  resumeOutput(terminal);
  let typeAhead = '';
  const onKeys = (keys: Bytes): void => {
    typeAhead += keys;
  };
  const state = await observe(terminal, { env: process.env, onKeys });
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
