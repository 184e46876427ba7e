if status is-interactive
function __tset_repair --on-event fish_prompt
  set -l dialect none
  switch "$TERM"
    case 'xterm*' 'tmux*' 'kitty*' 'ghostty*' 'foot*' 'alacritty*' 'wezterm*' 'contour*' 'rio*' 'vte*' 'gnome*' 'konsole*' 'iTerm*' 'iterm*' 'mintty*' 'ms-terminal*' 'vscode*' 'st-*'
      set dialect xterm
    case 'screen*' 'linux*' 'rxvt*' 'putty*' 'nsterm*' 'Apple_Terminal*' 'mlterm*'
      set dialect vt100
  end
  set -q TMUX; and string match -q 'screen*' -- "$TERM"; and set dialect xterm
  test -t 2 -a $dialect != none; or return 0
  if test $dialect = vt100 -o -n "$STY" -o "$TERM_PROGRAM" = Apple_Terminal
    printf '\033[?2026l\033[?9l\033[?1000l\033[?1001l\033[?1002l\033[?1003l\033[?1005l\033[?1006l\033[?1015l\033[?1016l\033[?1004l\033[?2031l\033[?2048l\033[2l\017\033(B\033[?25h' >&2
  else
    printf '\033[?2026l\033[?9l\033[?1000l\033[?1001l\033[?1002l\033[?1003l\033[?1005l\033[?1006l\033[?1015l\033[?1016l\033[?1004l\033[?2031l\033[?2048l\0337\033[<99u\033[=0u\0338\0337\033[>4;0m\0338\033[2l\017\033(B\033[?25h' >&2
  end
  # fish 3 asks for focus reports itself under tmux.
  if functions -q __fish_enable_focus
    __fish_enable_focus
  end
end
end
