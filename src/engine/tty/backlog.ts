import { readFileSync, readlinkSync } from 'node:fs';
import { attempt } from '../base/errors.ts';
import { shellNamed } from '../base/shell.ts';

// In bytes: far more than a login prints.
const muchOutput = 100_000;

const bytesWrittenBy = (pid: number): number =>
  Number(/^wchar: (\d+)/m.exec(attempt(() => readFileSync(`/proc/${pid}/io`, 'latin1')) ?? '')?.[1] ?? 0);

/**
 * Whether earlier output may still be on its way to the terminal. ssh takes megabytes off the pty at once, so the pty
 * shows no backlog. But Linux adds what each finished command wrote to the account of the shell that ran it.
 */
export function mayBeBehind(): boolean {
  const isUnderShell = shellNamed(attempt(() => readlinkSync(`/proc/${process.ppid}/exe`))) !== undefined;
  // A shell that runs its last command in its own place leaves its account to that command.
  return bytesWrittenBy(process.pid) + (isUnderShell ? bytesWrittenBy(process.ppid) : 0) > muchOutput;
}
