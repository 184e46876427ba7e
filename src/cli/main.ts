import { TerminalError } from '../engine/base/errors.ts';
import { hookFor, hookShells } from '../engine/features/hook.ts';
import { exitStatus, runAndLeave } from '../process/failure.ts';
import { type Invocation, readInvocation } from '../process/invocation.ts';
import { versionLine } from '../process/version.ts';
import { printText } from '../report/print.ts';
import { STDOUT } from '../report/say.ts';
import { type Arguments, parseArguments } from './arguments.ts';
import { doctor } from './doctor.ts';
import { fix } from './fix.ts';
import { help } from './help.ts';

function hook({ given }: Arguments): number {
  const lines = hookFor(given.get('hook') ?? '');
  if (!lines)
    throw new TerminalError(`there is no hook for "${given.get('hook')}"; the shells are ${hookShells.join(', ')}`);
  printText(STDOUT, lines);
  return exitStatus.done;
}

async function run(invocation: Invocation): Promise<number> {
  const args = await parseArguments(invocation);
  if (typeof args === 'string') {
    printText(STDOUT, args === 'help' ? help() : versionLine);
    return exitStatus.done;
  }
  const { name, command, given, classic } = args;
  if (command === 'doctor') return doctor(args);
  if (command === 'fix' && !given.has('dry-run')) return fix(args);
  if (command === 'hook') return hook(args);
  // The UI is a bundle of its own, so that the reports load no React.
  if (command === 'ui' || command === 'learn') return (await import('../ui/main.ts')).main(name, command, classic);
  if (command === 'explain') return (await import('./explain/main.ts')).main(args);
  if (command === 'keys') return (await import('../ui/inspector/main.ts')).main(name);
  return (await import('./extras.ts')).main(args);
}

/** Runs a command line that has long options, and ends the process. */
export function main(): Promise<never> {
  const invocation = readInvocation();
  return runAndLeave(invocation.name, () => run(invocation));
}
