// A student in the course.
import { makeCourse } from '../../src/teaching/course/lessons/index.ts';
import { until } from './async.ts';
import { temporaryFolder } from './environment.ts';
import { cameToRest } from './idle.ts';
import { ESC, startUi, TAB, type Ui } from './ui.ts';

export const lessons = makeCourse().flatMap((chapter) => chapter.lessons);

/** The steps that run a line at the command line, and go back to the terminal. */
export const command = (line: string) => [`${TAB}${line}\r${TAB}`, /tab command line/];

/** A row of the table: sent, echoed, read and signal. */
export const trace = (...cells: string[]) =>
  new RegExp(`^[ │]+${cells.map((cell) => cell.replace(/[\\^?()[]/g, '\\$&')).join(' +')}( |$)`, 'm');

export const flat = (ui: Ui) => ui.emulator.screen.replace(/\s+/g, ' ');

export async function openLesson(
  t,
  id: string,
  { env = {}, answer = '1', command = ['tset', '--learn', id], ...options } = {},
) {
  const ui = await startUi(t, command, {
    env: { HOME: temporaryFolder(), TMPDIR: temporaryFolder(), ...env },
    ...options,
  });
  if (lessons.find((lesson) => lesson.id === id)?.prediction) {
    await ui.sees(/Predict first[\s\S]*esc lessons/);
    ui.pty.type(answer);
  }
  await ui.sees(/(lab\$|reader>|Sent +Echoed)[\s\S]*tab command line/);

  /** Types each string, and lets the screen come to rest after it. Waits for each pattern. */
  async function play(steps: (string | RegExp)[]) {
    for (const step of steps) {
      if (typeof step !== 'string') await ui.sees(step);
      else ui.pty.type(step);
      await cameToRest(ui.pty, ui.child.pid, 8);
    }
  }
  const says = (text: string | RegExp) =>
    until(
      () => (typeof text === 'string' ? flat(ui).includes(text) : text.test(flat(ui))),
      () => `${text} on\n${ui.emulator.screen}`,
    );

  /** Leaves the course, and lets it delete any files. */
  async function leave() {
    await play([ESC, /Lessons|The end of the course/]);
    ui.pty.type(ESC);
    await until(() => ui.child.exitCode !== null || /esc stay/.test(ui.emulator.screen));
    return ui.finish(ui.child.exitCode === null ? 'y' : '');
  }
  return { ui, play, says, leave };
}
