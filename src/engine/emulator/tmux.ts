// tmux answers few queries, but its command tells a pane's modes: see FORMATS in tmux(1).
import type { Bytes } from '../base/bytes.ts';
import type { Environment } from '../base/environment.ts';

const formats = Object.entries({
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
});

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

/** Some formats of the pane on `device`. None if it is no pane of that server. */
async function formatsOf(device: string | undefined, env: Environment, names: readonly string[]): Promise<string[]> {
  const format = ['pane_tty', ...names].map((name) => `#{${name}}`).join(',');
  const panes = (await tmux(env, 'list-panes', '-a', '-F', format)).split('\n');
  return (panes.find((line) => line.startsWith(`${device},`))?.split(',') ?? []).slice(1);
}

/** The modes of the pane on `device`, numbered as DECRQM does. */
export async function askTmux(device: string | undefined, env: Environment): Promise<Record<string, number>> {
  if (!env.TMUX) return {};
  const flags = await formatsOf(
    device,
    env,
    formats.map(([, name]) => name),
  );
  return Object.fromEntries(
    formats.flatMap(([mode], index) => (flags[index] ? [[mode, flags[index] === '1' ? 1 : 2]] : [])),
  );
}

/** The pane on `device` as tmux names it, such as `work:2.1`. */
export async function paneOn(device: string, env: Environment): Promise<Bytes | undefined> {
  // The session's name comes last, as it may have commas in it.
  const [window, pane, ...session] = await formatsOf(device, env, ['window_index', 'pane_index', 'session_name']);
  return window && `${session.join(',')}:${window}.${pane}`;
}

/** The last lines of text above the pane's cursor, or beside it. */
export async function lastLinesInTmux(device: string | undefined, env: Environment): Promise<Bytes[] | undefined> {
  const [pane, row] = await formatsOf(device, env, ['pane_id', 'cursor_y']);
  if (!pane || !row) return undefined;
  const lines = (await tmux(env, 'capture-pane', '-p', '-J', '-t', pane, '-E', row)).split('\n');
  return lines
    .map((line) => line.trim())
    .filter((line) => /\w/.test(line))
    .slice(-mostLastLines);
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

const templateFor = (names: readonly string[]): string => names.map((name) => `#{${name}}|`).join('');

/** Reads a line that tmux printed by `templateFor(names)`. */
function fieldsOf<Name extends string>(names: readonly Name[], line = ''): Record<Name, string> {
  const values = line.split('|');
  return Object.fromEntries(names.map((name, index) => [name, values[index] ?? ''])) as Record<Name, string>;
}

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
  const [pane] = env.TMUX ? await formatsOf(device, env, ['pane_id']) : [];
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
