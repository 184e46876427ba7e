// The prompt hook: shell built-ins that switch off the modes that a dead program leaks.
import { type Dialect, families, understands } from './emulator/dialect.ts';
import { faults } from './faults/table.ts';
import { printfCommand } from './visible.ts';

const NAME = '__tset_repair';

function offCommand(dialect: Dialect): string {
  const leaked = faults.filter(({ leaks, needs = 'none' }) => leaks && understands(dialect, needs));
  return `${printfCommand(leaked.map(({ repair }) => repair.bytes).join(''))} >&2`;
}

const patterns = (dialect: keyof typeof families): string[] => families[dialect].map((start) => `${start}*`);

// Both functions choose a dialect as dialectOf does, at each prompt, because TERM may change.
const posixFunction = (returned: string): string => `${NAME}() {
  local last_status=$? dialect=none
  case \${TERM-} in
    ${patterns('xterm').join('|')}) dialect=xterm ;;
    ${patterns('vt100').join('|')}) dialect=vt100 ;;
  esac
  case \${TMUX:+tmux}:\${TERM-} in tmux:screen*) dialect=xterm ;; esac
  [ -t 2 ] || dialect=none
  case $dialect:\${STY:+screen}:\${TERM_PROGRAM-} in
    none:*) ;;
    vt100:*|*:screen:*|*:Apple_Terminal) ${offCommand('vt100')} ;;
    *) ${offCommand('xterm')} ;;
  esac
  return ${returned}
}`;

const quoted = (words: readonly string[]): string => words.map((word) => `'${word}'`).join(' ');

const hooks = {
  // It goes last, so that earlier hooks still see PIPESTATUS. Of an array, the first element is extended.
  bash: (): string => `if [[ $- == *i* ]]; then
${posixFunction('$last_status')}
[[ \${PROMPT_COMMAND[*]-} == *${NAME}* ]] || PROMPT_COMMAND="\${PROMPT_COMMAND:+$PROMPT_COMMAND$'\\n'}${NAME}"
fi
`,
  // zsh keeps $? itself, and skips the other hooks after one that fails.
  zsh: (): string => `if [[ -o interactive ]]; then
${posixFunction('0')}
typeset -ga precmd_functions
precmd_functions=(${NAME} "\${(@)precmd_functions:#${NAME}}")
fi
`,
  fish: (): string => `if status is-interactive
function ${NAME} --on-event fish_prompt
  set -l dialect none
  switch "$TERM"
    case ${quoted(patterns('xterm'))}
      set dialect xterm
    case ${quoted(patterns('vt100'))}
      set dialect vt100
  end
  set -q TMUX; and string match -q 'screen*' -- "$TERM"; and set dialect xterm
  test -t 2 -a $dialect != none; or return 0
  if test $dialect = vt100 -o -n "$STY" -o "$TERM_PROGRAM" = Apple_Terminal
    ${offCommand('vt100')}
  else
    ${offCommand('xterm')}
  end
  # fish 3 asks for focus reports itself under tmux.
  if functions -q __fish_enable_focus
    __fish_enable_focus
  end
end
end
`,
};

export const hookShells = Object.keys(hooks);

/** The lines for a shell's start-up file, if it is one of `hookShells`. */
export const hookFor = (shell: string): string | undefined =>
  Object.hasOwn(hooks, shell) ? hooks[shell as keyof typeof hooks]() : undefined;
