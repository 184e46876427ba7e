// The commands that few runs need. They are a bundle of their own, so that --fix starts sooner.

import { runAndLeave } from '../process/failure.ts';
import type { Arguments } from './arguments.ts';
import { dryRun } from './dry-run.ts';
import { exportTerminfo } from './export-terminfo.ts';
import { learnTerminfo } from './learn-terminfo.ts';

function run(args: Arguments): number | Promise<number> {
  if (args.command === 'export-terminfo') return exportTerminfo(args);
  if (args.command === 'learn-terminfo') return learnTerminfo(args);
  return dryRun(args);
}

export const main = (args: Arguments): Promise<never> => runAndLeave(args.name, async () => run(args));
