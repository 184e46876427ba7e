import { realpathSync } from 'node:fs';
import { toBytes } from '../engine/base/bytes.ts';
import { TerminalError } from '../engine/base/errors.ts';
import { hookFor, hookShells } from '../engine/hook.ts';
import { exitStatus } from '../process/failure.ts';
import { printText } from '../report/print.ts';
import { STDOUT } from '../report/say.ts';
import type { Arguments } from './arguments.ts';

export async function hook({ given, operands }: Arguments): Promise<number> {
  const shell = given.get('hook') || operands.join(' ');
  if (!shell) throw new TerminalError('--hook needs a SHELL (see --help)');
  const { signals } = (await import('node:os')).constants;
  const [node = '', script = ''] = [process.execPath, realpathSync(process.argv[1] ?? '')].map(toBytes);
  const lines = hookFor(shell, { node, script, signals });
  if (!lines) throw new TerminalError(`there is no hook for "${shell}"; the shells are ${hookShells.join(', ')}`);
  printText(STDOUT, lines);
  return exitStatus.done;
}
