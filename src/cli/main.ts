import { realpathSync } from 'node:fs';
import { toBytes } from '../engine/base/bytes.ts';
import { TerminalError } from '../engine/base/errors.ts';
import type { ClassicOptions } from '../engine/classic/request.ts';
import { hookFor, hookShells } from '../engine/features/hook.ts';
import { exitStatus, runAndLeave } from '../process/failure.ts';
import { type Invocation, readInvocation } from '../process/invocation.ts';
import { versionLine } from '../process/version.ts';
import { printText } from '../report/print.ts';
import { STDOUT } from '../report/say.ts';
import { type Arguments, parseArguments } from './arguments.ts';
import { doctor } from './doctor.ts';
import { fix } from './fix.ts';
import { guard } from './guard.ts';
import { help } from './help.ts';

async function hook({ given, operands }: Arguments): Promise<number> {
  const shell = given.get('hook') || operands.join(' ');
  if (!shell) throw new TerminalError('--hook needs a SHELL (see --help)');
  const { signals } = (await import('node:os')).constants;
  const [node = '', script = ''] = [process.execPath, realpathSync(process.argv[1] ?? '')].map(toBytes);
  const lines = hookFor(shell, { node, script, signals });
  if (!lines) throw new TerminalError(`there is no hook for "${shell}"; the shells are ${hookShells.join(', ')}`);
  printText(STDOUT, lines);
  return exitStatus.done;
}

type Screens = (name: string, command: 'ui' | 'learn', options: ClassicOptions) => Promise<never>;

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
  if (screens && (command === 'ui' || command === 'learn')) return screens(name, command, classic);
  if (command === 'explain') return (await import('./explain/main.ts')).main(args);
  if (command === 'keys') return (await import('../ui/inspector/main.ts')).main(name);
  return (await import('./extras.ts')).main(args);
}

/** Runs a command line that has long options, and ends the process. The launcher provides `screens` where they are named. */
export function main(screens?: Screens): Promise<never> {
  const invocation = readInvocation();
  return runAndLeave(invocation.name, () => run(invocation, screens));
}
