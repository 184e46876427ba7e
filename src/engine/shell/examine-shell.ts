// Finds out what the user's shell does with keys and with its prompt. It is a bundle of its own, loaded on demand.
import type { Environment } from '../base/environment.ts';
import { messageOf } from '../base/errors.ts';
import { holdingSignals } from '../emulator/hold-signals.ts';
import { switchOff, switchOn } from '../emulator/sequences.ts';
import type { State } from '../state/state.ts';
import type { LineEditor, Surroundings } from '../state/surroundings.ts';
import { commonKeysOf } from './common-keys.ts';
import { type Dialect, dialects } from './dialects.ts';
import { PrivateShell } from './private-shell.ts';
import { examinePrompt } from './prompt.ts';

async function using<T>(shell: PrivateShell, work: () => Promise<T>): Promise<T> {
  try {
    await shell.untilReady();
    return await work();
  } finally {
    await shell.close();
  }
}

/** A trace of zsh's start-up files shows whether any of them asked for vi's keys. */
function choosesViKeys({ shell: user }: Surroundings, dialect: Dialect, env: Environment): Promise<boolean> {
  const shell = new PrivateShell(user, dialect, env, '-x');
  const choice = /\b(?:bindkey (?:-\w*v\b|-A vi(?:ins|cmd) main)|set -o vi\b|setopt (?:\S+ )*vi\b)/i;
  return using(shell, async () => {
    const atStart = shell.printed;
    await shell.ask(`{ ${dialect.beforePrompt}; } 2>/dev/tty`);
    return user.options.includes('vi') || choice.test(atStart + shell.printed);
  });
}

/** Whether the prompt hook switches mouse reports off. Before a shell's first prompt it has nothing to do. */
async function runsHook(shell: PrivateShell, { beforePrompt }: Dialect): Promise<boolean> {
  await shell.ask(`${beforePrompt} 2>/dev/tty`);
  return shell.printed.includes(switchOff('?1002', '?1003'));
}

async function examine(
  state: State,
  surroundings: Surroundings,
  dialect: Dialect,
  env: Environment,
): Promise<LineEditor> {
  const { name } = surroundings.shell;
  const description = state.lookup.entry?.description;
  const shell = new PrivateShell(surroundings.shell, dialect, env);
  const read = async (code: string): Promise<LineEditor['bindings']> =>
    new Map(dialect.readBindings(await shell.ask(code), description));

  const { emacsBindings, ...seen } = await using(shell, async () => {
    const editing = await shell.ask(`${dialect.beforePrompt}\n${dialect.editing}`);
    const isOn = /^on$/m.test(editing);
    // zsh asks for application keys in a hook of its line editor, so that has to edit a line.
    const edited = name === 'zsh' && isOn ? (await shell.ask('builtin vared -c __tset', '\n')) + shell.printed : '';
    const mayHaveTakenVi =
      name === 'zsh' && /viins main\n.*vi/.test(await shell.ask('builtin bindkey -lL main; echo "$EDITOR $VISUAL"'));
    return {
      isOn,
      runsHook: surroundings.hook !== undefined && (await runsHook(shell, dialect)),
      usesApplicationKeys: editing.includes('keypad') || edited.includes(switchOn('?1')),
      bindings: await read(dialect.listBindings),
      emacsBindings: mayHaveTakenVi ? await read('builtin bindkey -M emacs') : undefined,
      // fish 4 decodes keys itself, and lists them by name.
      decodesKeys: name === 'fish' && !/^3\./.test(await shell.ask('echo $version')),
      prompt: isOn ? await examinePrompt(shell, dialect, surroundings) : undefined,
    };
  });

  const hasUnchosenViKeys = emacsBindings !== undefined && !(await choosesViKeys(surroundings, dialect, env));
  // The lines are to follow the one that gives up vi's keys.
  const bindings = hasUnchosenViKeys ? emacsBindings : seen.bindings;
  const keys = seen.decodesKeys || state.misfit ? [] : commonKeysOf(description, seen.usesApplicationKeys);
  const unbound = keys.filter(({ bytes }) => !bindings.has(bytes));
  return {
    ...seen,
    hasUnchosenViKeys,
    unboundKeys: unbound.map(({ name: key, bytes, job }) => ({ name: key, line: dialect.bind(bytes, job) })),
  };
}

export const canExamine = ({ shell }: Surroundings): boolean => dialects.has(shell.name);

/** The state, with what the shell was seen to do or why nothing was seen. This runs the user's start-up files. */
export async function withShellExamined(state: State, env: Environment): Promise<State> {
  const { surroundings } = state;
  if (!surroundings) return state;
  const dialect = dialects.get(surroundings.shell.name);
  const editor = dialect
    ? await holdingSignals(() => examine(state, surroundings, dialect, env)).catch(messageOf)
    : `only bash, zsh and fish can be examined, and yours is ${surroundings.shell.name}`;
  return { ...state, surroundings: { ...surroundings, editor } };
}
