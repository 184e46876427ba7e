if status is-interactive
function __tset_repair_fix --on-event fish_postexec
  builtin contains -- $status 129 131 132 133 134 135 136 137 139 142 143 152 153 159 255; or return 0
  builtin test -t 2 -a "$TERM" != dumb; or return 0
  set -l node @NODE@
  builtin test -x $node; or set node (command -s node); or return 0
  NODE_OPTIONS= command "$node" @TSET@ --fix --brief >&2 2>/dev/null
end
function __tset_repair --on-event fish_prompt
  builtin test -t 2; or return 0
  switch "$TERM:$TERM_PROGRAM:$XTERM_VERSION"
    case 'xterm-kitty*' 'kitty*' 'foot*' 'alacritty*' 'xterm-ghostty*' 'ghostty*' 'wezterm*' 'rio*' 'xterm*:WezTerm:*' 'xterm*:vscode:*'
      builtin printf '\033[?2026h\033[?2026l\033[?9l\033[?1000l\033[?1001l\033[?1002l\033[?1003l\033[?1005l\033[?1006l\033[?1015l\033[?1016l\033[?1004l\033[?2031l\033[?2033l\033[?2048l\033[?5522l\033[<99u\033[=0u\0337\033[>4m\033[>2m\033[>1m\033[>0m\0338\033[?7727l\033[?9001l\033[2l\017\033(B\033[?25h' >&2
    case 'tmux*' 'xterm*:XTerm*'
      builtin printf '\033[?2026h\033[?2026l\033[?9l\033[?1000l\033[?1001l\033[?1002l\033[?1003l\033[?1005l\033[?1006l\033[?1015l\033[?1016l\033[?1004l\033[?2031l\033[?2033l\033[?2048l\033[?5522l\0337\033[>4m\033[>2m\033[>1m\033[>0m\0338\033[?7727l\033[?9001l\033[2l\017\033(B\033[?25h' >&2
    case 'screen*' 'iTerm*' 'rxvt*' 'putty*' 'st-*' 'mlterm*' 'linux*' 'xterm*:iTerm.app:*' 'xterm*' 'vte*' 'gnome*' 'konsole*' 'contour*' 'mintty*' 'ms-terminal*' 'vscode*' 'nsterm*' 'Apple_Terminal*' 'iterm*'
      builtin printf '\033[?2026h\033[?2026l\033[?9l\033[?1000l\033[?1001l\033[?1002l\033[?1003l\033[?1005l\033[?1006l\033[?1015l\033[?1016l\033[?1004l\033[?2031l\033[?2033l\033[?2048l\033[?5522l\033[?7727l\033[?9001l\033[2l\017\033(B\033[?25h' >&2
  end
  # fish 3 asks for focus reports itself under tmux.
  if functions -q __fish_enable_focus
    __fish_enable_focus
  end
end
end
