import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { until } from './async.ts';
import { baseEnv, temporaryFolder } from './environment.ts';

export const shells = { bash: 'bash --norc', zsh: 'zsh -f', tcsh: 'tcsh -f', fish: 'fish --no-config' };

/** A tmux server of its own, with one 80x24 pane that runs `command`. */
export function openTmux(t: { after(hook: () => void): void }, command: string, env = {}) {
  const socket = join(temporaryFolder(), 'tmux');
  const tmux = (...words: string[]) =>
    execFileSync('tmux', ['-S', socket, '-f', '/dev/null', ...words], {
      encoding: 'utf8',
      env: { ...baseEnv, LANG: 'C.UTF-8', ...env },
    });
  tmux('new-session', '-d', '-x', '80', '-y', '24', `exec ${command}`);
  t.after(() => tmux('kill-server'));

  const screen = (...options: string[]) => tmux('capture-pane', '-p', ...options);
  return {
    screen,
    /** Expands a tmux format, such as `#{alternate_on}`. */
    ask: (format: string) => tmux('display-message', '-p', format).trim(),
    press: (...keys: string[]) => tmux('send-keys', ...keys),
    enter(line: string, key = 'Enter') {
      tmux('send-keys', '-l', line.replace(/;$/, '\\;'));
      tmux('send-keys', key);
    },
    sees: (pattern: RegExp) =>
      until(
        () => pattern.test(screen()),
        () => `${pattern} on\n${screen()}`,
      ),
  };
}
