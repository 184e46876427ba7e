import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../test/support/environment.ts';
import { Headless } from '../test/support/headless.ts';
import { Pty } from '../test/support/pty.ts';

export const quantile = (values: number[], fraction: number) =>
  values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * fraction)];
export const median = (values: number[]) => quantile(values, 0.5);

export interface Subject {
  name: string;
  command: string[];
  /** Nothing answers at the far end. */
  isSilent?: boolean;
  /** The line's round trip, in ms. */
  roundTrip?: number;
  /** The driver is left as it is. */
  isHealthy?: boolean;
  /** The clock stops when this has been printed, and not at exit. */
  until?: string;
  /** For those that take a second. */
  runs?: number;
}

/** Resolves, with the time, as soon as the pty's output from now on matches. */
export function whenPrinted(pty: Pty, pattern: RegExp) {
  const { onOutput } = pty;
  const start = pty.output.length;
  return new Promise<number>((resolve) => {
    pty.onOutput = (bytes) => {
      if (pattern.test(pty.output.slice(start))) {
        resolve(performance.now());
        pty.onOutput = onOutput;
      }
      onOutput(bytes);
    };
  });
}

/** One run on a fresh pty left by `stty raw -echo`. Returns the milliseconds from spawning it. */
export async function timeOnce({ command, isSilent, roundTrip, isHealthy, until }: Subject, wrapper: string[] = []) {
  const pty = new Pty();
  try {
    const emulator = !isSilent && new Headless(pty);
    if (roundTrip) emulator.up = (reply) => void setTimeout(() => pty.type(reply), roundTrip);
    pty.stty(isHealthy ? 'iutf8' : 'raw -echo');
    const printed = until && whenPrinted(pty, new RegExp(until));
    const start = performance.now();
    const { done } = pty.start([...wrapper, ...command], { env: { TERM: 'xterm-256color', LANG: 'C.UTF-8' } });
    const end = await (printed || done.then(() => performance.now()));
    if (printed) pty.type('\x03');
    const { status } = await done;
    if (status !== (printed ? 130 : 0)) throw new Error(`${command.join(' ')} ended with ${status}: ${pty.output}`);
    return end - start;
  } finally {
    pty.close();
  }
}

/** The peak resident size in MiB, as GNU time reports it. */
export async function peakMemory(subject: Subject) {
  const file = join(temporaryFolder(), 'peak');
  await timeOnce(subject, ['/usr/bin/time', '-q', '-f', '%M', '-o', file]);
  return Number(readFileSync(file, 'utf8')) / 1024;
}

export function printTable(head: string[], rows: string[][]) {
  console.log(`\n${[head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}
