// The wizard for a terminal that cannot move its cursor: the same steps, as questions.
import { parseCharacter, visible } from '../../engine/base/notation.ts';
import { type Draft, draftTermios, keyWarning } from '../../engine/fix/draft.ts';
import { character, disabledValue, keyNotation } from '../../engine/tty/termios.ts';
import { describeType } from '../../teaching/explain/types.ts';
import { CANCELLED } from '../display.tsx';
import type { Session } from '../session.ts';
import { checkUpItems } from './check-up/step.ts';
import type { Context } from './progress.ts';
import { reviewItems, reviewWarnings, shownItems } from './review/step.ts';
import { chooseType, contradiction } from './type/step.ts';

class Cancellation extends Error {}

const tell = (session: Session, text: string): void => session.write(`${text}\r\n`);

/** Reads a line with its own echo and editing, as the driver's may be what is broken. */
async function ask(session: Session, question: string, suggestion: string): Promise<string> {
  session.write(`${question} [${suggestion}] `);
  let answer = '';
  for (;;) {
    const { name, bytes = '' } = (await session.nextKey(50)) ?? {};
    if (name === 'enter' || name === 'escape' || name === 'ctrl-c' || bytes === '\x04') {
      tell(session, '');
      if (name === 'enter') return answer.trim();
      throw new Cancellation();
    }
    if (name === 'paste') session.write(`\r\nPasted text was ignored.\r\n${question} [${suggestion}] ${answer}`);
    else if (name === 'ctrl-z') session.suspend();
    else if (name === 'backspace' && answer) {
      answer = answer.slice(0, -1);
      session.write('\b \b');
    } else if (/^[ -~]$/.test(bytes)) {
      answer += bytes;
      session.write(bytes);
    }
  }
}

async function confirm(session: Session, question: string, usual: boolean): Promise<boolean> {
  for (;;) {
    const answer = await ask(session, question, usual ? 'Y/n' : 'y/N');
    if (/^(y|yes|n|no|)$/i.test(answer)) return answer ? /^y/i.test(answer) : usual;
  }
}

async function askFindings(session: Session, context: Context, draft: Draft): Promise<Draft> {
  const ticked: string[] = [];
  for (const item of checkUpItems(context)) {
    if (item.kind !== 'open' && item.kind !== 'done') continue;
    const { id, symptom } = item.check.fault;
    if (item.kind === 'done') tell(session, `${symptom}. Mended already.`);
    else if (await confirm(session, `${symptom}. Mend?`, draft.ticked.includes(id))) ticked.push(id);
  }
  return { ...draft, ticked };
}

async function askType(session: Session, context: Context, draft: Draft): Promise<Draft> {
  for (;;) {
    const answer = await ask(session, 'Terminal type?', visible(draft.type?.name ?? 'none'));
    const type = answer ? chooseType(answer, context) : draft.type;
    const warning = type && contradiction(type.name, context);
    if (warning && !(await confirm(session, `${warning} Use it anyway?`, false))) continue;
    if (type || !answer) return { ...draft, type };
    context.index.complete();
    const [likely] = context.index.search(answer);
    tell(
      session,
      likely === answer
        ? (describeType(answer, context.index.entryOf(answer))[0]?.[1] ?? '')
        : `${answer} is not installed.${likely ? ` Perhaps ${visible(likely)}?` : ''}`,
    );
  }
}

async function askKey(session: Session, context: Context, draft: Draft, name: string): Promise<Draft> {
  const termios = draftTermios(context, draft);
  for (;;) {
    const answer = await ask(session, `Key for ${name}?`, keyNotation(termios, character(termios, name)));
    if (!answer) return draft;
    if (!/^(\^[?-_a-z]|.|undef)$/.test(answer)) {
      tell(session, 'Give one character, such as ^H, or undef.');
      continue;
    }
    const edited = {
      ...draft,
      keys: { ...draft.keys, [name]: answer === 'undef' ? disabledValue(termios) : parseCharacter(answer) },
    };
    const warning = keyWarning(context, edited, name);
    if (warning) tell(session, `Warning: ${warning}.`);
    return edited;
  }
}

export async function askByLines(session: Session, context: Context, first: Draft): Promise<Draft | typeof CANCELLED> {
  try {
    if (context.request.onlyPrintsType) return await askType(session, context, first);
    tell(session, 'Enter takes the answer in brackets; Ctrl-C cancels.');
    let draft = await askType(session, context, await askFindings(session, context, first));
    for (const name of ['erase', 'intr', 'kill']) draft = await askKey(session, context, draft, name);
    for (const item of shownItems(reviewItems(context, draft))) {
      tell(
        session,
        item.kind === 'change'
          ? `  set ${item.setting}: ${item.before} -> ${item.after}`
          : `  send ${item.action}: ${item.meaning}`,
      );
    }
    for (const warning of reviewWarnings(context, draft)) tell(session, warning.replace(/; s skips.*/, '.'));
    session.forgetKeys();
    return (await confirm(session, 'Apply?', true)) ? draft : CANCELLED;
  } catch (error) {
    if (error instanceof Cancellation) return CANCELLED;
    throw error;
  }
}
