if [[ $- == *i* ]]; then
__tset_repair_fix() {
  local node=@NODE@
  [[ -x $node ]] || node=node
  NODE_OPTIONS= command "$node" @TSET@ --fix --brief 2>/dev/null || :
}
__tset_repair() {
  case ${__tset_repair[0]-} in
    129|131|132|133|134|135|136|137|139|142|143|152|153|159|255)
      [[ ! -t ${2-2} || ${TERM-dumb} == dumb ]] || __tset_repair_fix >&${2-2} ;;
  esac
  case ${TERM-}:${TERM_PROGRAM-}:${XTERM_VERSION-} in
    xterm-kitty*|kitty*|foot*|alacritty*|xterm-ghostty*|ghostty*|wezterm*|rio*|xterm*:WezTerm:*|xterm*:vscode:*)
      [[ ! -t ${2-2} ]] || builtin printf '\033[?2026h\033[?2026l\033[?9l\033[?1000l\033[?1001l\033[?1002l\033[?1003l\033[?1005l\033[?1006l\033[?1015l\033[?1016l\033[?1004l\033[?2031l\033[?2033l\033[?2048l\033[?5522l\033[<99u\033[=0u\0337\033[>4m\033[>2m\033[>1m\033[>0m\0338\033[?7727l\033[?9001l\033[2l\017\033(B\033[?25h' >&${2-2} ;;
    tmux*|xterm*:XTerm*)
      [[ ! -t ${2-2} ]] || builtin printf '\033[?2026h\033[?2026l\033[?9l\033[?1000l\033[?1001l\033[?1002l\033[?1003l\033[?1005l\033[?1006l\033[?1015l\033[?1016l\033[?1004l\033[?2031l\033[?2033l\033[?2048l\033[?5522l\0337\033[>4m\033[>2m\033[>1m\033[>0m\0338\033[?7727l\033[?9001l\033[2l\017\033(B\033[?25h' >&${2-2} ;;
    screen*|iTerm*|rxvt*|putty*|st-*|mlterm*|linux*|xterm*:iTerm.app:*|xterm*|vte*|gnome*|konsole*|contour*|mintty*|ms-terminal*|vscode*|nsterm*|Apple_Terminal*|iterm*)
      [[ ! -t ${2-2} ]] || builtin printf '\033[?2026h\033[?2026l\033[?9l\033[?1000l\033[?1001l\033[?1002l\033[?1003l\033[?1005l\033[?1006l\033[?1015l\033[?1016l\033[?1004l\033[?2031l\033[?2033l\033[?2048l\033[?5522l\033[?7727l\033[?9001l\033[2l\017\033(B\033[?25h' >&${2-2} ;;
  esac
  return "${1-0}"
}
__tset_repair_settle() {
  local entry=$__tset_repair_entry note=$__tset_repair_note others=${PROMPT_COMMAND-}
  local first="{ $entry; } $note"
  __tset_repair_next='__tset_repair $? 9'
  export -n __tset_repair_next
  others=${others/"$first"[;$'\n']}
  others=${others%"$first"}
  if [[ $others != "${PROMPT_COMMAND-}" && $others != *__tset_repair* ]]; then
    [[ -z $2 ]] || entry="($entry) && for _ in; do :; done"
    builtin printf -v PROMPT_COMMAND '{\n%s\n} %s' "${others:+$others$'\n'}$entry" "$note"
  fi
  __tset_repair "$1" 9
}
__tset_repair=(0 0)
__tset_repair_count='\#000'
__tset_repair_note='2>&"$((__tset_repair[0]=__tset_repair[1]==${__tset_repair_count@P}+$??0:$?,__tset_repair[1]=${__tset_repair_count@P}+$?,2))"'
((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 404)) || __tset_repair_note='2>&"$((__tset_repair[0]=__tset_repair[1]==+$??0:$?,__tset_repair[1]=+$?,2))"'
__tset_repair_entry='{ eval "${__tset_repair_next-(exit $?)}" && :; } 9>&2 2>/dev/null'
__tset_repair_next='__tset_repair_settle $? "$(trap -p DEBUG)"'
export -n __tset_repair_count __tset_repair_note __tset_repair_entry __tset_repair_next
export -nf __tset_repair __tset_repair_fix __tset_repair_settle
[[ ${PROMPT_COMMAND[*]-} == *__tset_repair* ]] ||
  builtin printf -v PROMPT_COMMAND %s "{ $__tset_repair_entry; } $__tset_repair_note${PROMPT_COMMAND:+$'\n'$PROMPT_COMMAND}" || :
fi
