# shellcheck shell=sh
# Mends what a dead program left, without reading from the terminal. The prompt hooks run it after a failure, as
#   sh mend.sh STATUS [NOW CHOSEN]
# NOW is the output of `stty -a`, and CHOSEN the same as the user last set it, or "unknown" if that could not be noted.
# Shells that were started before an upgrade call it too, so these words never change.
status=$1 now="$2 " chosen="$3 "

# In Emacs' shell mode, echo is off on purpose.
case ${TERM:-dumb}:$INSIDE_EMACS in dumb:* | *comint*) exit ;; esac

# The flags that raw mode switches off, and that the user did not.
lost=''
for flag in @FLAGS@; do
  case $chosen in *-"$flag"[[:space:]]*) continue ;; esac
  case $now in *-"$flag"[[:space:]]*) lost="$lost-$flag " ;; esac
done

# Where the user's choices are not known, one sign is not enough.
[ "$3" = unknown ] && case $lost in *'-echo -icanon '*) ;; *) lost='' ;; esac
mended=''
case $lost in
  @SIGNS@)
    mended=$(echo "${lost% }" | tr -d -)
    # shellcheck disable=SC2086 # Each flag is a word.
    stty $mended || mended=''
    ;;
esac

# Prints a line of its input. A server that has hung must not hold the prompt.
line_in_time() {
  { head -n 1 <&3 & } 3<&0
  reader=$!
  (sleep 0.5 && kill $reader) >/dev/null &
  wait $reader
  kill $!
}

# tmux says whether its pane is on the alternate screen. It forgets a screen that is left, so a buffer keeps that.
pane='' words='' keeps_screen=''
[ "$TMUX" ] && pane=$( (tmux display -p '#{?alternate_on,#{pane_tty} #{cursor_y},}' &) | line_in_time)
if [ "$pane" ] && [ "${pane% *}" = "$(tty)" ]; then
  words=$(tmux capture-pane -J -b tset \; capture-pane -J -p -E "${pane#* }" | grep '[[:alnum:]]' | tail -n 6)
else
  # With no such evidence, it takes a fatal signal or raw mode.
  case "$status:$mended" in @CRASHES@ | *icanon*) ;; *) keeps_screen=yes ;; esac
fi

case $TERM:${TERM_PROGRAM-$LC_TERMINAL}:${XTERM_VERSION-${KONSOLE_VERSION+Konsole}} in
  @TERMINALS@) leave='@SEQUENCES@' ;;
  *) keeps_screen=yes ;;
esac
# shellcheck disable=SC2059 # It is a format.
[ "$keeps_screen" ] || printf '@BEFORE_LEAVING@'"$leave"'@AFTER_LEAVING@'

[ "$mended" ] && printf '\n%s\n' "tset mended: stty $mended"
if [ "$words" ]; then
  echo 'Its screen ended like this. To see all of it: tmux show-buffer -b tset'
  printf '%s\n' "$words" | sed 's/^ */  | /; s/ *$//'
elif [ ! "$keeps_screen" ] && [ "$mended" != "${mended#*icanon}" ]; then
  echo 'If an error message has vanished, run the command again with 2>errors.txt.'
  echo 'Or see it now, in most terminals, until you press Enter:'
  printf '    %s\n' "@SHOW_AGAIN@"
fi
