import { type Bytes, toBytes } from './bytes.ts';
import { assumedSize } from './classic/size.ts';
import { waits } from './emulator/conversation.ts';
import { type Dialect, dialectOf, isInsideScreen } from './emulator/dialect.ts';
import { probe } from './emulator/probe.ts';
import { type Environment, usesUtf8 } from './environment.ts';
import { watchedModes } from './faults/table.ts';
import { usesCsh } from './shell.ts';
import type { State } from './state.ts';
import { isNonBlocking, isOutputStopped } from './tty/flow.ts';
import { findOccupant } from './tty/occupant.ts';
import { devicePath, observeLine, type Terminal } from './tty/terminal.ts';
import { lookUpType, proposeType } from './type/resolve.ts';
import { suggestTypes } from './type/suggest.ts';

export interface ObserveOptions {
  readonly env: Environment;
  /** The type to judge, if not the one in TERM. */
  readonly type?: Bytes;
  /** False to send the emulator no query. */
  readonly ask?: boolean;
  /** Takes what is typed while the emulator is being asked. */
  readonly onKeys?: (keys: Bytes) => void;
}

function reasonNotToAsk(terminal: Terminal, dialect: Dialect, isStopped: boolean | undefined): string | undefined {
  if (!terminal.isOwn) return "asking would take that terminal's input";
  if (dialect === 'none') return 'this type of terminal cannot be asked';
  return isStopped ? 'output is stopped, so the terminal cannot be asked' : undefined;
}

/** Looks at a terminal's driver, emulator and type. */
export async function observe(terminal: Terminal, options: ObserveOptions): Promise<State> {
  const line = observeLine(terminal);
  const isStopped = isOutputStopped(terminal, line);
  const other = terminal.isOwn ? undefined : await findOccupant(terminal, line);
  const theirEnv = terminal.isOwn ? options.env : other?.env;
  // Of another terminal with no readable environment, only the place of the database is taken from ours.
  const env = theirEnv ?? { ...options.env, TERM: undefined, LINES: undefined, COLUMNS: undefined, STY: undefined };

  const named =
    env.TERM === undefined ? proposeType(terminal, line.speed, { mappings: [] }, env).type : toBytes(env.TERM);
  const type = options.type ?? named;
  const lookup = lookUpType(type, env);
  const dialect = dialectOf(type, lookup, line.isPseudo, env);
  const fallback = assumedSize(line.size, lookup.entry?.description, env);

  const notAsked =
    reasonNotToAsk(terminal, dialect, isStopped) ?? (options.ask === false ? 'the terminal was not asked' : undefined);
  const request = { dialect, modes: watchedModes, columns: line.size.columns || 80, onKeys: options.onKeys };
  const answers = notAsked ? undefined : await probe(terminal, request);
  const silence = `the terminal did not answer within ${waits.reply} ms`;

  return {
    ...line,
    device: devicePath(terminal.fd),
    isOwn: terminal.isOwn,
    occupant: other?.occupant,
    isStopped,
    isNonBlocking: terminal.isOwn ? isNonBlocking(terminal) : undefined,
    usesUtf8: theirEnv && usesUtf8(theirEnv),
    usesCsh: usesCsh(env),
    isInsideScreen: isInsideScreen(env),
    type: theirEnv ? type : options.type,
    lookup,
    suggestions: lookup.entry ? [] : suggestTypes(type, answers?.identity, line.isPseudo, env),
    assumedSize: fallback,
    dialect,
    answers,
    whyUnreported: notAsked ?? (answers ? 'the terminal does not report it' : silence),
  };
}
