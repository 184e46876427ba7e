// What infocmp prints.
import type { Bytes } from '../../../engine/base/bytes.ts';
import { visible } from '../../../engine/base/notation.ts';
import type { Description } from '../../../engine/terminfo/description.ts';
import { fromSourceNotation } from '../../../engine/terminfo/source-notation.ts';
import type { Part, Topic } from '../topic.ts';
import { describeType } from '../types.ts';

const abilities = {
  smcup: 'an alternate screen',
  civis: 'hiding the cursor',
  sitm: 'italics',
  acsc: 'line drawing',
  kmous: 'the mouse',
  kdch1: 'a Delete key',
  khome: 'a Home key',
};

export function descriptionTopic(text: Bytes): Topic | undefined {
  const [, header, body = ''] = /^([\w.+-]+\|.*),\s*?\n(\s+\w.*,(?:\s*\n[ \t].*)*)/m.exec(text) ?? [];
  if (!header) return undefined;
  const fields = [...body.matchAll(/(\w+)(?:([#=])((?:\\.|\^[^,]|[^,])*))?,/gs)];
  const valuesOf = <Value>(sign: string | undefined, read: (text: string) => Value): Record<string, Value> =>
    Object.fromEntries(fields.flatMap(([, name, found, value = '']) => (found === sign ? [[name, read(value)]] : [])));
  const description: Description = {
    names: header.split('|'),
    booleans: valuesOf(undefined, () => true as const),
    numbers: valuesOf('#', Number),
    strings: valuesOf('=', (value) => fromSourceNotation(value.replace(/\n\s+/g, ''))),
    cancelled: { booleans: [], numbers: [], strings: [] },
  };
  const [name = ''] = description.names;
  const listed = (label: string, isPresent: boolean): Part[] => {
    const some = Object.entries(abilities).filter(([capability]) => capability in description.strings === isPresent);
    return some.length > 0 ? [[label, some.map(([capability, words]) => `${words} (${capability})`).join(', ')]] : [];
  };
  return {
    name: visible(name),
    kind: `a terminfo description, with ${fields.length} capabilities`,
    parts: [
      ...describeType(name, { description, path: '' }),
      ...listed('Also has', true),
      ...listed('Lacks', false),
      ['To read on', 'Name a capability, as in:', 'tset --explain cup'],
    ],
  };
}
