// What lies round the driver and the emulator, as far as it can be seen at no cost and with no side effect.
import { existsSync } from 'node:fs';
import { type Bytes, toBytes } from '../base/bytes.ts';
import type { Environment } from '../base/environment.ts';
import type { Answers } from '../emulator/answers.ts';
import { askTmuxSetUp, type TmuxSetUp } from '../emulator/tmux.ts';
import { findEntry, subfolders } from '../terminfo/database.ts';
import type { Description } from '../terminfo/description.ts';
import type { Lookup } from '../terminfo/resolve.ts';
import { host } from '../tty/platforms/index.ts';
import { findInstalledHook, type InstalledHook } from './hook.ts';
import { utf8LocaleFor } from './locale.ts';
import { suggestTypes } from './suggest.ts';
import { findUserShell, type UserShell } from './user-shell.ts';

/** What the user's shell was seen to do, when it was started on a private pty. */
export interface LineEditor {
  readonly isOn: boolean;
  /** The function that each key is bound to, by the bytes that it sends. */
  readonly bindings: ReadonlyMap<Bytes, string>;
  /** It turns bytes into keys itself, as fish 4 does, so `bindings` has names in place of bytes. */
  readonly decodesKeys: boolean;
  /** At its prompt the arrow keys, Home and End start with `ESC O`. */
  readonly usesApplicationKeys: boolean;
  /** zsh took vi's keys from EDITOR or VISUAL, and no start-up file asked for them. */
  readonly hasUnchosenViKeys: boolean;
  /** This package's hook sent its sequences before a prompt. */
  readonly runsHook: boolean;
  /** The common keys that it does not know, with the line that binds each. */
  readonly unboundKeys: readonly { readonly name: string; readonly line: string }[];
  /** The width of the prompt's last line. Absent if that moves the cursor, or could not be read. */
  readonly prompt?: {
    readonly isRight: boolean;
    readonly believed: number;
    readonly actual: number;
    /** A line that was tried there, and put it right. */
    readonly cure?: string;
  };
}

export interface Surroundings {
  readonly shell: UserShell;
  /** Absent if the shell's start-up file loads none. */
  readonly hook: InstalledHook | undefined;
  /** Absent until the shell has been examined. A string says why that came to nothing. */
  readonly editor?: LineEditor | string;
  /** The variable that sets the encoding, and an installed UTF-8 locale for it. */
  readonly utf8Locale: readonly [variable: string, value: string | undefined];
  readonly bestType: { readonly name: Bytes; readonly description: Description } | undefined;
  /** The description's file, if only this user's programs find it, and where everyone's would. */
  readonly privateType: { readonly path: Bytes; readonly sharedPath: Bytes | undefined } | undefined;
  /** Absent outside tmux. */
  readonly tmux: (TmuxSetUp & { readonly configFile: string; readonly lacksTrueColour: boolean }) | undefined;
}

/** What is known of the terminal already. */
interface Known {
  readonly device: string | undefined;
  readonly type: Bytes | undefined;
  readonly lookup: Lookup;
  readonly answers: Answers | undefined;
  readonly isPseudo: boolean;
}

function privateTypeOf(
  { type = '', lookup: { entry } }: Known,
  { HOME = '' }: Environment,
): Surroundings['privateType'] {
  const isInHome = entry?.path.startsWith(`${toBytes(HOME)}/.terminfo/`) && !/^(\/var)?\/root$/.test(HOME);
  if (!entry || !isInHome || findEntry(type, {})) return undefined;
  // macOS lets nobody write to its own folder.
  const folder = process.platform === 'darwin' ? undefined : host().terminfoFolders.find(existsSync);
  return { path: entry.path, sharedPath: folder && `${folder}/${subfolders(type)[0]}/${type}` };
}

function withinTmux(setUp: TmuxSetUp, env: Environment): Surroundings['tmux'] {
  const { client, configFiles } = setUp;
  const own = configFiles.findLast((file) => file.startsWith(`${env.HOME}/`) && existsSync(file));
  const outer = client && findEntry(client.type, env)?.description;
  const hasTrueColour = /truecolor|24bit/.test(env.COLORTERM ?? '') || (outer?.numbers.colors ?? 0) >= 256;
  const isTold = client?.features.includes('RGB') || outer?.strings.setrgbf !== undefined;
  return {
    ...setUp,
    configFile: own?.replace(env.HOME ?? '', '~') ?? '~/.tmux.conf',
    lacksTrueColour:
      client !== undefined && hasTrueColour && !isTold && env.__CFBundleIdentifier !== 'com.apple.Terminal',
  };
}

export async function observeSurroundings(state: Known, env: Environment): Promise<Surroundings> {
  const name = suggestTypes('', state.answers, state.isPseudo, env)[0]?.type;
  const description = name === undefined ? undefined : findEntry(name, env)?.description;
  const setUp = await askTmuxSetUp(state.device, env);
  const shell = findUserShell(env);
  return {
    shell,
    hook: findInstalledHook(shell, env),
    utf8Locale: utf8LocaleFor(env),
    bestType: name && description ? { name, description } : undefined,
    privateType: privateTypeOf(state, env),
    tmux: setUp && withinTmux(setUp, env),
  };
}
