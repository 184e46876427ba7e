// A judge that asks the emulator nothing. It prints test pages and presses real keys, and compares the pixels and the
// bytes with those of the same window when it was new.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { delay, until } from './async.ts';
import type { Damage } from './damage.ts';
import type { WindowName } from './launchers.ts';
import { openWindow, type Window } from './window.ts';

const utf8 = (text: string) => Buffer.from(text).toString('latin1');
const CLEAR = '\x1b[H\x1b[2J';

const firstPage = utf8(
  [
    `${CLEAR}${'pasteme'.repeat(5)}`,
    'tabs\t1\t2\t3\t4\t5\t6\t7',
    'accents é ü ñ £ # [ ] { } ~ lqk',
    `colours ${[1, 2, 3, 4, 5, 6].map((hue) => `\x1b[3${hue}mX\x1b[39m`).join('')}`,
    'overwritten\rOVER',
    'erased\r\x1b[K',
    `wrapped ${'0123456789'.repeat(12)}`,
    '\x1b[10;30Hplaced',
  ].join('\n'),
);
const scrollingPage = `\n${Array.from({ length: 45 }, (_, line) => `line ${line}\n`).join('')}\x1b[?1049hother screen\x1b[?1049l`;
const earlierOutput = `${CLEAR}${Array.from({ length: 8 }, (_, line) => `earlier output ${line}\n`).join('')}\x1b7`;

const keys = 'shift+Return Return Up ctrl+Left F2 F5 shift+F6 Home Delete BackSpace KP_Enter ctrl+a ctrl+j Escape';

type Evidence = Record<string, string | Buffer>;

/** Takes each piece of evidence in turn. Given what to expect, it stops at the first that differs, and names it. */
async function examine(window: Window, expected?: Evidence): Promise<Evidence | string> {
  const look = async (name: string) => {
    if (!expected) return window.stillPixels(500);
    await until(() => window.pixels().equals(expected[name] as Buffer), undefined, 2000).catch(() => {});
    return window.pixels();
  };
  const { x, y, height } = window.area;
  // Low enough to be under any toolbar.
  const [from, to] = [30, 250].map((offset) => [x + offset, y + Math.round(height / 5)].map(String));
  const steps: Record<string, (name: string) => Promise<string | Buffer>> = {
    size: async () => window.stty('size'),
    async 'line editing'() {
      await window.listen(async () => {});
      await window.print(firstPage);
      await window.xdotool('key', '--delay', '2', 'a', 'b', 'BackSpace', 'c', 'Return');
      return until(window.read, undefined, 2000).catch(() => '');
    },
    'first page': look,
    'keys and mouse': () =>
      window.listen(
        async () => {
          await window.xdotool('key', '--delay', '2', ...keys.split(' '));
          await window.print(`\x1b[H${`${'pasteme'.repeat(7)}\x1b[K\r\n`.repeat(8)}`);
          await delay(60);
          await window.xdotool(
            'mousemove',
            ...from,
            'mousedown',
            '1',
            'mousemove',
            ...to,
            'sleep',
            '0.03',
            'mouseup',
            '1',
          );
          await window.xdotool('sleep', '0.1', 'click', '2');
          await window.xdotool('sleep', '0.1', 'mousemove', '300', '250', 'click', '1');
          await window.refocus();
          await window.xdotool('key', 'z');
        },
        (heard) => heard.endsWith('z') && heard.includes('pasteme'),
      ),
    async 'scrolling page'(name) {
      await window.print(CLEAR + scrollingPage);
      return look(name);
    },
  };
  const evidence: Evidence = {};
  for (const [name, take] of Object.entries(steps)) {
    evidence[name] = await take(name);
    if (!expected || Buffer.from(evidence[name]).equals(Buffer.from(expected[name]))) continue;
    if (typeof evidence[name] === 'string') return `${name}: ${JSON.stringify(evidence[name])}`;
    if (process.env.SCREENSHOTS)
      await window.saveScreenshot(join(process.env.SCREENSHOTS, `${window.name}-${Date.now()}.png`));
    return name;
  }
  return evidence;
}

export interface Ruling {
  /** What differs from a new window, if anything does. */
  difference: string | undefined;
  /** Whether the output from before the damage was still in place after the command. */
  keptScreen: boolean;
  status: number | undefined;
  /** What the command wrote to the file named by $REPORT. */
  output: string;
}

/** A judge for one emulator. A window that is as good as new serves for the next trial; any other is replaced. */
export function openJudge(name: WindowName, customize?: (window: Window) => Promise<void>) {
  let current: { window: Window; evidence: Evidence; top: Buffer } | undefined;
  const topOf = (pixels: Buffer) => pixels.subarray(0, 4 * Math.floor(pixels.length / 4 / 5));

  async function open() {
    const window = await openWindow(name);
    // Not every emulator does this, and the locale calls for it.
    window.stty('iutf8');
    await customize?.(window);
    const evidence = (await examine(window)) as Evidence;
    await window.print(earlierOutput);
    return { window, evidence, top: topOf(await window.stillPixels()) };
  }

  function close() {
    current?.window.close();
    current = undefined;
  }

  async function trial(damage: Damage, command: string): Promise<Ruling> {
    current ??= await open();
    const { window, evidence, top } = current;
    const ruling: Ruling = { difference: undefined, keptScreen: false, status: undefined, output: '' };
    try {
      await window.print(earlierOutput);
      await damage.cause(window);
      const report = join(window.folder, 'report');
      ruling.status = await window.run(`REPORT=${report}; : >$REPORT; ${command}`, 10_000);
      ruling.output = readFileSync(report, 'utf8');
      // xterm's Tektronix window stays on top of it, until the user puts that away.
      await window.raise();
      ruling.keptScreen = await until(
        () => topOf(window.pixels()).equals(top),
        undefined,
        damage.erases ? 0 : 600,
      ).catch(() => false);
      const found = await examine(window, evidence);
      if (typeof found === 'string') ruling.difference = found;
    } catch (error) {
      ruling.difference = error.message;
    }
    if (ruling.difference) close();
    return ruling;
  }

  return { trial, close };
}
