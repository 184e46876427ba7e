// The reports that carry long texts or the terminfo writer. They are a bundle of their own, so that --fix starts sooner.

import { runAndLeave } from '../process/failure.ts';
import type { Arguments } from './arguments.ts';
import { dryRun } from './dry-run.ts';
import { exportTerminfo } from './export-terminfo.ts';
import { learnTerminfo } from './learn-terminfo.ts';

/** Runs `--dry-run`, `--export-terminfo` or `--learn-terminfo`, and ends the process. */
export function main(args: Arguments): Promise<never> {
  const command = args.given.has('dry-run')
    ? dryRun
    : args.command === 'export-terminfo'
      ? exportTerminfo
      : learnTerminfo;
  return runAndLeave(args.name, () => command(args));
}
