// Emulators behind one interface. Each is joined to a pty of the test's own, byte for byte, so that the test can
// also ask the emulator questions itself.
import { execFileSync } from 'node:child_process';
import { constants, existsSync, openSync, readFileSync, rmSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { ReadStream } from 'node:tty';
import { until } from './async.ts';
import { temporaryFolder } from './environment.ts';
import { Headless } from './headless.ts';
import { Pty } from './pty.ts';
import { openTmux } from './tmux.ts';
import { kitty, openDisplay } from './x11.ts';

export type EmulatorName = 'headless' | 'tmux' | 'xterm' | 'kitty';

interface Backend {
  term: string;
  write(bytes: string): void;
  /** The scrollback and the screen. */
  text(): string | Promise<string>;
  /** Whether the text on the screen has any attribute, link or foreign character set. */
  isTextStyled?(): boolean;
  /** For an emulator that does not answer DECRQM. */
  isModeOn?(mode: string): boolean;
}

type Opener = (receive: (bytes: string) => void, cleanUp: (hook: () => void) => void) => Promise<Backend>;

/** Holds an emulator's terminal open, and joins it up. */
async function joinUp(start: (command: string) => void, ...[receive, cleanUp]: Parameters<Opener>) {
  const record = join(temporaryFolder(), 'tty');
  start(`stty raw -echo; tty > ${record}; exec sleep 3600`);
  const path = await until(() => existsSync(record) && readFileSync(record, 'utf8').trim(), undefined, 60_000);
  const fd = openSync(path, constants.O_RDWR | constants.O_NOCTTY);
  const stream = new ReadStream(fd).on('data', (chunk) => receive(chunk.toString('latin1'))).on('error', () => {});
  cleanUp(() => stream.destroy());
  const out = openSync(path, constants.O_WRONLY | constants.O_NOCTTY);
  return (bytes: string) => void writeSync(out, Buffer.from(bytes, 'latin1'));
}

const tmuxFlags = {
  '?1': 'keypad_cursor_flag',
  '?6': 'origin_flag',
  '?7': 'wrap_flag',
  '?25': 'cursor_flag',
  '?66': 'keypad_flag',
  4: 'insert_flag',
  '?1000': 'mouse_standard_flag',
  '?1002': 'mouse_button_flag',
  '?1003': 'mouse_all_flag',
  '?1005': 'mouse_utf8_flag',
  '?1006': 'mouse_sgr_flag',
  '?1049': 'alternate_on',
};

const openers: Record<EmulatorName, Opener> = {
  async headless(receive) {
    const emulator = new Headless({ type: receive } as Pty);
    return {
      term: 'xterm-256color',
      write: (bytes) => emulator.down(bytes),
      text: () => emulator.text,
      isTextStyled() {
        const cell = emulator.cells.at(-1);
        return !cell.isAttributeDefault() || cell.getChars() > '~';
      },
    };
  },

  async tmux(receive, cleanUp) {
    let pane: ReturnType<typeof openTmux>;
    const start = (command: string) => {
      pane = openTmux({ after: cleanUp }, `sh -c '${command}'`);
    };
    return {
      term: 'tmux-256color',
      write: await joinUp(start, receive, cleanUp),
      text: () => pane.screen('-S', '-'),
      isTextStyled: () => /[\x0e\x1b]/.test(pane.screen('-e')),
      isModeOn: (mode) => pane.ask(`#{${tmuxFlags[mode]}}`) === '1',
    };
  },

  async xterm(receive, cleanUp) {
    const display = await openDisplay();
    cleanUp(display.close);
    const printed = join(temporaryFolder(), 'printed');
    const resources = [
      `printerCommand: cat > ${printed}.new && mv ${printed}.new ${printed}`,
      'printerAutoClose: true',
      'printAttributes: 0',
    ];
    const start = (command: string) =>
      display.start(['xterm', ...resources.flatMap((line) => ['-xrm', `XTerm*${line}`]), '-e', 'sh', '-c', command]);
    const write = await joinUp(start, receive, cleanUp);
    return {
      term: 'xterm',
      write,
      async text() {
        rmSync(printed, { force: true });
        write('\x1b[?11i');
        await until(() => existsSync(printed));
        return readFileSync(printed, 'utf8');
      },
    };
  },

  async kitty(receive, cleanUp) {
    const display = await openDisplay();
    cleanUp(display.close);
    const socket = `unix:${join(temporaryFolder(), 'socket')}`;
    const start = (command: string) =>
      display.start([...kitty, '-o', 'allow_remote_control=yes', '--listen-on', socket, 'sh', '-c', command]);
    const getText = (...words: string[]) =>
      execFileSync('kitty', ['@', '--to', socket, 'get-text', ...words], { encoding: 'utf8', env: display.env });
    return {
      term: 'xterm-kitty',
      write: await joinUp(start, receive, cleanUp),
      text: () => getText('--extent', 'all'),
      isTextStyled: () => /\x1b\[[\d;:]*[1-9]m|\x1b\]8;[^;]*;h|[^\0-~]/.test(getText('--ansi')),
    };
  },
};

export const programsFor: Record<EmulatorName, string[]> = {
  headless: [],
  tmux: ['tmux'],
  xterm: ['Xvfb', 'xterm'],
  kitty: ['Xvfb', 'kitty'],
};

export async function openEmulator(name: EmulatorName) {
  const hooks: (() => void)[] = [];
  let pty: Pty | undefined;
  let heard: string | undefined;
  const receive = (bytes: string) => {
    if (heard === undefined) pty?.type(bytes);
    else heard += bytes;
  };
  const backend = await openers[name](receive, (hook) => hooks.unshift(hook));

  /** Sends bytes, and returns the replies; undefined if the emulator does not get to the end of them in time. */
  async function ask(query: string, patience = 10_000) {
    pty?.drain();
    heard = '';
    backend.write(`${query}\x1b[c`);
    const reply = await until(() => /^(.*)\x1b\[\?[\d;]*c$/s.exec(heard), undefined, patience).catch(() => undefined);
    heard = undefined;
    return reply?.[1];
  }

  return {
    ...backend,
    name,
    ask,
    isModeOn: async (mode: string) => {
      const reply = await ask(`\x1b[${mode}$p`);
      return backend.isModeOn?.(mode) ?? reply.endsWith(';1$y');
    },
    /** Resets the emulator, and gives it a new pty. */
    async fresh() {
      pty?.close();
      pty = undefined;
      const keys = '\x1b[<99u\x1b[>4;0m';
      await ask(
        `\x1b<\x1b\\\x1b[4i\x1b\x03\x1b[?2026l${keys}\x1b[?1049l${keys}\x1bc\x1b%G\x1b[?25h\x1b[3J\x1b[2 q\x1b]104\x07\x1b]110\x07\x1b]111\x07\x1b]112\x07`,
      );
      pty = new Pty();
      pty.onOutput = backend.write;
      return pty;
    },
    close() {
      pty?.close();
      for (const hook of hooks) hook();
    },
  };
}

export type Emulator = Awaited<ReturnType<typeof openEmulator>>;
