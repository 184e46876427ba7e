import { readFileSync } from 'node:fs';
import { attempt } from '../base/errors.ts';
import { parentShell } from './processes.ts';

// In bytes: far more than a login prints.
const muchOutput = 100_000;

function bytesWrittenBy(pid: number): number {
  const account = attempt(() => readFileSync(`/proc/${pid}/io`, 'latin1')) ?? '';
  return Number(/^wchar: (\d+)/m.exec(account)?.[1] ?? 0);
}

/**
 * Whether earlier output may still be on its way to the terminal. ssh takes megabytes off the pty at once, so the pty
 * shows no backlog. But Linux adds what each finished command wrote to the account of the shell that ran it.
 */
export function mayBeBehind(): boolean {
  const byShell = parentShell() ? bytesWrittenBy(process.ppid) : 0;
  // A shell may exec its last command, and this process then has the shell's account as its own.
  return bytesWrittenBy(process.pid) + byShell > muchOutput;
}
