import type { Bytes } from '../base/bytes.ts';
import { attempt } from '../base/errors.ts';
import { openChannel, requireForeground } from '../tty/channel.ts';
import type { Terminal } from '../tty/terminal.ts';
import {
  character,
  disabledValue,
  has,
  keyNames,
  rawTermios,
  type Termios,
  withCharacters,
  withFlags,
} from '../tty/termios.ts';
import { getTermios, setTermios } from '../tty/termios-io.ts';
import { holdingSignals } from './hold-signals.ts';
import {
  canHandBack,
  countWaiting,
  handBack,
  noTypeAhead,
  type ReportOdds,
  siftInput,
  type TypeAhead,
} from './type-ahead.ts';
import { Wire } from './wire.ts';

/** Who the keyboard belongs to during a conversation. */
export interface Keyboard {
  /** For a program that reads keys itself: it takes them all. Otherwise they are the shell's, and Ctrl-C interrupts. */
  readonly onKeys?: (keys: Bytes) => void;
  readonly reportOdds?: ReportOdds;
}

export interface Conversation<T> {
  /** Undefined if typing was waiting, for then nothing is asked. */
  readonly result: T | undefined;
  readonly typeAhead: TypeAhead;
}

const CTRL_C = '\x03';

/**
 * Like raw mode, but nothing can be read until a position report has ended. So no key is read from a terminal that
 * never answers.
 */
function untilPosition(found: Termios): Termios {
  const noKeys = Object.fromEntries(keyNames(found).map((name) => [name, disabledValue(found)]));
  const ends = { eol: 'R'.charCodeAt(0), eol2: CTRL_C.charCodeAt(0) };
  return withCharacters(withFlags(rawTermios(found), 'icanon iexten'), { ...noKeys, ...ends });
}

/** A wire for a terminal whose keys are meant for the shell, and so must not be lost. */
function shellsWire(fd: number, found: Termios): Wire {
  const isLossy = !canHandBack(fd);
  const obeysCtrlC = has(found, 'isig') && character(found, 'intr') === CTRL_C.charCodeAt(0);
  return new Wire(fd, {
    isInterrupt: (keys) => obeysCtrlC && keys.includes(CTRL_C),
    // A byte or two is shorter than any report, so it must be typing.
    wouldLoseKeys: (keys) => isLossy && (keys !== '' || [1, 2].includes(countWaiting(fd))),
    holdKeys(isHeld): void {
      if (isLossy) setTermios(fd, isHeld ? untilPosition(found) : rawTermios(found));
    },
  });
}

async function talkAroundKeys<T>(
  fd: number,
  found: Termios,
  talk: (wire: Wire) => Promise<T>,
  odds: ReportOdds,
): Promise<Conversation<T>> {
  const wire = shellsWire(fd, found);
  const typeAhead = siftInput(fd, found, odds);
  if (typeAhead.isWaiting) return { result: undefined, typeAhead };
  setTermios(fd, rawTermios(found));
  const result = await talk(wire);
  const isWaiting = result === undefined && wire.hasGivenWay;
  if (wire.isInterrupted) process.kill(process.pid, 'SIGINT');
  const keys = wire.isInterrupted ? '' : wire.takeKeys();
  const lost = handBack(fd, has(found, 'icrnl') ? keys.replaceAll('\r', '\n') : keys);
  return { result, typeAhead: { isWaiting, lost } };
}

/** Gives `talk` the terminal in raw mode, unless typing is waiting. However that ends, the modes are as they were. */
export function converse<T>(
  terminal: Terminal,
  talk: (wire: Wire) => Promise<T>,
  { onKeys, reportOdds = 'unlikely' }: Keyboard = {},
): Promise<Conversation<T>> {
  requireForeground(terminal);
  return holdingSignals(async () => {
    const found = getTermios(terminal.fd);
    const channel = openChannel(terminal);
    try {
      if (!onKeys) return await talkAroundKeys(channel.fd, found, talk, reportOdds);
      const wire = new Wire(channel.fd);
      setTermios(terminal.fd, rawTermios(found));
      wire.takeWaiting();
      const result = await talk(wire);
      onKeys(wire.takeKeys());
      return { result, typeAhead: noTypeAhead };
    } finally {
      attempt(() => setTermios(terminal.fd, found));
      channel.close();
    }
  });
}
