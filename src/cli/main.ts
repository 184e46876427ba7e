import type { Screens } from '../ui/main.ts';
import type { Arguments } from './arguments.ts';
import { runCommand } from './command.ts';
import { doctor } from './doctor.ts';
import { fix } from './fix.ts';
import { guard } from './guard.ts';
import { hook } from './hook.ts';

async function run(args: Arguments, screens?: Screens): Promise<number> {
  const { name, command, given, classic } = args;
  if (command === 'doctor') return doctor(args);
  if (command === 'fix' && (given.has('brief') || !given.has('dry-run'))) return fix(args, screens);
  if (command === 'guard') return guard(args);
  if (command === 'hook') return hook(args);
  // ps would show it as node.
  if (screens) process.title = name;
  if (screens && command === 'ui') return screens.wizard(name, classic, () => fix(args));
  if (screens && command === 'learn') return screens.course(given.get('learn') ?? '');
  // Each of the rest is a bundle of its own, so that --fix starts sooner.
  if (command === 'explain') return (await import('./explain/main.ts')).main();
  if (command === 'keys') return (await import('../ui/keys/main.ts')).main(name);
  if (command === 'export-terminfo') return (await import('./export-terminfo.ts')).main(args);
  if (command === 'learn-terminfo') return (await import('./learn-terminfo.ts')).main(args);
  return (await import('./dry-run.ts')).main(args);
}

/**
 * Runs a command line that has long options, and ends the process. The launcher provides `screens` where they are
 * named.
 */
export function main(screens?: Screens): Promise<never> {
  return runCommand((args) => run(args, screens));
}
