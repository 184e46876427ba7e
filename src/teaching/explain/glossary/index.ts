import { cTerms } from './c-names.ts';
import { jobTerms } from './jobs.ts';
import type { Term } from './term.ts';
import { terminalTerms } from './terminal.ts';

export const glossary: ReadonlyMap<string, Term> = new Map(
  Object.entries({ ...terminalTerms, ...jobTerms, ...cTerms }),
);
