if [[ -o interactive ]]; then
__tset_repair_fix() {
  local node=@NODE@
  [[ -x $node ]] || node=node
  NODE_OPTIONS= command "$node" @TSET@ --fix --brief 2>/dev/null || :
}
__tset_repair() {
  { local ended=$?; emulate -L zsh; setopt no_xtrace no_err_return; } 2>/dev/null
  ((${#__tset_repair_ran})) || ended=0
  typeset -ga __tset_repair_ran=()
  case $ended in
    129|131|132|133|134|135|136|137|139|142|143|152|153|159|255)
      [[ ! -t 2 || ${TERM-dumb} == dumb ]] || __tset_repair_fix >&2 ;;
  esac
  case ${TERM-}:${TERM_PROGRAM-}:${XTERM_VERSION-} in
    xterm-kitty*|kitty*|foot*|alacritty*|xterm-ghostty*|ghostty*|wezterm*|rio*|xterm*:WezTerm:*|xterm*:vscode:*)
      [[ ! -t 2 ]] || builtin printf '\033[?2026h\033[?2026l\033[?9l\033[?1000l\033[?1001l\033[?1002l\033[?1003l\033[?1005l\033[?1006l\033[?1015l\033[?1016l\033[?1004l\033[?2031l\033[?2033l\033[?2048l\033[?5522l\033[<99u\033[=0u\0337\033[>4m\033[>2m\033[>1m\033[>0m\0338\033[?7727l\033[?9001l\033[2l\017\033(B\033[?25h' >&2 ;;
    tmux*|xterm*:XTerm*)
      [[ ! -t 2 ]] || builtin printf '\033[?2026h\033[?2026l\033[?9l\033[?1000l\033[?1001l\033[?1002l\033[?1003l\033[?1005l\033[?1006l\033[?1015l\033[?1016l\033[?1004l\033[?2031l\033[?2033l\033[?2048l\033[?5522l\0337\033[>4m\033[>2m\033[>1m\033[>0m\0338\033[?7727l\033[?9001l\033[2l\017\033(B\033[?25h' >&2 ;;
    screen*|iTerm*|rxvt*|putty*|st-*|mlterm*|linux*|xterm*:iTerm.app:*|xterm*|vte*|gnome*|konsole*|contour*|mintty*|ms-terminal*|vscode*|nsterm*|Apple_Terminal*|iterm*)
      [[ ! -t 2 ]] || builtin printf '\033[?2026h\033[?2026l\033[?9l\033[?1000l\033[?1001l\033[?1002l\033[?1003l\033[?1005l\033[?1006l\033[?1015l\033[?1016l\033[?1004l\033[?2031l\033[?2033l\033[?2048l\033[?5522l\033[?7727l\033[?9001l\033[2l\017\033(B\033[?25h' >&2 ;;
  esac
  return 0
}
__tset_repair_note() {
  { typeset -ga __tset_repair_ran=(1); } 2>/dev/null
}
__tset_repair_install() {
  emulate -L zsh
  typeset -ga precmd_functions preexec_functions __tset_repair_ran
  precmd_functions=(__tset_repair "${(@)precmd_functions:#__tset_repair}")
  preexec_functions=(__tset_repair_note "${(@)preexec_functions:#__tset_repair_note}")
}
__tset_repair_install
unfunction __tset_repair_install
fi
