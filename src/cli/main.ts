import type { ClassicOptions } from '../engine/classic/request.ts';
import { exitStatus, runAndLeave } from '../process/failure.ts';
import { type Invocation, readInvocation } from '../process/invocation.ts';
import { versionLine } from '../process/version.ts';
import { printText } from '../report/print.ts';
import { STDOUT } from '../report/say.ts';
import { parseArguments } from './arguments.ts';
import { doctor } from './doctor.ts';
import { fix } from './fix.ts';
import { guard } from './guard.ts';
import { help } from './help.ts';
import { hook } from './hook.ts';

type Screens = (name: string, options: ClassicOptions, lesson?: string) => Promise<never>;

async function run(invocation: Invocation, screens?: Screens): Promise<number> {
  const args = await parseArguments(invocation);
  if (typeof args === 'string') {
    printText(STDOUT, args === 'help' ? help() : versionLine);
    return exitStatus.done;
  }
  const { name, command, given, classic } = args;
  if (command === 'doctor') return doctor(args);
  if (command === 'fix' && (given.has('brief') || !given.has('dry-run'))) return fix(args);
  if (command === 'guard') return guard(args);
  if (command === 'hook') return hook(args);
  if (screens && (command === 'ui' || command === 'learn')) return screens(name, classic, given.get('learn'));
  // Each of the rest is a bundle of its own, so that --fix starts sooner.
  if (command === 'explain') return (await import('./explain/main.ts')).main(args);
  if (command === 'keys') return (await import('../ui/keys/main.ts')).main(name);
  if (command === 'export-terminfo') return (await import('./export-terminfo.ts')).main(args);
  if (command === 'learn-terminfo') return (await import('./learn-terminfo.ts')).main(args);
  return (await import('./dry-run.ts')).main(args);
}

/** Runs a command line that has long options, and ends the process. The launcher provides `screens` where they are named. */
export function main(screens?: Screens): Promise<never> {
  const invocation = readInvocation();
  return runAndLeave(invocation.name, () => run(invocation, screens));
}
