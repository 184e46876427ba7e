// The prompt hook: shell built-ins that switch off the modes that a dead program leaks, and `--fix` after a crash.

import { printfCommand } from './base/notation.ts';
import { quote } from './base/shell.ts';
import { quirkTable } from './emulator/quirks.ts';
import { basicSyntax, onlyTaken, type Syntax } from './emulator/syntax.ts';
import { isUrgent } from './faults/fault.ts';
import { faults } from './faults/table.ts';

const NAME = '__tset_repair';

/** How the names of emulators start, beside those of the quirk table. The hook is silent under any other TERM. */
const otherEmulators = 'xterm vte gnome konsole contour mintty ms-terminal vscode nsterm Apple_Terminal iterm';

interface Rule {
  /** For `TERM:TERM_PROGRAM:XTERM_VERSION`. */
  readonly patterns: readonly string[];
  readonly command: string;
}

function offCommand(takes: readonly Syntax[] = []): string {
  const bytes = faults.flatMap((fault) => (isUrgent(fault, 'hook') ? [fault.repair.bytes] : [])).join('');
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

/** What the hook must know of this installation. */
export interface Installation {
  /** The paths of Node, and of this package's own `tset`. */
  readonly node: string;
  readonly script: string;
  readonly signals: Readonly<Record<string, number>>;
}

/** Those that end a program before it can tidy up. An interrupt, a broken pipe and a stop are everyday events. */
const fatalSignals = 'HUP QUIT ILL TRAP ABRT BUS FPE KILL SEGV ALRM TERM XCPU XFSZ SYS'.split(' ');

/** ssh ends with 255 when the connection is lost. */
const crashStatuses = ({ signals }: Installation): number[] =>
  [...fatalSignals.map((name) => 128 + (signals[`SIG${name}`] ?? 0)), 255].sort();

// By its path, because `tset` may be the system's. An upgrade may have moved Node, and NODE_OPTIONS may stop it.
const fixCommand = ({ script }: Installation): string => `NODE_OPTIONS= command "$node" ${quote(script)} --fix --brief`;

const posixFix = (installation: Installation): string => `${NAME}_fix() {
  local node=${quote(installation.node)}
  [[ -x $node ]] || node=node
  ${fixCommand(installation)} 2>/dev/null || :
}`;

/** The repair comes first, so that it can see and name what the built-in would switch off. */
const posixBody = (installation: Installation, status: string, fd: string): string => `case ${status} in
    ${crashStatuses(installation).join('|')})
      [[ ! -t ${fd} || \${TERM-dumb} == dumb ]] || ${NAME}_fix >&${fd} ;;
  esac
  case \${TERM-}:\${TERM_PROGRAM-}:\${XTERM_VERSION-} in
${rules()
  .map(({ patterns, command }) => `    ${patterns.join('|')})\n      [[ ! -t ${fd} ]] || ${command} >&${fd} ;;`)
  .join('\n')}
  esac`;

// bash has one string for all hooks, so this entry must not be felt by the others. It passes $? on where neither
// `set -e` nor an ERR trap sees it, keeps out of `set -x`, and does nothing in a child that inherits only the string.
const bashEntry = `{ eval "\${${NAME}_next-(exit $?)}" && :; } 9>&2 2>/dev/null`;

// Other hooks overwrite $?, and any command that saved it would overwrite PIPESTATUS. A redirection round them all does
// neither. It notes the status in element 0, or 0 if no command has run since the last prompt. An array is never exported.
const bashNote = (count: string): string =>
  `2>&"$((${NAME}[0]=${NAME}[1]==${count}+$??0:$?,${NAME}[1]=${count}+$?,2))"`;

// The entry starts first, and at the first prompt moves itself last: by then every other hook is known, and those that
// read PIPESTATUS must come before it. Under a DEBUG trap it hides in a subshell, or it would pass for the user's command.
// Before bash 4.4 there is no reading the number of the command, so only a new status shows a new one.
const bash = (installation: Installation): string => `if [[ $- == *i* ]]; then
${posixFix(installation)}
${NAME}() {
  ${posixBody(installation, `\${${NAME}[0]-}`, `\${2-2}`)}
  return "\${1-0}"
}
${NAME}_settle() {
  local entry=$${NAME}_entry note=$${NAME}_note others=\${PROMPT_COMMAND-}
  local first="{ $entry; } $note"
  ${NAME}_next='${NAME} $? 9'
  export -n ${NAME}_next
  others=\${others/"$first"[;$'\\n']}
  others=\${others%"$first"}
  if [[ $others != "\${PROMPT_COMMAND-}" && $others != *${NAME}* ]]; then
    [[ -z $2 ]] || entry="($entry) && for _ in; do :; done"
    builtin printf -v PROMPT_COMMAND '{\\n%s\\n} %s' "\${others:+$others$'\\n'}$entry" "$note"
  fi
  ${NAME} "$1" 9
}
${NAME}=(0 0)
${NAME}_count='\\#000'
${NAME}_note='${bashNote(`\${${NAME}_count@P}`)}'
((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 404)) || ${NAME}_note='${bashNote('')}'
${NAME}_entry='${bashEntry}'
${NAME}_next='${NAME}_settle $? "$(trap -p DEBUG)"'
export -n ${NAME}_count ${NAME}_note ${NAME}_entry ${NAME}_next
export -nf ${NAME} ${NAME}_fix ${NAME}_settle
[[ \${PROMPT_COMMAND[*]-} == *${NAME}* ]] ||
  builtin printf -v PROMPT_COMMAND %s "{ $${NAME}_entry; } $${NAME}_note\${PROMPT_COMMAND:+$'\\n'$PROMPT_COMMAND}" || :
fi
`;

// zsh keeps $? itself, and skips the other hooks after one that fails, so these go first. An empty line keeps $? too.
const zsh = (installation: Installation): string => `if [[ -o interactive ]]; then
${posixFix(installation)}
${NAME}() {
  { local ended=$?; emulate -L zsh; setopt no_xtrace no_err_return; } 2>/dev/null
  ((\${#${NAME}_ran})) || ended=0
  typeset -ga ${NAME}_ran=()
  ${posixBody(installation, '$ended', '2')}
  return 0
}
${NAME}_note() {
  { typeset -ga ${NAME}_ran=(1); } 2>/dev/null
}
${NAME}_install() {
  emulate -L zsh
  typeset -ga precmd_functions preexec_functions ${NAME}_ran
  precmd_functions=(${NAME} "\${(@)precmd_functions:#${NAME}}")
  preexec_functions=(${NAME}_note "\${(@)preexec_functions:#${NAME}_note}")
}
${NAME}_install
unfunction ${NAME}_install
fi
`;

const fish = (installation: Installation): string => `if status is-interactive
function ${NAME}_fix --on-event fish_postexec
  builtin contains -- $status ${crashStatuses(installation).join(' ')}; or return 0
  builtin test -t 2 -a "$TERM" != dumb; or return 0
  set -l node ${quote(installation.node)}
  builtin test -x $node; or set node (command -s node); or return 0
  ${fixCommand(installation)} >&2 2>/dev/null
end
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
`;

const hooks = { bash, zsh, fish };

export const hookShells = Object.keys(hooks);

/** The lines for a shell's start-up file, if it is one of `hookShells`. */
export const hookFor = (shell: string, installation: Installation): string | undefined =>
  Object.hasOwn(hooks, shell) ? hooks[shell as keyof typeof hooks](installation) : undefined;
