import { spawnSync } from 'node:child_process';
import type { Environment } from '../base/environment.ts';

/**
 * Many start-up files tell gpg's agent to ask for passphrases on their terminal. Once our private pty has closed,
 * nobody would see that question.
 */
export function reclaimGpgAgent(closedDevice: string, ownDevice: string | undefined, env: Environment): void {
  const tell = (command: string): string =>
    spawnSync('gpg-connect-agent', ['--no-autostart', command, '/bye'], {
      env: { ...env, GPG_TTY: ownDevice },
      encoding: 'latin1',
      stdio: ['ignore', 'pipe', 'ignore'],
      timeout: 1000,
    }).stdout ?? '';
  if (ownDevice && tell('getinfo std_startup_env').includes(`GPG_TTY=${closedDevice}\0`)) tell('updatestartuptty');
}
