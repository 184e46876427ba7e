// The prompt hook: shell built-ins that switch off the modes that a dead program leaks.
import { quirkTable } from './emulator/quirks.ts';
import { basicSyntax, onlyTaken, type Syntax } from './emulator/syntax.ts';
import { faults } from './faults/table.ts';
import { printfCommand } from './visible.ts';

const NAME = '__tset_repair';

/** How the names of emulators start, beside those of the quirk table. The hook is silent under any other TERM. */
const otherEmulators = 'xterm vte gnome konsole contour mintty ms-terminal vscode nsterm Apple_Terminal iterm';

interface Rule {
  /** For `TERM:TERM_PROGRAM:XTERM_VERSION`. */
  readonly patterns: readonly string[];
  readonly command: string;
}

function offCommand(takes: readonly Syntax[] = []): string {
  const bytes = faults.flatMap(({ leaks, repair }) => (leaks ? [repair.bytes] : [])).join('');
  return `${printfCommand(onlyTaken(bytes, [...basicSyntax, ...takes]))} >&2`;
}

/** A hook cannot ask, so it goes by names, and beyond the plain modes only where a name vouches for it. */
function rules(): Rule[] {
  const usable = quirkTable.filter(({ refuses }) => !refuses?.includes('escape'));
  const all = [
    ...usable.flatMap(({ terms = [], takes }) => terms.map((start) => ({ pattern: `${start}*`, takes }))),
    ...usable.flatMap(({ program, takes }) => (program ? [{ pattern: `xterm*:${program}:*`, takes }] : [])),
    ...usable.flatMap(({ variable, takes }) => (variable ? [{ pattern: 'xterm*:XTerm*', takes }] : [])),
    ...otherEmulators.split(' ').map((start) => ({ pattern: `${start}*`, takes: undefined })),
  ];
  // The most specific first: the last rule's `xterm*` matches nearly all.
  const levels = [...new Set(all.map(({ takes = [] }) => takes.length))].sort((a, b) => b - a);
  return levels.map((level) => {
    const alike = all.filter(({ takes = [] }) => takes.length === level);
    return { patterns: alike.map(({ pattern }) => pattern), command: offCommand(alike[0]?.takes) };
  });
}

const posixCase = (): string => `case \${TERM-}:\${TERM_PROGRAM-}:\${XTERM_VERSION-} in
${rules()
  .map(({ patterns, command }) => `    ${patterns.join('|')})\n      [ ! -t 2 ] || ${command} ;;`)
  .join('\n')}
  esac`;

const hooks = {
  bash: (): string => `if [[ $- == *i* ]]; then
${NAME}() {
  local last_status=$?
  ${posixCase()}
  return $last_status
}
[[ \${PROMPT_COMMAND[*]-} == *${NAME}* ]] || PROMPT_COMMAND="\${PROMPT_COMMAND:+$PROMPT_COMMAND$'\\n'}${NAME}"
fi
`,
  zsh: (): string => `if [[ -o interactive ]]; then
${NAME}() {
  ${posixCase()}
  return 0
}
typeset -ga precmd_functions
precmd_functions=(${NAME} "\${(@)precmd_functions:#${NAME}}")
fi
`,
  fish: (): string => `if status is-interactive
function ${NAME} --on-event fish_prompt
  test -t 2; or return 0
  switch "$TERM:$TERM_PROGRAM:$XTERM_VERSION"
${rules()
  .map(({ patterns, command }) => `    case '${patterns.join("' '")}'\n      ${command}`)
  .join('\n')}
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
