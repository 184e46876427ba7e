// From what the user says is wrong to its cure: search, the checks that fit, and the answer.
import type { Bytes } from '../../engine/base/bytes.ts';
import { faults, layerOf } from '../../engine/faults/table.ts';
import { askingForAdvice, type State } from '../../engine/state/state.ts';
import type { Part, Topic } from '../../teaching/explain/topic.ts';
import type { Symptom } from '../../teaching/symptoms/symptom.ts';
import type { Hint } from '../components/frame.tsx';
import { asking, type Notice, NoticeScreen } from '../components/notice.tsx';
import type { Field } from '../components/pane.tsx';
import { CANCELLED, type Display } from '../display.tsx';
import type { Context } from '../wizard/progress.ts';
import { SymptomSearch } from './search-screen.tsx';

/** The state with the shell examined, if that bears on the symptom and the user agrees. */
async function withShell(display: Display, symptom: Symptom, state: State): Promise<State | typeof CANCELLED> {
  const { surroundings } = state;
  const mayBeShell = faults.some((fault) => symptom.causes.includes(fault.id) && layerOf(fault) === 'shell');
  if (!mayBeShell || !surroundings || surroundings.editor !== undefined) return state;
  const { canExamine, withShellExamined } = await import('../../engine/shell/examine-shell.ts');
  if (!canExamine(surroundings, process.env)) return state;
  const { name } = surroundings.shell;
  const question: Notice = {
    title: `Start ${name} to check?`,
    fields: [
      ['', `The cause may be in your shell's key bindings or its prompt.`],
      [
        '',
        `To see those, ${name} is started on a private terminal. That runs your start-up files, as a new window does.`,
      ],
    ],
  };
  const answers: Readonly<Record<string, boolean>> = { y: true, n: false, escape: false };
  const hints: Hint[] = [
    ['y', 'start it'],
    ['n', 'go on without'],
  ];
  const isAgreed = await display.run(
    asking(question, hints, (key, isInformed) => (isInformed ? answers[key.name] : undefined)),
  );
  if (isAgreed !== true) return isAgreed === CANCELLED ? CANCELLED : state;
  display.show(
    <NoticeScreen notice={{ title: `Starting ${name}`, fields: [['', 'This takes a moment.']] }} hints={[]} />,
  );
  return withShellExamined(state, process.env);
}

/** What the key in question sends, unless there is none or the user skips it. */
async function askForKey(display: Display, { key }: Symptom): Promise<Bytes | undefined> {
  if (!key) return undefined;
  const request: Notice = {
    title: `Press ${key}`,
    fields: [
      ['', 'Here it does nothing but show what it sends.'],
      ['', 'If nothing happens, the emulator or the desktop keeps that key for itself.'],
    ],
  };
  const pressed = await display.run(
    asking(
      request,
      [['esc', 'skip']],
      (each, isInformed) => (isInformed && each.name !== 'paste' ? each : undefined),
      true,
    ),
  );
  return pressed === CANCELLED || pressed.name === 'escape' ? undefined : pressed.bytes;
}

/** A command starts a line of its own. */
const fieldsOf = ([label, text, command]: Part): Field[] => [
  ...(text ? [[label || ' ', text] as const] : []),
  ...(command?.split('\n') ?? []).map((line, index): Field => [text || index > 0 ? ' ' : label || ' ', line, 'accent']),
];

/** Ends with the cure to leave on the screen, or with `back`. */
export async function runFinder(
  display: Display,
  context: Context,
  query: Bytes,
): Promise<Topic | 'back' | typeof CANCELLED> {
  const catalogue = await import('../../teaching/symptoms/index.ts');
  const { env } = context;
  let known = askingForAdvice(context.state);
  const search = new SymptomSearch(query, { state: known, env }, catalogue);
  for (;;) {
    const symptom = await display.run(search);
    if (typeof symptom === 'string') return symptom;
    const state = await withShell(display, symptom, known);
    if (state === CANCELLED) return CANCELLED;
    known = state;
    const general = catalogue.symptomTopic(symptom, { state, env });
    const besides = catalogue.otherFaultsTopic(symptom, { state, env })?.parts ?? [];
    const mended = context.alreadyMended.filter(({ fault }) => catalogue.faultsOf(symptom).includes(fault.id));
    const done = mended.map(({ fault }): Part => ['Mended', `${fault.cause} That was undone when this screen opened.`]);
    const sent = await askForKey(display, symptom);
    const pressed = sent ? catalogue.pressedParts(sent, state) : [];
    // What the key's own line says need not be said twice.
    const isNew = ([, , command]: Part): boolean => !command || !general.parts.some((part) => part[2] === command);
    const own = done.length > 0 ? done : [...pressed.filter(isNew), ...general.parts];
    const topic = { ...general, parts: [...besides, ...own] };
    const hints: Hint[] = [
      ['enter', 'leave with this on the screen'],
      ['esc', 'back'],
    ];
    const answer = { title: topic.name, fields: topic.parts.flatMap(fieldsOf) };
    const ending = await display.run(
      asking(answer, hints, ({ name }) => (/^(enter|q|escape)$/.test(name) ? name : undefined)),
    );
    if (ending !== 'escape') return ending === CANCELLED ? CANCELLED : topic;
  }
}
