import { visible } from '../../engine/base/notation.ts';
import type { Mapping } from '../../engine/terminfo/mapping.ts';
import type { Proposal } from '../../engine/terminfo/resolve.ts';

const comparisonWords = { '<': 'below', '@': 'exactly', '>': 'above' } as const;

export const speedCondition = ({ test }: Mapping): string | undefined =>
  test && `${test.accepts.map((comparison) => comparisonWords[comparison]).join(' or ')} ${test.rate} baud`;

/** A `-m` rule as a sentence. */
export function describeMapping(mapping: Mapping): string {
  const speed = speedCondition(mapping);
  const conditions = [
    mapping.port !== undefined && `the type is ${visible(mapping.port)}`,
    speed && `the speed is ${speed}`,
  ].filter(Boolean);
  const type = visible(mapping.type.replace(/^\?/, ''));
  const question = type ? `suggest ${type} and ask to confirm it` : 'ask for the type';
  const result = mapping.type.startsWith('?') ? question : `use ${type}`;
  return `${conditions.length > 0 ? `If ${conditions.join(' and ')}` : 'Whatever the type and speed'}, ${result}`;
}

const sources: Readonly<Record<Proposal['source'], string>> = {
  argument: 'the command line',
  TERM: 'the TERM variable',
  '/etc/ttys': '/etc/ttys',
  default: 'nowhere, as TERM is not set',
};

export const describeSource = ({ source }: Proposal): string => sources[source];

/** Where a proposed type came from. */
export const describeOrigin = (proposal: Proposal): string =>
  proposal.mapping
    ? `the rule -m ${visible(proposal.mapping.text)}, applied to ${visible(proposal.given)}`
    : describeSource(proposal);

/** Why a proposal's rule matched, if it has one. */
export function whyMatched({ mapping, given }: Proposal, speed: number): string | undefined {
  if (!mapping) return undefined;
  const reasons = [
    mapping.port !== undefined && `the type is ${visible(given)}`,
    mapping.test && `the speed, ${speed}, is ${speedCondition(mapping)}`,
  ];
  return reasons.filter(Boolean).join(', and ') || 'it has no condition, so it always matches';
}
