// XTGETTCAP: see xterm's "Control Sequences". Nothing in a reply is trusted.

import { type Bytes, toBuffer } from '../base/bytes.ts';
import type { Answers } from '../emulator/answers.ts';
import { ask, type Questions } from '../emulator/ask.ts';
import { converse } from '../emulator/conversation.ts';
import { dcs } from '../emulator/sequences.ts';
import { predefinedNames } from '../terminfo/capability-names.ts';
import { type CapabilityKind, capabilityKinds } from '../terminfo/description.ts';
import type { Terminal } from '../tty/terminal.ts';

/** These name a program to run or a file to send, which no terminal may choose for its host. */
const forbidden: readonly string[] = ['iprog', 'if', 'rf'];

const modifiedKeys = ['DC', 'DN', 'END', 'HOM', 'IC', 'LFT', 'NXT', 'PRV', 'RIT', 'UP'].flatMap((key) =>
  [3, 4, 5, 6, 7].map((modifier) => `k${key}${modifier}`),
);

/** The extended capabilities in common use: see user_caps(5). */
const extendedNames: Readonly<Record<CapabilityKind, readonly string[]>> = {
  booleans: ['AX', 'XT', 'Tc', 'Su', 'fullkbd'],
  numbers: ['U8'],
  strings: [
    ...'BD BE PE PS Cr Cs E3 Ms Se Ss Smulx Setulc Sync XM xm fd fe kxIN kxOUT rmxx smxx setrgbb setrgbf kDN kUP'.split(
      ' ',
    ),
    ...modifiedKeys,
  ],
};

/** Every capability that is asked for, and its kind. */
export const askedKinds: ReadonlyMap<string, CapabilityKind> = new Map(
  capabilityKinds.flatMap((kind) =>
    [...predefinedNames[kind], ...extendedNames[kind]]
      .filter((name) => !forbidden.includes(name) && !name.startsWith('OT'))
      .map((name) => [name, kind] as const),
  ),
);

const longestValue = 1024;
const reply = /^\x1bP([01])\+r((?:[\da-f]{2})*)(?:=((?:[\da-f]{2})*))?\x1b\\$/i;

const fromHex = (hex: string): Bytes => Buffer.from(hex, 'hex').toString('latin1');

/** What the terminal says each capability is, undecoded. Undefined if it does not answer to the end. */
export async function askCapabilities(terminal: Terminal, answers: Answers): Promise<Map<string, Bytes> | undefined> {
  const values = new Map<string, Bytes>();
  let allowance = askedKinds.size;
  const questions: Questions = {
    // One name to a query, because xterm drops the rest of a list at the first that it does not know.
    bytes: [...askedKinds.keys()].map((name) => dcs(`+q${toBuffer(name).toString('hex')}`)).join(''),
    hasAttributes: answers.deviceAttributes !== undefined,
    hear(sequence): boolean {
      const [, isKnown, name = '', value = ''] = reply.exec(sequence) ?? [];
      if (isKnown === '1' && askedKinds.has(fromHex(name)) && value.length <= 2 * longestValue)
        values.set(fromHex(name), fromHex(value));
      return isKnown !== undefined && allowance-- > 0;
    },
  };
  const { result } = await converse(terminal, (wire) => ask(wire, questions));
  return result ? values : undefined;
}
