import type { Finding } from '../engine/faults/diagnose.ts';
import { blank, type Row } from '../runtime/report.ts';

const indent = ' '.repeat(9);

export const findingRows = ({ id, status, symptom, cause, detail, command }: Finding): Row[] => [
  {
    label: status === 'broken' ? 'BROKEN   ' : 'unusual  ',
    tone: status === 'broken' ? 'bad' : 'warning',
    text: `${symptom} [${id}]`,
  },
  { label: `${indent}why:  `, text: `${cause} (${detail})` },
  ...(command ? [{ label: `${indent}mend: `, text: command }] : []),
  blank,
];

/** What could not be checked, gathered by the reason. */
export function uncheckedRows(findings: readonly Finding[]): Row[] {
  const unchecked = findings.filter(({ status }) => status === 'unchecked');
  return [...new Set(unchecked.map(({ detail }) => detail))].flatMap((reason) => [
    { label: 'Could not be checked: ', tone: 'heading', text: reason },
    {
      label: indent,
      text: unchecked
        .filter(({ detail }) => detail === reason)
        .map(({ id }) => id)
        .join(', '),
    },
  ]);
}
