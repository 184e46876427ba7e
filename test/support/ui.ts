import { until } from './async.ts';
import { openHeadless } from './headless.ts';
import { cameToRest } from './idle.ts';
import type { Pty, RunOptions } from './pty.ts';

export const [ENTER, ESC, TAB, UP, DOWN, RIGHT, CTRL_C] = ['\r', '\x1b', '\t', '\x1b[A', '\x1b[B', '\x1b[C', '\x03'];

interface UiOptions extends RunOptions {
  size?: [number, number];
  /** Breaks the terminal before the command starts. */
  prepare?(pty: Pty): unknown;
}

/** Starts a command in xterm.js, with its stdout in a pipe. */
export async function startUi(t, command: string | string[], { size, prepare, env, ...options }: UiOptions = {}) {
  const { pty, emulator } = openHeadless(t, ...(size ?? []));
  pty.stty('iutf8');
  await prepare?.(pty);
  await emulator.settle();
  const found = pty.termios;
  const { child, done } = pty.start(typeof command === 'string' ? command.split(' ') : command, {
    redirect: '>&4',
    env: { TERM: 'xterm-256color', LANG: 'C.UTF-8', ...env },
    ...options,
  });
  let hasEnded = false;
  done.then(() => {
    hasEnded = true;
  });

  /** Types as a person does, who lets the screen catch up before a y, and before each Enter and after it. */
  async function type(keys: string) {
    for (const part of keys.split(/([\r\n])/).filter(Boolean)) {
      if (/^y$|[\r\n]/.test(part)) await idle();
      pty.type(part);
      if (/[\r\n]/.test(part)) await idle();
    }
  }

  /** Waits until the command has read its input, and sleeps until there is more. */
  const idle = () => cameToRest(pty, child.pid, 4);

  return {
    type,
    idle,
    pty,
    emulator,
    child,
    found,
    sees: (pattern: RegExp) => emulator.sees(pattern),
    /** Types, and waits for the screen to match. */
    async press(keys: string, pattern: RegExp) {
      await type(keys);
      await emulator.sees(pattern);
    },
    /** Types, and waits for the command to end. */
    async finish(keys = '') {
      await type(keys);
      // On a busy machine the last Enter can overtake the review, which then asks for another.
      const isAskedAgain = () => /press Enter again/.test(emulator.screen);
      const describe = () => `the end, not\n${emulator.screen}`;
      if (keys.endsWith(ENTER)) await until(() => hasEnded || isAskedAgain(), describe);
      if (keys.endsWith(ENTER) && !hasEnded) await type(ENTER);
      const result = await done;
      await emulator.settle();
      return result;
    },
    /** Waits for the key hints, which are drawn last. */
    ready: () =>
      until(
        () => /enter (next|start|confirm)/.test(emulator.screen),
        () => `a first frame, not\n${emulator.screen}`,
      ),
  };
}

export type Ui = Awaited<ReturnType<typeof startUi>>;
