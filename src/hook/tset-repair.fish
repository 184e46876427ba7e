# tset-repair's prompt hook for fish. It never reads from the terminal.
if status is-interactive
    set -g __tset_mend (status dirname)/mend.sh

    # fish puts the driver right before any hook runs, so there is no sign to see there. tmux can still be asked.
    function __tset_after_command --on-event fish_postexec
        set -l ended $status
        builtin test $ended != 0 -a -t 2; or return 0
        if builtin contains -- $ended @CRASH_STATUSES@; or set -q TMUX
            /bin/sh $__tset_mend $ended <&2 >&2 2>/dev/null
        end
    end

    function __tset_hook --on-event fish_prompt
        set -l ended $status
        set -l program $TERM_PROGRAM $LC_TERMINAL
        set -l emulator $XTERM_VERSION
        set -q KONSOLE_VERSION; and set -a emulator Konsole
        set -l keys
        builtin test -t 2; or return 0
        switch "$TERM:$program[1]:$emulator[1]:$ended"
            case @TERMINALS@; set keys '@SEQUENCES@'
            case '*'; return 0
        end
        builtin printf "$keys"'@REPORTS_OFF@' >&2
        # fish 3 asks for focus reports itself under tmux.
        functions -q __fish_enable_focus; and __fish_enable_focus
    end
end
