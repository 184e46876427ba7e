// The keys that everybody expects to work at a prompt, and what this terminal sends for them.
import { type Bytes, CSI, ESC } from '../base/bytes.ts';
import type { Description } from '../terminfo/description.ts';
import type { Job } from './dialects.ts';

/** Each key's name, as `--keys` gives it, with its terminfo capability and its job. */
const commonKeys: readonly (readonly [name: string, capability: string, job: Job])[] = [
  ['Up', 'kcuu1', 'previous-history'],
  ['Down', 'kcud1', 'next-history'],
  ['Left', 'kcub1', 'backward-char'],
  ['Right', 'kcuf1', 'forward-char'],
  ['Home', 'khome', 'beginning-of-line'],
  ['End', 'kend', 'end-of-line'],
  ['Delete', 'kdch1', 'delete-char'],
  ['Ctrl+Left', 'kLFT5', 'backward-word'],
  ['Ctrl+Right', 'kRIT5', 'forward-word'],
];

const otherJobs: Readonly<Record<string, Job>> = {
  Backspace: 'backward-delete-char',
  'Alt+Left': 'backward-word',
  'Alt+Right': 'forward-word',
};

export const usualJobOf = (name: string): Job | undefined =>
  commonKeys.find(([known]) => known === name)?.[2] ?? otherJobs[name];

/** What a key sends at a prompt, given what it sends in either mode. A description has it in application mode. */
export function atPrompt(bytes: Bytes, usesApplicationKeys: boolean, description: Description | undefined): Bytes {
  const [, final] = /^\x1b[[O]([A-DHF])$/.exec(bytes) ?? [];
  const inApplicationMode = `${ESC}O${final}`;
  const doesSwitch = final !== undefined && Object.values(description?.strings ?? {}).includes(inApplicationMode);
  if (!doesSwitch) return bytes;
  return usesApplicationKeys ? inApplicationMode : CSI + final;
}

export const commonKeysOf = (
  description: Description | undefined,
  usesApplicationKeys: boolean,
): { name: string; bytes: Bytes; job: Job }[] =>
  commonKeys.flatMap(([name, capability, job]) => {
    const bytes = description?.strings[capability];
    return bytes ? [{ name, job, bytes: atPrompt(bytes, usesApplicationKeys, description) }] : [];
  });

/** Whether a plain key has the job of another. What people do with Up, Down and the Ctrl keys is a matter of taste. */
export function isMisbound(name: string, job: Job, boundTo: string): boolean {
  const plainJobs: readonly string[] = [...commonKeys.map(([, , each]) => each), ...Object.values(otherJobs)];
  return !/Up|Down|Ctrl/.test(name) && boundTo !== job && plainJobs.includes(boundTo);
}
