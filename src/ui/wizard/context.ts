import type { Environment } from '../../engine/base/environment.ts';
import { visible } from '../../engine/base/notation.ts';
import type { ClassicRequest } from '../../engine/classic/request.ts';
import { firstDraft } from '../../engine/fix/draft.ts';
import type { Mending } from '../../engine/fix/mend.ts';
import { type Suggestion, suggestTypes } from '../../engine/state/suggest.ts';
import { lookUpType, proposeType } from '../../engine/terminfo/resolve.ts';
import type { Terminal } from '../../engine/tty/terminal.ts';
import { describeOrigin, whyMatched } from '../../teaching/explain/mappings.ts';
import { firstAnswer } from './confirm/step.ts';
import type { Candidate, Context, Progress } from './progress.ts';
import { chooseType, contradiction } from './type/step.ts';
import { TypeIndex } from './type-index.ts';

export function makeContext(
  terminal: Terminal,
  { after: state, checks, mended }: Mending,
  request: ClassicRequest,
  env: Environment,
): Context {
  const proposed = proposeType(terminal, state.driver.speed, request, env);
  const proposal = {
    type: proposed.type,
    origin: describeOrigin(proposed),
    refusal: lookUpType(proposed.type, env).refusal,
    needsConfirming: proposed.needsConfirming,
    why: whyMatched(proposed, state.driver.speed),
  };
  const isUsable = proposal.refusal === undefined;
  const origins: Record<Suggestion['basis'], string> = {
    emulator: `the emulator's own answer, ${state.emulator.answers?.identity ?? state.emulator.quirks?.name}`,
    name: `its likeness to ${visible(proposal.type)}`,
    fallback: 'the types that nearly every terminal can take',
  };
  // A bare ? proposes nothing, and then the type in use is the best guess.
  const inUse: Candidate[] =
    !proposal.type && state.terminfo.lookup.entry && state.terminfo.type
      ? [{ type: state.terminfo.type, origin: 'the TERM variable' }]
      : [];
  const suggested = suggestTypes(isUsable ? '' : proposal.type, state.emulator.answers, state.driver.isPseudo, env);
  // Someone who names a type means that one, or one like it, whatever the emulator says.
  if (proposed.source === 'argument' || proposed.mapping)
    suggested.sort((a, b) => Number(b.basis === 'name') - Number(a.basis === 'name'));
  const all = [
    ...(isUsable ? [proposal] : inUse),
    ...suggested.map(({ type, basis }) => ({ type, origin: origins[basis] })),
  ];
  // Enter alone takes the first, so that is never one that the terminal contradicts.
  const distinct = all.filter(({ type }, index) => all.findIndex((other) => other.type === type) === index);
  const fitting = distinct.filter(({ type }) => !contradiction(type, { state, env }));
  const candidates = [...new Set([...fitting, ...distinct])];
  return {
    state,
    checks,
    request,
    env,
    alreadyMended: mended,
    proposal,
    candidates,
    index: new TypeIndex(
      env,
      fitting.map(({ type }) => type),
    ),
  };
}

export function firstProgress(context: Context): Progress {
  const [best] = context.candidates;
  const isConfirming = context.proposal.needsConfirming && !context.proposal.refusal;
  const draft = firstDraft(context, best && chooseType(best.type, context));
  return { step: 0, cursor: isConfirming ? firstAnswer(context) : 0, query: '', isConfirming, draft };
}
