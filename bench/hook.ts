import { findProgram } from '../test/support/environment.ts';
import { Pty } from '../test/support/pty.ts';
import { shells } from '../test/support/tmux.ts';
import { median, printTable } from './measure.ts';

const calls = 5000;

const posix = (shell: string) => (body: string) =>
  `eval "$(tset --hook ${shell})"; for ((i = 0; i < ${calls}; i++)); do ${body}; done`;
const loops = {
  bash: posix('bash'),
  zsh: posix('zsh'),
  fish: (body: string) => `tset --hook fish | source; for i in (seq ${calls}); ${body}; end`,
};

// All that each shell runs for the hook at a prompt.
const entries = {
  bash: 'eval "$PROMPT_COMMAND"',
  zsh: '__tset_repair_note; __tset_repair',
  fish: '__tset_repair_fix; __tset_repair',
};

async function timeLoop(shell: string, body: string) {
  const pty = new Pty();
  const start = performance.now();
  await pty.run([...shells[shell].split(' '), '-i', '-c', loops[shell](body)]);
  const time = performance.now() - start;
  pty.close();
  if (body !== 'true' && pty.output.split('?1003l').length <= calls)
    throw new Error(`the hook did not run in ${shell}`);
  return time;
}

/** The hook in a loop, less the same loop without it. */
export async function benchHook() {
  const rows = [];
  for (const shell of Object.keys(loops).filter(findProgram)) {
    const costs = [];
    for (let round = 0; round < 3; round++)
      costs.push(((await timeLoop(shell, entries[shell])) - (await timeLoop(shell, 'true'))) / calls);
    rows.push([shell, median(costs).toFixed(3)]);
  }
  printTable(['prompt hook', 'ms a prompt'], rows);
}
