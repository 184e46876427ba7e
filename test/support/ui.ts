import { until } from './async.ts';
import { openHeadless } from './headless.ts';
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
  return {
    pty,
    emulator,
    child,
    found,
    sees: (pattern: RegExp) => emulator.sees(pattern),
    /** Types, and waits for the screen to match. */
    async press(keys: string, pattern: RegExp) {
      pty.type(keys);
      await emulator.sees(pattern);
    },
    /** Types, and waits for the command to end. */
    async finish(keys = '') {
      pty.type(keys);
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
