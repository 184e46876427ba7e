import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { baseEnv } from './environment.ts';

export const kitty =
  'kitty --config NONE -o remember_window_size=no -o initial_window_width=80c -o initial_window_height=24c'.split(' ');

/** A virtual X display of its own. Closing it ends the programs started on it. */
export async function openDisplay() {
  const server = spawn('Xvfb', ['-displayfd', '1', '-noreset', '-screen', '0', '1400x900x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const env = { ...baseEnv, LANG: 'C.UTF-8', DISPLAY: `:${String((await once(server.stdout, 'data'))[0]).trim()}` };
  const clients: ChildProcess[] = [];
  return {
    env,
    start([program, ...words]: string[]) {
      const client = spawn(program, words, { env, stdio: 'ignore' });
      clients.push(client);
      return client;
    },
    close() {
      for (const child of [...clients, server]) child.kill();
    },
  };
}
