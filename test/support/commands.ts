import { spawnSync } from 'node:child_process';
import { baseEnv } from './environment.ts';
import type { Pty, RunOptions } from './pty.ts';

/** Runs `tset WORDS --json` with its output in a pipe. */
export async function report(pty: Pty, words: string, options: RunOptions = {}) {
  const { status, stdout } = await pty.run(['tset', ...words.split(' '), '--json'], { redirect: '>&4', ...options });
  if (!stdout) throw new Error(`no report, status ${status}: ${JSON.stringify(pty.output.slice(-300))}`);
  const json = JSON.parse(stdout);
  const ids = (wanted: string): string[] =>
    json.findings?.filter((finding) => finding.status === wanted).map(({ id }) => id);
  return { ...json, status, broken: ids('broken'), unusual: ids('unusual'), unchecked: ids('unchecked') };
}

/** Runs `tset WORDS` with no terminal, and these bytes on its standard input. */
export function piped(input: string, ...words: string[]) {
  const options = {
    input: Buffer.from(input, 'latin1'),
    env: baseEnv,
    encoding: 'latin1',
    maxBuffer: 2 ** 28,
  } as const;
  return spawnSync('setsid', ['tset', ...words], options);
}
