export { apply, closeTerminal, diagnose, findDescription, observe, openTerminal, plan } from './api.ts';
export { keepChanges } from './keep-changes.ts';
export type { Description, Finding, ObserveOptions, Plan, Request, Size, State, Terminal } from './types.ts';
