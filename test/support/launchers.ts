// How to start each real emulator on a script, with its default settings but for whatever blinks or fades.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findProgram, isPackaged } from './environment.ts';
import { kitty } from './x11.ts';

interface Launcher {
  /** The programs that it needs, beside Xvfb and xdotool. */
  programs: string[];
  command(script: string, home: string): string[];
}

function configure(path: string, text: string) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const plain = (line: string): Launcher => ({
  programs: [line.split(' ')[0]],
  command: (script) => [...line.split(' '), script],
});

const inXterm = (program: string, words: Launcher['command']): Launcher => ({
  programs: ['xterm', program],
  command: (script, home) => ['xterm', '-e', program, ...words(script, home)],
});

/** For those that take HOME from the password file. */
const withHome = (line: string): Launcher => ({
  ...plain(line),
  command: (script, home) => [...line.split(' '), 'env', `HOME=${home}`, script],
});

export const launchers = {
  xterm: plain('xterm -e'),
  // Otherwise the judge's clicks in two quick trials add up to a triple click.
  kitty: plain(`${kitty.join(' ')} -o cursor_blink_interval=0 -o click_interval=0.05`),
  VTE: plain('xfce4-terminal --disable-server --hide-menubar --hide-scrollbar --hide-toolbar -x'),
  Konsole: plain(
    'konsole --separate --hide-menubar --hide-tabbar -p HighlightScrolledLines=false -p ScrollBarPosition=2 -p BellMode=3 -p ShowTerminalSizeHint=false -e',
  ),
  Alacritty: withHome('alacritty -e'),
  foot: {
    programs: ['weston', 'foot'],
    command: (script) => [
      'sh',
      '-c',
      `weston --backend=x11-backend.so --use-pixman --shell=kiosk-shell.so --width=800 --height=500 -i0 -Swayland &
       until [ -S "$XDG_RUNTIME_DIR/wayland" ]; do sleep 0.1; done
       WAYLAND_DISPLAY=wayland exec foot --fullscreen ${script}`,
    ],
  },
  urxvt: plain('urxvt +sb -e'),
  st: withHome(`${findProgram('stterm') ? 'stterm' : 'st'} -e`),
  PuTTY: plain('pterm +sb -e'),
  mlterm: plain('mlterm --sb=false -e'),
  qterminal: {
    programs: ['qterminal'],
    command(script, home) {
      const settings = 'MenuVisible=false\nHideTabBarWithOneTab=true\nScrollbarPosition=0\nshowTerminalSizeHint=false';
      configure(join(home, '.config/qterminal.org/qterminal.ini'), `[General]\n${settings}\n`);
      return ['qterminal', '-e', script];
    },
  },
  zutty: plain('zutty -font DejaVuSansMono -fontsize 12 -e'),
  tmux: inXterm('tmux', (script, home) => {
    // The status line has a clock.
    configure(join(home, 'tmux.conf'), 'set -g status off\nset -g destroy-unattached on\n');
    return ['-S', join(home, 'tmux'), '-f', join(home, 'tmux.conf'), 'new-session', script];
  }),
  'GNU screen': inXterm('screen', (script, home) => {
    configure(join(home, 'screenrc'), 'autodetach off\nvbell off\n');
    return ['-c', join(home, 'screenrc'), script];
  }),
  vim: inXterm('vim', (script) => ['-u', 'NONE', '-N', '-c', `terminal ++curwin ${script}`]),
  neovim: inXterm('nvim', (script) => [
    '-u',
    'NONE',
    '-c',
    'set laststatus=0',
    '-c',
    `terminal ${script}`,
    '-c',
    'startinsert',
  ]),
  emacs: inXterm('emacs', (script) => ['-nw', '-Q', '--eval', `(ansi-term "${script}")`]),
} satisfies Record<string, Launcher>;

export type WindowName = keyof typeof launchers;

/** All but those that this release of Debian has no package of. */
export const windowNames = (Object.keys(launchers) as WindowName[]).filter((name) => isPackaged(name));

export const programsFor = (name: WindowName) => ['Xvfb', 'xdotool', ...launchers[name].programs];
