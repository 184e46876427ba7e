import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { temporaryFolder } from './environment.ts';

/** Every installed description file. Aliases, which are links, are left out. */
export const installedFiles = () =>
  ['/lib/terminfo', '/usr/share/terminfo'].filter(existsSync).flatMap((folder) =>
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .flatMap(({ name }) =>
        readdirSync(join(folder, name), { withFileTypes: true })
          .filter((entry) => entry.isFile())
          .map((entry) => join(folder, name, entry.name)),
      ),
  );

export const installedNames = () => installedFiles().map((path) => basename(path));

/** Compiles terminfo source with the system's tic, and returns the new database's folder. */
export function compile(source: string) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'source'), source);
  execFileSync('tic', ['-x', '-o', folder, join(folder, 'source')], { stdio: 'ignore' });
  return folder;
}
