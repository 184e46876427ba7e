// What every command with long options does first and last.
import { exitStatus, runAndLeave } from '../process/failure.ts';
import { readInvocation } from '../process/invocation.ts';
import { versionLine } from '../process/version.ts';
import { printText } from '../report/print.ts';
import { STDOUT } from '../report/say.ts';
import { type Arguments, parseArguments } from './arguments.ts';
import { help } from './help.ts';

/** Reads the command line, runs the command unless --help or --version is asked for, and ends the process. */
export function runCommand(command: (args: Arguments) => Promise<number>): Promise<never> {
  const invocation = readInvocation();
  return runAndLeave(invocation.name, async () => {
    const args = await parseArguments(invocation);
    if (typeof args !== 'string') return command(args);
    printText(STDOUT, args === 'help' ? help() : versionLine);
    return exitStatus.done;
  });
}
