// The prompt hook: shell built-ins that switch off the modes that a dead program leaks.

import { printfCommand } from '../base/notation.ts';
import { quirkTable } from '../emulator/quirks.ts';
import { basicSyntax, onlyTaken, type Syntax } from '../emulator/syntax.ts';
import { faults } from '../faults/table.ts';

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
  return `builtin ${printfCommand(onlyTaken(bytes, [...basicSyntax, ...takes]))}`;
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

const posixCase = (fd: string): string => `case \${TERM-}:\${TERM_PROGRAM-}:\${XTERM_VERSION-} in
${rules()
  .map(({ patterns, command }) => `    ${patterns.join('|')})\n      [[ ! -t ${fd} ]] || ${command} >&${fd} ;;`)
  .join('\n')}
  esac`;

// bash has one string for all hooks, so this entry must not be felt by the others. It passes $? on where neither
// `set -e` nor an ERR trap sees it, keeps out of `set -x`, and does nothing in a child that inherits only the string.
const bashEntry = `{ eval "\${${NAME}_next-(exit $?)}" && :; } 9>&2 2>/dev/null`;

// The entry starts first, and at the first prompt moves itself last: by then every other hook is known, and those that
// read PIPESTATUS must come before it. Under a DEBUG trap it hides in a subshell, or it would pass for the user's command.
const bash = (): string => `if [[ $- == *i* ]]; then
${NAME}() {
  ${posixCase(`\${2-2}`)}
  return "\${1-0}"
}
${NAME}_settle() {
  local entry=$${NAME}_entry others=\${PROMPT_COMMAND-}
  ${NAME}_next='${NAME} $? 9'
  export -n ${NAME}_next
  others=\${others/"$entry"[;$'\\n']}
  others=\${others%"$entry"}
  if [[ $others != "\${PROMPT_COMMAND-}" && $others != *${NAME}* ]]; then
    [[ -z $2 ]] || entry="($entry) && for _ in; do :; done"
    builtin printf -v PROMPT_COMMAND %s "\${others:+$others$'\\n'}$entry"
  fi
  ${NAME} "$1" 9
}
${NAME}_entry='${bashEntry}'
${NAME}_next='${NAME}_settle $? "$(trap -p DEBUG)"'
export -n ${NAME}_entry ${NAME}_next
export -nf ${NAME} ${NAME}_settle
[[ \${PROMPT_COMMAND[*]-} == *${NAME}* ]] ||
  builtin printf -v PROMPT_COMMAND %s "$${NAME}_entry\${PROMPT_COMMAND:+$'\\n'$PROMPT_COMMAND}" || :
fi
`;

// zsh keeps $? itself, and skips the other hooks after one that fails, so this goes first.
const zsh = (): string => `if [[ -o interactive ]]; then
${NAME}() {
  { emulate -L zsh; setopt no_xtrace no_err_return; } 2>/dev/null
  ${posixCase('2')}
  return 0
}
${NAME}_install() {
  emulate -L zsh
  typeset -ga precmd_functions
  precmd_functions=(${NAME} "\${(@)precmd_functions:#${NAME}}")
}
${NAME}_install
unfunction ${NAME}_install
fi
`;

const hooks = {
  bash,
  zsh,
  fish: (): string => `if status is-interactive
function ${NAME} --on-event fish_prompt
  builtin test -t 2; or return 0
  switch "$TERM:$TERM_PROGRAM:$XTERM_VERSION"
${rules()
  .map(({ patterns, command }) => `    case '${patterns.join("' '")}'\n      ${command} >&2`)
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
