// The user's shell, locale and tmux, as far as they can be seen quickly and with no side effect.
import { existsSync } from 'node:fs';
import { type Bytes, toBytes } from '../base/bytes.ts';
import { type Environment, withTilde } from '../base/environment.ts';
import type { Answers } from '../emulator/answers.ts';
import { quirksByReplies } from '../emulator/quirks.ts';
import { askTmuxSetUp, type TmuxSetUp } from '../emulator/tmux.ts';
import { findEntry, subfolders } from '../terminfo/database.ts';
import type { Description } from '../terminfo/description.ts';
import type { Lookup } from '../terminfo/resolve.ts';
import { host } from '../tty/platforms/index.ts';
import { environmentOf } from '../tty/processes.ts';
import { findInstalledHook, type InstalledHook } from './hook.ts';
import { utf8LocaleFor } from './locale.ts';
import { findTypeLine } from './start-up-files.ts';
import { isFoundByAll } from './suggest.ts';
import { findUserShell, type UserShell } from './user-shell.ts';

/** What the user's shell was seen to do, when it was started on a private pty. */
export interface LineEditor {
  readonly isOn: boolean;
  /** The function that each key is bound to, by the bytes that it sends. */
  readonly bindings: ReadonlyMap<Bytes, string>;
  /** At its prompt the arrow keys, Home and End start with `ESC O`. */
  readonly usesApplicationKeys: boolean;
  /** zsh took vi's keys from EDITOR or VISUAL, and no start-up file asked for them. */
  readonly hasUnchosenViKeys: boolean;
  /** This package's hook sent its sequences before a prompt. Absent if there is none, or that was not seen in time. */
  readonly runsHook?: boolean;
  /** The common keys that do not do their job, with the line that binds each, and the function that has it now, if any. */
  readonly wrongKeys: readonly { readonly name: string; readonly line: string; readonly boundTo?: string }[];
  /** The width of the prompt's last line. Absent if that moves the cursor, or could not be read in time. */
  readonly prompt?: {
    readonly isRight: boolean;
    readonly believed: number;
    readonly actual: number;
    /** A line that was tried there, and put it right. */
    readonly cure?: string;
    /** The parts of PS1 that are marked wrongly. */
    readonly badPieces?: readonly Bytes[];
    /** A hook was seen to set PS1 again. */
    readonly isRemade?: boolean;
  };
}

export interface Tmux extends TmuxSetUp {
  readonly configFile: string;
  /** The features that there is evidence of in the outer terminal, by tmux's names. */
  readonly outerHas: readonly ('extkeys' | 'RGB')[];
  readonly passesKeysAnyway?: boolean;
}

export interface Surroundings {
  /** The user wants to hear even of what most people never miss. */
  readonly isAsked: boolean;
  readonly shell: UserShell;
  /** Absent if the shell's start-up file loads none. */
  readonly hook: InstalledHook | undefined;
  /** Where a start-up file gives TERM its present value, such as `line 3 of ~/.bashrc`. */
  readonly typeLine: string | undefined;
  /** Absent until the shell has been examined. A string says why that came to nothing. */
  readonly editor?: LineEditor | string;
  /** The variable that sets the encoding, and an installed UTF-8 locale for it. */
  readonly utf8Locale: readonly [variable: string, value: string | undefined];
  readonly bestType: { readonly name: Bytes; readonly description: Description } | undefined;
  /** The description's file, if only this user's programs find it, and where everyone's would. */
  readonly privateType: { readonly path: Bytes; readonly sharedPath: Bytes | undefined } | undefined;
  /** Absent outside tmux. */
  readonly tmux: Tmux | undefined;
}

/** What is known of the terminal already. */
interface Known {
  readonly device: string | undefined;
  readonly type: Bytes | undefined;
  readonly lookup: Lookup;
  readonly answers: Answers | undefined;
}

function privateTypeOf(
  { type = '', lookup: { entry } }: Known,
  { HOME = '' }: Environment,
): Surroundings['privateType'] {
  const isInHome = entry?.path.startsWith(`${toBytes(HOME)}/.terminfo/`) && HOME !== '/root';
  // On macOS, sudo keeps HOME.
  if (!entry || !isInHome || process.platform === 'darwin' || findEntry(type, {})) return undefined;
  const folder = host().terminfoFolders.find(existsSync);
  return { path: entry.path, sharedPath: folder && `${folder}/${subfolders(type)[0]}/${type}` };
}

function withinTmux(setUp: TmuxSetUp, env: Environment): Surroundings['tmux'] {
  const { client, configFiles } = setUp;
  const existing = configFiles.filter((file) => existsSync(file)).map((file) => withTilde(file, env));
  const configFile = existing.findLast((file) => file.startsWith('~/')) ?? '~/.tmux.conf';
  if (!client) return { ...setUp, configFile, outerHas: [] };
  const quirks = quirksByReplies({ identity: client.identity });
  const outerHas = [...(quirks?.underTmux ?? [])];
  // The client's COLORTERM is read, as the pane's may be tmux's own. A start-up file may export it on any terminal,
  // even a console, so the outer type must have 256 colours too.
  const saysTrueColour = /truecolor|24bit/.test(environmentOf(client.pid)?.COLORTERM ?? '');
  const outer = findEntry(client.type, env)?.description;
  if (saysTrueColour && (outer?.numbers.colors ?? 0) >= 256) outerHas.push('RGB');
  const features = outer?.strings.setrgbf === undefined ? client.features : [...client.features, 'RGB'];
  return {
    ...setUp,
    client: { ...client, features },
    configFile,
    outerHas,
    passesKeysAnyway: quirks?.tellsKeysUnasked && setUp.release < 3.5,
  };
}

/**
 * A line in a start-up file applies to every terminal that has the present TERM, and to sudo. So the type must fit them
 * all, and be in the system's own database.
 */
function bestTypeFor({ answers }: Known): Surroundings['bestType'] {
  const { fittingTypes, types = [] } = answers?.quirks ?? {};
  const names = fittingTypes?.test('xterm') === false ? types : ['xterm-256color'];
  const name = names.find((each) => isFoundByAll(each, {}));
  const description = name === undefined ? undefined : findEntry(name, {})?.description;
  return name && description ? { name, description } : undefined;
}

export async function observeSurroundings(state: Known, env: Environment): Promise<Surroundings> {
  const setUp = await askTmuxSetUp(state.device, env);
  const shell = findUserShell(env);
  return {
    isAsked: false,
    shell,
    hook: findInstalledHook(shell, env),
    typeLine: findTypeLine(shell, env),
    utf8Locale: utf8LocaleFor(env),
    bestType: bestTypeFor(state),
    privateType: privateTypeOf(state, env),
    tmux: setUp && withinTmux(setUp, env),
  };
}
