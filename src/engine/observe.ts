import { type Bytes, toBytes } from './base/bytes.ts';
import type { Environment } from './base/environment.ts';
import { shellNamed } from './base/shell.ts';
import type { Answers } from './emulator/answers.ts';
import type { Keyboard } from './emulator/conversation.ts';
import { firstGuess, type Guess } from './emulator/first-guess.ts';
import { firstWaits } from './emulator/greeting.ts';
import { probe } from './emulator/probe.ts';
import { quirksByType } from './emulator/quirks.ts';
import { askTmux, lastLinesInTmux } from './emulator/tmux.ts';
import { noTypeAhead } from './emulator/type-ahead.ts';
import { callingShell } from './state/calling-shell.ts';
import { observeLocale } from './state/locale.ts';
import { misfitOf } from './state/misfit.ts';
import type { State } from './state/state.ts';
import { suggestTypes } from './state/suggest.ts';
import { observeSurroundings } from './state/surroundings.ts';
import { assumedSize, exportedSize } from './terminfo/assumed-size.ts';
import { listInstalled } from './terminfo/catalogue.ts';
import { addOnFolderOf } from './terminfo/database.ts';
import { lookUpType, proposeType } from './terminfo/resolve.ts';
import { mayBeBehind } from './tty/backlog.ts';
import { isNonBlocking, isOutputStopped } from './tty/flow.ts';
import { findOccupant } from './tty/occupant.ts';
import { devicePath, observeLine, type Terminal } from './tty/terminal.ts';
import { has } from './tty/termios.ts';
import { getSize, sameSize } from './tty/window-size.ts';

export interface ObserveOptions extends Keyboard {
  readonly env: Environment;
  /** The type to judge, if not the one in TERM. */
  readonly type?: Bytes;
  /** False to send the emulator no query. */
  readonly ask?: boolean;
  /** What the terminal answered a moment ago, so that it is not sent again what it printed then. */
  readonly earlier?: Answers;
  /** Also asks for the palette and for modes that are never a fault. */
  readonly isThorough?: boolean;
  /** The terminal is expected to be as `earlier` found it, so all is asked in one round trip. */
  readonly isSecondLook?: boolean;
  /** Also looks at the locale, the shell and tmux's options, for advice. */
  readonly advises?: boolean;
  /** Its answers will only be compared with later ones, so nothing is asked merely to reach a verdict. */
  readonly isForComparison?: boolean;
  /** Also reads the end of the alternate screen, where that can be done. */
  readonly wantsLastWords?: boolean;
}

/** In ms: how long a first answer is waited for, where there is reason to think that it is on its way. */
const longWaits = { behind: 20_000, remote: 4000 };

function patienceWith({ earlier, env }: ObserveOptions): number {
  if (earlier || mayBeBehind()) return longWaits.behind;
  return env.SSH_CONNECTION || env.SSH_TTY ? longWaits.remote : firstWaits.answer;
}

function reasonNotToAsk(terminal: Terminal, guess: Guess, isStopped: boolean | undefined): string | undefined {
  if (!terminal.isOwn) return 'another terminal cannot be asked, as its replies would go to the program there';
  if (!guess.mayAsk) return 'this type of terminal cannot be asked';
  return isStopped ? 'output is stopped, so the terminal cannot be asked' : undefined;
}

/** Looks at a terminal's driver, emulator and type, and at the environment of those who use it. */
export async function observe(terminal: Terminal, options: ObserveOptions): Promise<State> {
  const line = observeLine(terminal);
  const device = devicePath(terminal.fd);
  const isStopped = isOutputStopped(terminal, line);
  const other = terminal.isOwn ? undefined : await findOccupant(terminal, line);
  const theirEnv = terminal.isOwn ? options.env : other?.env;
  // Of another terminal with no readable environment, only the place of the database is taken from ours.
  const { HOME, TERMINFO, TERMINFO_DIRS } = options.env;
  const env = theirEnv ?? { HOME, TERMINFO, TERMINFO_DIRS };
  const locale = theirEnv && observeLocale(theirEnv);

  const named =
    env.TERM === undefined ? proposeType(terminal, line.speed, { mappings: [] }, env).type : toBytes(env.TERM);
  const type = options.type ?? named;
  const lookup = lookUpType(type, env);
  const guess = firstGuess(type, lookup, line.isPseudo, env);

  const notAsked =
    reasonNotToAsk(terminal, guess, isStopped) ?? (options.ask === false ? 'the terminal was not asked' : undefined);
  const triesUtf8 = (locale?.encoding !== 'other' || options.advises === true) && has(line.termios, 'cs8');
  const modes = await askTmux(device, env);
  const lastWords = options.wantsLastWords && modes['?1049'] === 1 ? await lastLinesInTmux(device, env) : undefined;
  const patience = (): number => patienceWith(options);
  const { result: heard, typeAhead } = notAsked
    ? { result: undefined, typeAhead: noTypeAhead }
    : await probe(terminal, { ...options, guess, size: line.size, triesUtf8, modes, patience });
  // A window that was resized meanwhile has been measured at neither size for sure.
  const size = getSize(terminal.fd);
  const answers = heard && !sameSize(size, line.size) ? { ...heard, geometry: undefined } : heard;
  const known = answers ?? options.earlier;
  const quirks = known ? (known.quirks ?? quirksByType(type)) : guess.quirks;
  const misfit = lookup.entry && misfitOf(type, lookup.entry.description, answers);
  const whyUnanswered = typeAhead.isWaiting
    ? 'input was waiting, so the terminal was not asked'
    : 'the terminal did not answer';

  const state: State = {
    ...line,
    size,
    device,
    isOwn: terminal.isOwn,
    occupant: other?.occupant,
    isStopped,
    isNonBlocking: terminal.isOwn ? isNonBlocking(terminal) : undefined,
    locale,
    shell: terminal.isOwn ? callingShell(env) : (shellNamed(other?.occupant.name) ?? shellNamed(env.SHELL) ?? 'sh'),
    exportedSize: terminal.isOwn ? exportedSize(env) : undefined,
    type: theirEnv ? type : options.type,
    lookup,
    misfit,
    addOnFolder: lookup.entry && addOnFolderOf(lookup.entry, env),
    hasDatabase: lookup.entry !== undefined || !listInstalled(env).next().done,
    suggestions: lookup.entry && !misfit ? [] : suggestTypes(misfit ? '' : type, answers, line.isPseudo, env),
    assumedSize: assumedSize(size, lookup.entry?.description, env),
    syntax: known?.syntax ?? guess.syntax,
    quirks,
    answers,
    reportedModes: answers?.modes ?? modes,
    whyUnreported: notAsked ?? (answers ? 'the terminal does not report it' : whyUnanswered),
    isSilent: !notAsked && !answers && !typeAhead.isWaiting,
    typeAhead,
    lastWords,
  };
  return options.advises && terminal.isOwn ? { ...state, surroundings: await observeSurroundings(state, env) } : state;
}
