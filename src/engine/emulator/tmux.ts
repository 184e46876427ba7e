// tmux answers few queries, but its command tells a pane's modes: see FORMATS in tmux(1).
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

/** The modes of the pane on `device`, numbered as DECRQM does. None if it is no pane of the server that TMUX names. */
export async function askTmux(device: string | undefined, { TMUX }: Environment): Promise<Record<string, number>> {
  const socket = TMUX?.replace(/,[^,]*,[^,]*$/, '');
  if (!socket || !device) return {};
  const { spawnSync } = await import('node:child_process');
  const format = ['pane_tty', ...formats.map(([, name]) => name)].map((name) => `#{${name}}`).join(',');
  const { stdout } = spawnSync('tmux', ['-S', socket, 'list-panes', '-a', '-F', format], {
    encoding: 'latin1',
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: 500,
  });
  const pane = (stdout ?? '').split('\n').find((line) => line.startsWith(`${device},`));
  const [, ...flags] = pane?.split(',') ?? [];
  return Object.fromEntries(
    formats.flatMap(([mode], index) => (flags[index] ? [[mode, flags[index] === '1' ? 1 : 2]] : [])),
  );
}
