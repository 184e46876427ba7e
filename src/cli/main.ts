import { TerminalError } from '../engine/errors.ts';
import { hookFor, hookShells } from '../engine/hook.ts';
import { exitStatus, reportingFailure } from '../runtime/failure.ts';
import type { Invocation } from '../runtime/invocation.ts';
import { leave } from '../runtime/leave.ts';
import { printText } from '../runtime/report.ts';
import { STDOUT } from '../runtime/say.ts';
import { versionLine } from '../runtime/version.ts';
import { type Arguments, parseArguments } from './arguments.ts';
import { doctor } from './doctor.ts';
import { dryRun } from './dry-run.ts';
import { explain } from './explain.ts';
import { fix } from './fix.ts';
import { help } from './help.ts';
import { learnTerminfo } from './learn-terminfo.ts';

async function hook({ given }: Arguments): Promise<number> {
  const lines = hookFor(given.get('hook') ?? '');
  if (!lines)
    throw new TerminalError(`there is no hook for "${given.get('hook')}"; the shells are ${hookShells.join(', ')}`);
  printText(STDOUT, lines);
  return exitStatus.done;
}

// The UI is a bundle of its own, so that the reports load no React.
const interactive =
  (command: 'ui' | 'learn') =>
  async ({ name, classic }: Arguments): Promise<number> =>
    (await import('../ui/main.ts')).main(name, command, classic);

const commands: Readonly<Record<string, (args: Arguments) => Promise<number>>> = {
  doctor,
  fix,
  explain,
  hook,
  'learn-terminfo': learnTerminfo,
  ui: interactive('ui'),
  learn: interactive('learn'),
};

async function run(invocation: Invocation): Promise<number> {
  const args = parseArguments(invocation);
  if (typeof args === 'string') {
    printText(STDOUT, args === 'help' ? help() : versionLine);
    return exitStatus.done;
  }
  const command = args.given.has('dry-run') ? undefined : commands[args.command];
  return (command ?? dryRun)(args);
}

/** Runs a command line that has long options, and ends the process. */
export async function main(invocation: Invocation): Promise<never> {
  return leave(await reportingFailure(invocation.name, () => run(invocation)));
}
