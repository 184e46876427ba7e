// A real emulator's window with a real shell in it, which the emulator has started itself, as it does for a user.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { until } from './async.ts';
import { findProgram } from './environment.ts';
import { isAsleep, isInForeground } from './idle.ts';
import { launchers, type WindowName } from './launchers.ts';
import { openHome, startUpFiles } from './user.ts';
import { openDisplay } from './x11.ts';

export async function openShellWindow(t, name: WindowName, shell: string, files: Record<string, string> = {}) {
  const display = await openDisplay();
  t.after(display.close);
  const home = openHome(files, display.env.HOME);
  const textOf = (file: string) => existsSync(join(home.HOME, file)) && readFileSync(join(home.HOME, file), 'utf8');
  // The private shell that the doctor starts reads this file too.
  home.add(startUpFiles[shell], `echo ${shell === 'fish' ? '$fish_pid' : '$$'} >>~/shells`);
  display.start(launchers[name].command(findProgram(shell), home.HOME));

  const newestShell = () => Number(/(\d+)\n$/.exec(textOf('shells') || '')?.[1]);
  let pid = await until(newestShell, () => `${shell} to start in ${name}`, 60_000);
  const [, id] = await until(async () => {
    const shown = await display.windows();
    return shown.length > 1 && shown;
  });
  await display.xdotool('mousemove', '200', '150', 'windowfocus', '--sync', id);

  const isEditing = () =>
    execFileSync('stty', ['-F', readlinkSync(`/proc/${pid}/fd/0`), '-a'], { encoding: 'utf8' }).includes('-icanon');
  const atPrompt = () => until(() => isAsleep(pid, () => isInForeground(pid) && isEditing()));

  async function enter(line: string) {
    await atPrompt();
    await display.xdotool('type', '--delay', '3', line);
    await display.xdotool('key', 'Return');
  }

  let count = 0;
  /** Types a command, and returns what it wrote to stdout and stderr. */
  async function output(command: string) {
    const file = `out${++count}`;
    await enter(`${command} >~/${file} 2>&1; echo >~/${file}.end`);
    async function hasEnded() {
      // zutty may leave the last keys unread until another event comes. Shift alone sends nothing.
      if (name === 'zutty' && textOf(file) === false) await display.xdotool('key', 'shift');
      return textOf(`${file}.end`);
    }
    await until(hasEnded, () => `${command} in ${name}`);
    return textOf(file) as string;
  }

  // A window that is still opening drops keys, so no end of this line may be a command that waits.
  // weston may fail to pass the focus on to foot until it is clicked.
  // fish 4 waits for a reply that emacs never gives, until 10 s after a key.
  async function takesKeys() {
    if (name === 'foot') await display.xdotool('click', '1');
    await enter('touch ~/0');
    const patience = name === 'emacs' ? 12_000 : 1500;
    return until(() => existsSync(join(home.HOME, '0')), undefined, patience).catch(() => false);
  }
  await until(takesKeys, () => `${name} to take keys`, 60_000);

  return {
    ...home,
    display,
    textOf,
    enter,
    output,
    /** Types a command that starts another shell, and goes on in that. */
    async enterShell(command: string) {
      const before = newestShell();
      await enter(command);
      pid = await until(() => newestShell() !== before && newestShell());
      await atPrompt();
    },
  };
}
