if [[ $- == *i* ]]; then
__tset_repair() {
  case ${TERM-}:${TERM_PROGRAM-}:${XTERM_VERSION-} in
    xterm-kitty*|kitty*|foot*|alacritty*|xterm-ghostty*|ghostty*|wezterm*|iTerm*|rio*|xterm*:WezTerm:*|xterm*:iTerm.app:*|xterm*:vscode:*)
      [[ ! -t ${2-2} ]] || builtin printf '\033[?2026h\033[?2026l\033[?9l\033[?1000l\033[?1001l\033[?1002l\033[?1003l\033[?1005l\033[?1006l\033[?1015l\033[?1016l\033[?1004l\033[?2031l\033[?2048l\033[?5522l\033[<99u\033[=0u\0337\033[>4m\033[>2m\033[>1m\033[>0m\0338\033[?7727l\033[?9001l\033[2l\017\033(B\033[?25h' >&${2-2} ;;
    tmux*|xterm*:XTerm*)
      [[ ! -t ${2-2} ]] || builtin printf '\033[?2026h\033[?2026l\033[?9l\033[?1000l\033[?1001l\033[?1002l\033[?1003l\033[?1005l\033[?1006l\033[?1015l\033[?1016l\033[?1004l\033[?2031l\033[?2048l\033[?5522l\0337\033[>4m\033[>2m\033[>1m\033[>0m\0338\033[?7727l\033[?9001l\033[2l\017\033(B\033[?25h' >&${2-2} ;;
    screen*|rxvt*|putty*|st-*|mlterm*|linux*|xterm*|vte*|gnome*|konsole*|contour*|mintty*|ms-terminal*|vscode*|nsterm*|Apple_Terminal*|iterm*)
      [[ ! -t ${2-2} ]] || builtin printf '\033[?2026h\033[?2026l\033[?9l\033[?1000l\033[?1001l\033[?1002l\033[?1003l\033[?1005l\033[?1006l\033[?1015l\033[?1016l\033[?1004l\033[?2031l\033[?2048l\033[?5522l\033[?7727l\033[?9001l\033[2l\017\033(B\033[?25h' >&${2-2} ;;
  esac
  return "${1-0}"
}
__tset_repair_settle() {
  local entry=$__tset_repair_entry others=${PROMPT_COMMAND-}
  __tset_repair_next='__tset_repair $? 9'
  export -n __tset_repair_next
  others=${others/"$entry"[;$'\n']}
  others=${others%"$entry"}
  if [[ $others != "${PROMPT_COMMAND-}" && $others != *__tset_repair* ]]; then
    [[ -z $2 ]] || entry="($entry) && for _ in; do :; done"
    builtin printf -v PROMPT_COMMAND %s "${others:+$others$'\n'}$entry"
  fi
  __tset_repair "$1" 9
}
__tset_repair_entry='{ eval "${__tset_repair_next-(exit $?)}" && :; } 9>&2 2>/dev/null'
__tset_repair_next='__tset_repair_settle $? "$(trap -p DEBUG)"'
export -n __tset_repair_entry __tset_repair_next
export -nf __tset_repair __tset_repair_settle
[[ ${PROMPT_COMMAND[*]-} == *__tset_repair* ]] ||
  builtin printf -v PROMPT_COMMAND %s "$__tset_repair_entry${PROMPT_COMMAND:+$'\n'$PROMPT_COMMAND}" || :
fi
