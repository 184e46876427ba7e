// tmux answers few queries, but its command tells a pane's modes: see FORMATS in tmux(1).
import type { Bytes } from '../base/bytes.ts';
import type { Environment } from '../base/environment.ts';
import { MODE_OFF, MODE_ON } from './answers.ts';

const modeFormats = {
  4: 'insert_flag',
  '?1': 'keypad_cursor_flag',
  '?6': 'origin_flag',
  '?7': 'wrap_flag',
  '?25': 'cursor_flag',
  '?66': 'keypad_flag',
  '?1000': 'mouse_standard_flag',
  '?1002': 'mouse_button_flag',
  '?1003': 'mouse_all_flag',
  '?1005': 'mouse_utf8_flag',
  '?1006': 'mouse_sgr_flag',
  '?1049': 'alternate_on',
  '?2004': 'bracket_paste_flag',
};

const mostLastLines = 6;

/** The output of a command to the server that TMUX names. */
async function tmux({ TMUX }: Environment, ...words: string[]): Promise<Bytes> {
  const socket = TMUX?.replace(/,[^,]*,[^,]*$/, '');
  if (!socket) return '';
  const { spawnSync } = await import('node:child_process');
  const { stdout } = spawnSync('tmux', ['-S', socket, ...words], {
    encoding: 'latin1',
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: 500,
  });
  return stdout ?? '';
}

const templateFor = (names: readonly string[]): string => names.map((name) => `#{${name}}`).join('|');

/** Reads a line that tmux printed by `templateFor(names)`. Only the last field may have a `|` in it. */
function fieldsOf<Name extends string>(names: readonly Name[], line = ''): Record<Name, string> {
  const values = line.split('|');
  values.push(values.splice(names.length - 1).join('|'));
  return Object.fromEntries(names.map((name, index) => [name, values[index] ?? ''])) as Record<Name, string>;
}

/** Some formats of the pane on `device`. Undefined if it is not a pane of the server that TMUX names. */
async function askPane<Name extends string>(
  device: string | undefined,
  env: Environment,
  names: readonly Name[],
): Promise<Record<Name, string> | undefined> {
  const asked = ['pane_tty' as const, ...names];
  const lines = (await tmux(env, 'list-panes', '-a', '-F', templateFor(asked))).split('\n');
  return lines.map((line) => fieldsOf(asked, line)).find((pane) => pane.pane_tty === device);
}

/** The modes of the pane on `device`. An older tmux leaves some out. */
export async function askTmux(device: string | undefined, env: Environment): Promise<Record<string, number>> {
  const modes: Record<string, number> = {};
  if (!env.TMUX) return modes;
  const pane = await askPane(device, env, Object.values(modeFormats));
  for (const [mode, format] of Object.entries(modeFormats)) {
    if (pane?.[format]) modes[mode] = pane[format] === '1' ? MODE_ON : MODE_OFF;
  }
  return modes;
}

/** The pane on `device` as tmux names it, such as `work:2.1`. */
export async function paneOn(device: string, env: Environment): Promise<Bytes | undefined> {
  const pane = await askPane(device, env, ['window_index', 'pane_index', 'session_name']);
  return pane && `${pane.session_name}:${pane.window_index}.${pane.pane_index}`;
}

/** The last lines of text up to the cursor, if the pane on `device` is on the alternate screen. */
export async function lastLinesInTmux(device: string | undefined, env: Environment): Promise<Bytes[] | undefined> {
  const pane = await askPane(device, env, ['pane_id', 'cursor_y', 'alternate_on']);
  if (pane?.alternate_on !== '1') return undefined;
  const screen = await tmux(env, 'capture-pane', '-p', '-J', '-t', pane.pane_id, '-E', pane.cursor_y);
  const lines = screen.split('\n').map((line) => line.trim());
  return lines.filter((line) => /\w/.test(line)).slice(-mostLastLines);
}

/** The options of the server, and the client that shows this pane. */
export interface TmuxSetUp {
  /** Such as 3.5, for 3.5a. */
  readonly release: number;
  readonly defaultType: Bytes;
  /** In ms. */
  readonly escapeTime: number;
  /** `on`, `off` or `always`. Empty before tmux 3.2. */
  readonly extendedKeys: string;
  readonly hasMouse: boolean;
  readonly configFiles: readonly string[];
  readonly client?: {
    readonly pid: number;
    readonly isUtf8: boolean;
    readonly type: Bytes;
    /** The name and version that its terminal gave, if any. */
    readonly identity: Bytes;
    readonly features: readonly string[];
  };
}

const optionFormats = ['default-terminal', 'escape-time', 'extended-keys', 'mouse', 'version', 'config_files'] as const;
const clientFormats = [
  'client_activity',
  'client_utf8',
  'client_termname',
  'client_termfeatures',
  'client_control_mode',
  'client_pid',
  'client_termtype',
] as const;

/** The client that was typed into last. One in control mode draws nothing itself, so it does not count. */
function activeClient(lines: readonly string[]): TmuxSetUp['client'] {
  const [client] = lines
    .map((line) => fieldsOf(clientFormats, line))
    .filter((each) => each.client_control_mode !== '1')
    .sort((a, b) => Number(b.client_activity) - Number(a.client_activity));
  if (!client) return undefined;
  return {
    pid: Number(client.client_pid),
    isUtf8: client.client_utf8 === '1',
    type: client.client_termname,
    identity: client.client_termtype,
    features: client.client_termfeatures.split(','),
  };
}

/** Undefined if `device` is no pane. */
export async function askTmuxSetUp(device: string | undefined, env: Environment): Promise<TmuxSetUp | undefined> {
  const pane = (await askPane(device, env, ['pane_id']))?.pane_id;
  if (!pane) return undefined;
  const showOptions = ['display', '-p', '-t', pane, templateFor(optionFormats)];
  const listClients = ['list-clients', '-t', pane, '-F', templateFor(clientFormats)];
  const output = await tmux(env, ...showOptions, ';', ...listClients);
  if (!output) return undefined;
  const [optionLine, ...clientLines] = output.trim().split('\n');
  const options = fieldsOf(optionFormats, optionLine);
  return {
    release: Number.parseFloat(options.version.replace(/^\D+/, '')),
    defaultType: options['default-terminal'],
    escapeTime: Number(options['escape-time']),
    extendedKeys: options['extended-keys'] === '0' ? 'off' : options['extended-keys'],
    hasMouse: options.mouse === '1' || options.mouse === 'on',
    configFiles: options.config_files.split(','),
    client: activeClient(clientLines),
  };
}
