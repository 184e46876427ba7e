# tset-repair's prompt hook for zsh. It never reads from the terminal.
[[ -o interactive ]] || return 0

__tset_hook() {
  { local ended=$? keys; emulate -L zsh; setopt no_xtrace no_err_return no_hash_list_all; } 2>/dev/null
  [[ -t 2 ]] || return 0
  # An empty line keeps the last status.
  [[ -n $__tset_ran ]] || ended=0
  # Before the first command, only the table of hashed programs shows that a start-up file may have run stty.
  (($#__tset_ran == 0 && $+commands[stty])) && __tset_ran=(stty)
  if ((ended == 0)); then
    # If you have just run stty, the driver is as you want it. zsh itself switches echo and icanon on again.
    [[ $__tset_ran != *stty* ]] || typeset -g __tset_chosen=${${"$(exec stty -a <&2 2>/dev/null)"/-icanon}/-echo }
  else
    local now="$(exec stty -a <&2 2>/dev/null)"
    case "$ended:$now " in
      @CRASHES@ | @SIGNS@) /bin/sh $__tset_mend $ended "$now" "$__tset_chosen" <&2 >&2 2>/dev/null ;;
    esac
  fi
  __tset_ran=('')
  case $TERM:${TERM_PROGRAM-$LC_TERMINAL}:${XTERM_VERSION-${KONSOLE_VERSION+Konsole}}:$ended in
    @TERMINALS@) keys='@SEQUENCES@' ;;
    *) return 0 ;;
  esac
  builtin printf "$keys"'@REPORTS_OFF@' >&2
  return 0
}

__tset_note_command() {
  { typeset -ga __tset_ran=("$3"); } 2>/dev/null
}

# zsh skips the other hooks after one that fails, so these go first.
__tset_install() {
  emulate -L zsh
  typeset -g __tset_mend=${${(%):-%x}:a:h}/mend.sh
  typeset -ga precmd_functions preexec_functions __tset_ran
  precmd_functions=(__tset_hook ${precmd_functions:#__tset_hook})
  preexec_functions=(__tset_note_command ${preexec_functions:#__tset_note_command})
}
__tset_install
unfunction __tset_install
