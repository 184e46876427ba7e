// Every symptom, joined to the table of faults.
import type { Fault } from '../../engine/faults/fault.ts';
import { faults } from '../../engine/faults/table.ts';
import { keyboardSymptoms } from './keyboard.ts';
import { programSymptoms } from './programs.ts';
import { screenSymptoms } from './screen.ts';
import type { Symptom } from './symptom.ts';

const faultsById = new Map(faults.map((fault) => [fault.id, fault]));

export function faultNamed(id: string): Fault {
  const fault = faultsById.get(id);
  if (!fault) throw new Error(`there is no fault ${id}`);
  return fault;
}

const described = [...screenSymptoms, ...keyboardSymptoms, ...programSymptoms];
const named = new Set(described.flatMap(({ causes }) => causes));

/** A fault that no symptom leads to is found by its own words. */
export const symptoms: readonly Symptom[] = [
  ...described,
  ...faults.filter(({ id }) => !named.has(id)).map(({ id }) => ({ id, said: '', causes: [id] })),
];

export const titleOf = ({ id, title }: Symptom): string => title ?? faultNamed(id).symptom;

export const faultsOf = ({ causes }: Symptom): string[] => causes.filter((cause) => typeof cause === 'string');
