if [[ -o interactive ]]; then
__tset_repair() {
  local last_status=$? dialect=none
  case ${TERM-} in
    xterm*|tmux*|kitty*|ghostty*|foot*|alacritty*|wezterm*|contour*|rio*|vte*|gnome*|konsole*|iTerm*|iterm*|mintty*|ms-terminal*|vscode*|st-*) dialect=xterm ;;
    screen*|linux*|rxvt*|putty*|nsterm*|Apple_Terminal*|mlterm*) dialect=vt100 ;;
  esac
  case ${TMUX:+tmux}:${TERM-} in tmux:screen*) dialect=xterm ;; esac
  [ -t 2 ] || dialect=none
  case $dialect:${STY:+screen}:${TERM_PROGRAM-} in
    none:*) ;;
    vt100:*|*:screen:*|*:Apple_Terminal) printf '\033[?2026l\033[?9l\033[?1000l\033[?1001l\033[?1002l\033[?1003l\033[?1005l\033[?1006l\033[?1015l\033[?1016l\033[?1004l\033[?2031l\033[?2048l\033[2l\017\033(B\033[?25h' >&2 ;;
    *) printf '\033[?2026l\033[?9l\033[?1000l\033[?1001l\033[?1002l\033[?1003l\033[?1005l\033[?1006l\033[?1015l\033[?1016l\033[?1004l\033[?2031l\033[?2048l\0337\033[<99u\033[=0u\0338\0337\033[>4;0m\0338\033[2l\017\033(B\033[?25h' >&2 ;;
  esac
  return 0
}
typeset -ga precmd_functions
precmd_functions=(__tset_repair "${(@)precmd_functions:#__tset_repair}")
fi
