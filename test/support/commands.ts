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
