import type { Screens } from '../ui/main.ts';
import type { Arguments } from './arguments.ts';
import { runCommand } from './command.ts';
import { doctor } from './doctor.ts';
import { fix } from './fix.ts';
import { guard } from './guard.ts';
import { hook } from './hook.ts';

async function run(args: Arguments, screens?: Screens): Promise<number> {
  const { name, command, given, classic } = args;
  // --brief refuses --dry-run with a message of its own.
  const isDryRun = given.has('dry-run') && !given.has('brief');
  if (command === 'doctor') return doctor(args);
  if (command === 'fix' && !isDryRun) return fix(args, screens);
  if (command === 'guard') return guard(args);
  if (command === 'hook') return hook(args);

  if (screens) {
    // Otherwise ps would show it as node.
    process.title = name;
    if (command === 'ui') return screens.wizard(name, classic, () => fix(args));
    if (command === 'learn') return screens.course(given.get('learn') ?? '');
  }

  if (command === 'explain') return (await import('./explain/main.ts')).main();
  if (command === 'keys') return (await import('../ui/keys/main.ts')).main(name);
  return (await import('./seldom-used.ts')).main(args);
}

/** Runs a command line that has long options, and ends the process. Only the bundle that has Ink passes `screens`. */
export function main(screens?: Screens): Promise<never> {
  return runCommand((args) => run(args, screens));
}
