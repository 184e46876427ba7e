if status is-interactive
function __tset_repair --on-event fish_prompt
  builtin test -t 2; or return 0
  switch "$TERM:$TERM_PROGRAM:$XTERM_VERSION"
    case 'xterm-kitty*' 'kitty*' 'foot*' 'alacritty*' 'xterm-ghostty*' 'ghostty*' 'wezterm*' 'iTerm*' 'rio*' 'xterm*:WezTerm:*' 'xterm*:iTerm.app:*' 'xterm*:vscode:*'
      builtin printf '\033[?2026h\033[?2026l\033[?9l\033[?1000l\033[?1001l\033[?1002l\033[?1003l\033[?1005l\033[?1006l\033[?1015l\033[?1016l\033[?1004l\033[?2031l\033[?2048l\033[?5522l\033[<99u\033[=0u\0337\033[>4m\033[>2m\033[>1m\033[>0m\0338\033[?7727l\033[?9001l\033[2l\017\033(B\033[?25h' >&2
    case 'tmux*' 'xterm*:XTerm*'
      builtin printf '\033[?2026h\033[?2026l\033[?9l\033[?1000l\033[?1001l\033[?1002l\033[?1003l\033[?1005l\033[?1006l\033[?1015l\033[?1016l\033[?1004l\033[?2031l\033[?2048l\033[?5522l\0337\033[>4m\033[>2m\033[>1m\033[>0m\0338\033[?7727l\033[?9001l\033[2l\017\033(B\033[?25h' >&2
    case 'screen*' 'rxvt*' 'putty*' 'st-*' 'mlterm*' 'linux*' 'xterm*' 'vte*' 'gnome*' 'konsole*' 'contour*' 'mintty*' 'ms-terminal*' 'vscode*' 'nsterm*' 'Apple_Terminal*' 'iterm*'
      builtin printf '\033[?2026h\033[?2026l\033[?9l\033[?1000l\033[?1001l\033[?1002l\033[?1003l\033[?1005l\033[?1006l\033[?1015l\033[?1016l\033[?1004l\033[?2031l\033[?2048l\033[?5522l\033[?7727l\033[?9001l\033[2l\017\033(B\033[?25h' >&2
  end
  # fish 3 asks for focus reports itself under tmux.
  if functions -q __fish_enable_focus
    __fish_enable_focus
  end
end
end
