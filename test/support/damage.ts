// Ways to damage a real emulator's window, for the judge.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { visible } from '../../src/engine/base/notation.ts';
import { delay, until } from './async.ts';
import type { WindowName } from './launchers.ts';
import type { Window } from './window.ts';

export const judged: WindowName[] = ['xterm', 'kitty', 'VTE', 'Konsole', 'Alacritty', 'urxvt', 'st', 'PuTTY', 'tmux'];

export interface Damage {
  name: string;
  cause(window: Window): Promise<unknown>;
  /** It may be the user's own choice, so only `--all` undoes it. */
  mayBeChoice?: boolean;
  /** The damage itself wipes or scrolls the screen. */
  erases?: boolean;
}

const sequence = (bytes: string): Damage => ({
  name: visible(bytes),
  async cause(window) {
    await window.print(bytes);
    await delay(30);
  },
});

const stty = (words: string): Damage => ({ name: `stty ${words}`, cause: async (window) => window.stty(words) });
const choice = (damage: Damage): Damage => ({ ...damage, mayBeChoice: true });

export const states: Damage[] = [
  ...[
    '\x1b(0',
    '\x1b)0\x0e',
    '\x1b*0\x1bn',
    '\x1b*0\x1b+0\x1b|',
    '\x1b[?42h\x1b(A',
    '\x1b%@',
    '\x1b G',
    '\x1b[61"p',
    '\x1bVprotected',
    '\x1b[1;4;7;31;42m',
    '\x1b[8m',
    '\x1b[12m',
    '\x1b]8;;https://example.org\x07',
    '\x1b#6',
    '\x1b[?5h',
    '\x1b[?7l',
    '\x1b[4h',
    '\x1b[20h',
    '\x1b[12l',
    '\x1b[2h',
    '\x1b[?25l',
    '\x1b[3g',
    '\x1b[5;15r\x1b[9;1H',
    '\x1b[1;18r\x1b[?6h\x1b[9;1H',
    '\x1b[?69h\x1b[5;40s\x1b[9;5H',
    '\x1b[?47h',
    '\x1b[?1049h\x1b[3;1H',
    '\x1b[?1h\x1b=',
    '\x1b[?67h',
    '\x1b[?9h',
    '\x1b[?1003h\x1b[?1006h',
    '\x1b[?1004h',
    '\x1b[?2004h',
    '\x1b[>4;2m',
    '\x1b[>2;0m\x1b[>1;0m',
    '\x1b[>31u',
    '\x1b[?2026h',
    '\x1b]0;title',
    '\x1bPdata',
    '\x1b[?2l',
    '\x1b[5i',
    '\x1b[?38h',
    '\x1b]10;#123456\x07\x1b]11;#123456\x07',
  ].map(sequence),
  ...[
    '\x1b]11;#7090b0\x07',
    '\x1b]4;1;#00aa00\x07',
    '\x1b]12;#ff00ff\x07',
    '\x1b[6 q',
    '\x1b[?1051h',
    '\x1b_Ga=T,q=2,C=1,z=1,f=24,s=1,v=1,c=9,r=2;/wAA\x1b\\',
  ]
    .map(sequence)
    .map(choice),
  ...['raw -echo', 'olcuc -icrnl', 'rows 10 columns 40'].map(stty),
  choice(stty('erase ^H')),
];

/** Where an emulator has no way back from the damage. Neither of these can restore a colour. */
export const isLimit = (emulator: WindowName, { name }: Damage) =>
  (emulator === 'Konsole' && /^\\E\]1[01];/.test(name)) || (emulator === 'urxvt' && /^\\E\](1\d|4);/.test(name));

export const seeds = (process.env.SEEDS ?? '1,2,3,4').split(',').map(Number);

/** 200 kB of random bytes, the same for the same seed. */
export const binaryOutput = (seed: number): Damage => ({
  name: `binary output, seed ${seed}`,
  erases: true,
  async cause(window) {
    const bytes = createHash('shake256', { outputLength: 200_000 }).update(String(seed)).digest('latin1');
    // The shell would take what the emulator answers to those bytes, so that is no part of the damage.
    await window.listen(() => window.print(bytes).then(() => window.stillPixels(200)));
  },
});

const commands = {
  vim: "vim -u NONE -N -n -c 'set mouse=a' /etc/passwd",
  less: 'less --mouse /etc/passwd',
  htop: 'htop',
  nano: 'nano -m',
  fzf: 'fzf </etc/passwd',
};

/** A command that is killed once it has drawn. `shell` runs it, behind `prefix`. */
export const killedUnder = (shell: string, prefix: string, command: string): Damage => ({
  name: `kill -9 of ${command.split(' ')[0]}`,
  async cause(window) {
    const before = window.pixels();
    const [script, pidFile] = ['victim', 'pid'].map((name) => `${window.folder}/${name}`);
    writeFileSync(script, `echo $$ >${pidFile}; exec ${command} 2>&1`);
    const ended = window.start(`{ ${shell} '${prefix} sh ${script}; true'; } 2>${prefix ? '&1' : '/dev/null'}`);
    await until(() => window.stty('-a').includes('-icanon') && !window.pixels().equals(before));
    await delay(500);
    process.kill(Number(readFileSync(pidFile, 'utf8')), 'SIGKILL');
    await ended();
  },
});

export const killedPrograms = Object.values(commands).map((command) => killedUnder('sh -c', '', command));

export const killable = Object.keys(commands);
