// `--guard`: runs a command, and puts the terminal back afterwards. Nothing that goes wrong here alters the status.
import type { Bytes } from '../engine/base/bytes.ts';
import { attempt, messageOf, TerminalError } from '../engine/base/errors.ts';
import { visible } from '../engine/base/notation.ts';
import { become, type Ending, runCommand } from '../engine/features/guard/command.ts';
import { reclaimForeground, sharesTerminal } from '../engine/features/guard/job.ts';
import { observeBefore, type Restoration, restore } from '../engine/features/guard/restore.ts';
import { isInBackground } from '../engine/tty/channel.ts';
import { libc } from '../engine/tty/libc.ts';
import { findTerminal } from '../engine/tty/terminal.ts';
import { complain } from '../process/failure.ts';
import { useDefaultSignals } from '../process/leave.ts';
import { printRows } from '../report/print.ts';
import { STDERR } from '../report/say.ts';
import type { Arguments } from './arguments.ts';

const ENOENT = 2;
const SIGINT = 2;
const cannotRun = { notFound: 127, other: 126 };

async function tell(command: Bytes, ending: Ending, { left, remaining }: Restoration): Promise<void> {
  const { signals } = (await import('node:os')).constants;
  const [signal = `signal ${ending.signal}`] =
    Object.entries(signals).find(([, number]) => number === ending.signal) ?? [];
  const how = 'status' in ending ? `ended with status ${ending.status}` : `was killed by ${signal}`;
  const outcome =
    remaining.length > 0
      ? { text: `Not put back: ${remaining.join(', ')}. Try:`, command: 'tset --fix --all' }
      : { text: 'All of that has been put back.' };
  printRows(STDERR, [
    { text: `${visible(command.replace(/.*\//s, ''))} ${how}, and left: ${left.join(', ')}.` },
    outcome,
  ]);
}

async function guarded({ name, operands, classic }: Arguments): Promise<Ending> {
  const { env } = process;
  const terminal = attempt(findTerminal);
  const isUsable = terminal && !isInBackground(terminal.fd) && !sharesTerminal();
  const baseline = isUsable && (await observeBefore(terminal, env).catch(() => undefined));
  if (!terminal || !baseline) return become(operands);
  const ending = await runCommand(operands);
  try {
    if (!reclaimForeground(terminal)) return ending;
    const restoration = await restore(terminal, baseline, env, !('status' in ending) || ending.status > 128);
    if (restoration.left.length > 0 && !classic.isQuiet) await tell(operands[0] ?? '', ending, restoration);
  } catch (error) {
    if (!classic.isQuiet) complain(name, `the terminal could not be put back: ${messageOf(error)}`);
  }
  return ending;
}

export async function guard(args: Arguments): Promise<number> {
  if (args.operands.length === 0) throw new TerminalError('--guard needs a COMMAND (see --help)');
  try {
    const ending = await guarded(args);
    if (ending.signal !== SIGINT) return 'status' in ending ? ending.status : 128 + ending.signal;
    // A shell abandons a loop or a script only if its command died of the interrupt.
    useDefaultSignals();
    libc('raise', SIGINT);
    return 128 + SIGINT;
  } catch (error) {
    if (!(error instanceof TerminalError) || error.errno === undefined) throw error;
    complain(args.name, error.message);
    return error.errno === ENOENT ? cannotRun.notFound : cannotRun.other;
  }
}
