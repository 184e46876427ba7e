import { readlinkSync } from 'node:fs';
import type { Environment } from '../base/environment.ts';
import { attempt } from '../base/errors.ts';
import { type Shell, shellNamed } from '../base/shell.ts';

/** The shell that started this process, which is the one to read its advice. SHELL names only the login shell. */
export const callingShell = (env: Environment): Shell =>
  shellNamed(attempt(() => readlinkSync(`/proc/${process.ppid}/exe`))) ?? shellNamed(env.SHELL) ?? 'sh';
