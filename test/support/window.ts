// A real emulator's window. Commands run in it, on its own pty and with its own environment, as a user's would.
import { execFileSync } from 'node:child_process';
import { closeSync, constants, existsSync, openSync, readFileSync, readSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { delay, until } from './async.ts';
import { temporaryFolder } from './environment.ts';
import { launchers, type WindowName } from './launchers.ts';
import { type Area, endGroup, openDisplay } from './x11.ts';

// Stands in for the shell: it runs the numbered scripts that it is told of, and prints no prompt.
const runner = (folder: string) => `#!/bin/sh
trap : INT QUIT
exec 9<>${folder}/requests
echo "$$ $(tty)" >${folder}/ready
while read -r number <&9; do . ${folder}/$number 9<&-; echo $? >${folder}/$number.status; done
`;

const textOf = (path: string) => (existsSync(path) ? readFileSync(path, 'utf8').trim() : '');
const border = 3;

export async function openWindow(name: WindowName, options: string[] = []) {
  const display = await openDisplay();
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'runner'), runner(folder), { mode: 0o755 });
  execFileSync('mkfifo', [join(folder, 'requests')]);
  const [program, ...words] = launchers[name].command(join(folder, 'runner'), display.env.HOME);
  display.start([program, ...options, ...words]);

  const find = async () => {
    const ready = await until(
      () => textOf(join(folder, 'ready')),
      () => `${name} to start`,
      60_000,
    );
    const ids = await until(async () => {
      const shown = await display.windows();
      return shown.length > 1 && shown;
    });
    return [...ready.split(' '), ...ids];
  };
  const [pid, path, root, id] = await find().catch((error) => {
    display.close();
    throw error;
  });
  await display.xdotool('mousemove', '200', '150', 'windowfocus', id);
  const tty = openSync(path, constants.O_RDWR | constants.O_NOCTTY | constants.O_NONBLOCK);
  const requests = openSync(join(folder, 'requests'), 'r+');
  let count = 0;

  const stty = (words: string) =>
    execFileSync('stty', ['-F', path, ...words.split(' ')], { encoding: 'latin1' }).trim();

  function read() {
    const chunk = Buffer.alloc(65536);
    try {
      return chunk.toString('latin1', 0, readSync(tty, chunk));
    } catch {
      return '';
    }
  }

  function start(script: string) {
    const file = join(folder, String(++count));
    writeFileSync(file, `${script}\n`);
    writeSync(requests, `${count}\n`);
    return (patience = 30_000) =>
      until(
        () => textOf(`${file}.status`),
        () => `${script} in ${name}`,
        patience,
      ).then(Number);
  }

  const window = {
    name,
    folder,
    path,
    area: undefined as Area,
    xdotool: display.xdotool,
    stty,
    read,
    /** Starts a script, and returns the function that waits for its status. */
    start,
    run: (script: string, patience?: number) => start(script)(patience),

    /** Runs a command with its output in a file. */
    async capture(command: string) {
      const status = await window.run(`{ ${command}; } >${folder}/output 2>&1`);
      return { status, output: readFileSync(join(folder, 'output'), 'utf8') };
    },

    /** Writes bytes as a program would. Whatever the emulator types meanwhile waits as input. */
    async print(bytes: string) {
      let rest = Buffer.from(bytes, 'latin1');
      await until(() => {
        try {
          while (rest.length > 0) rest = rest.subarray(writeSync(tty, rest));
        } catch (error) {
          if (error.code !== 'EAGAIN') throw error;
        }
        return rest.length === 0;
      });
    },

    /** Does something with the driver in raw mode, and returns the input that was waiting or arrived. */
    async listen(action: () => Promise<unknown>, isOver = (_: string) => true, patience = 1500) {
      const saved = stty('-g');
      stty('raw -echo -iexten');
      let heard = '';
      await action();
      const hear = async () => {
        heard += read();
        if (isOver(heard)) return true;
        // zutty may leave the last keys unread until another event comes. Shift alone sends nothing.
        if (name === 'zutty') await display.xdotool('key', 'shift');
        return false;
      };
      await until(hear, undefined, patience).catch(() => {});
      stty(saved);
      return heard;
    },

    /** Takes the focus away, and gives it back. */
    refocus: () => display.xdotool('windowfocus', root, 'sleep', '0.03', 'windowfocus', id, 'sleep', '0.05'),

    raise: () => display.xdotool('windowraise', id),

    pixels: () => display.pixels(window.area),

    /** The pixels once they have stood still for a while. */
    async stillPixels(time = 250) {
      let [last, since] = [window.pixels(), Date.now()];
      for (const deadline = since + 20 * time; Date.now() < Math.min(since + time, deadline); ) {
        await delay(40);
        const now = window.pixels();
        if (!now.equals(last)) [last, since] = [now, Date.now()];
      }
      return last;
    },

    saveScreenshot: (file: string) => display.saveScreenshot(file, window.area),

    close() {
      for (const fd of [tty, requests]) closeSync(fd);
      endGroup(Number(pid));
      display.close();
    },
  };

  // Some start small, and are resized once they are mapped.
  await window.listen(
    () => window.print('\x1b[6n'),
    (heard) => heard.endsWith('R'),
    20_000,
  );
  await delay(400);
  const [, x, y, width, height] = (await display.xdotool('getwindowgeometry', '--shell', id))
    .match(/-?\d+/g)
    .map(Number);
  window.area = { x: x + border, y: y + border, width: width - 2 * border, height: height - 2 * border };
  return window;
}

export type Window = Awaited<ReturnType<typeof openWindow>>;
