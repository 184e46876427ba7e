import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { baseEnv, temporaryFolder } from './environment.ts';

export const kitty =
  'kitty --config NONE -o remember_window_size=no -o initial_window_width=80c -o initial_window_height=24c'.split(' ');

export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

const screenSize = { width: 1400, height: 900 };

/** Ends a process that was started here, with the others of its group. */
export function endGroup(pid: number) {
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/** A virtual X display of its own, with a new HOME. Closing it ends the programs started on it. */
export async function openDisplay() {
  const folder = temporaryFolder();
  const { width, height } = screenSize;
  const server = spawn(
    'Xvfb',
    ['-displayfd', '1', '-noreset', '-nocursor', '-fbdir', folder, '-screen', '0', `${width}x${height}x24`],
    { stdio: ['ignore', 'pipe', 'ignore'] },
  );
  const DISPLAY = `:${String((await once(server.stdout, 'data'))[0]).trim()}`;
  const HOME = temporaryFolder();
  // With no session bus to find, toolkits would start one that outlives the display.
  const env = {
    ...baseEnv,
    LANG: 'C.UTF-8',
    DISPLAY,
    HOME,
    XDG_RUNTIME_DIR: HOME,
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  };
  const clients: ChildProcess[] = [];
  const xdotool = async (...words: string[]) => (await promisify(execFile)('xdotool', words, { env })).stdout;
  return {
    env,
    start([program, ...words]: string[]) {
      const client = spawn(program, words, { env, stdio: 'ignore', detached: true });
      clients.push(client);
      return client;
    },
    xdotool,
    /** The ids of the root window, and of those shown on it. */
    windows: async () => (await xdotool('search', '--onlyvisible', '--maxdepth', '1', '--name', '')).trim().split('\n'),
    /** The pixels of an area, four bytes each, from the file in which Xvfb keeps its screen. */
    pixels(area: Area) {
      const rows = Math.min(area.height, height - area.y);
      const band = Buffer.allocUnsafe(4 * width * rows);
      const fd = openSync(join(folder, 'Xvfb_screen0'), 'r');
      readSync(fd, band, 0, band.length, fstatSync(fd).size - 4 * width * (height - area.y));
      closeSync(fd);
      const right = Math.min(area.x + area.width, width);
      return Buffer.concat(
        Array.from({ length: rows }, (_, row) => band.subarray(4 * (row * width + area.x), 4 * (row * width + right))),
      );
    },
    saveScreenshot: (path: string, area: Area) =>
      promisify(execFile)(
        'import',
        ['-window', 'root', '-crop', `${area.width}x${area.height}+${area.x}+${area.y}`, '+repage', path],
        { env },
      ),
    close() {
      for (const { pid } of clients) endGroup(pid);
      server.kill();
    },
  };
}
