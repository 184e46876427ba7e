// Troubles with what is shown.
import { cause, type Symptom } from './symptom.ts';

export const screenSymptoms: readonly Symptom[] = [
  {
    id: 'messed-up',
    title: 'The terminal misbehaves after a program has ended',
    said: `terminal is messed up | terminal is broken | terminal is garbled | terminal broken after a crash
      | fix my terminal | reset the terminal | terminal is weird after ssh disconnect | shell is messed up
      | terminal not working | terminal is weird | terminal is weird after a program exits
      | terminal is unusable | terminal is corrupted | shell broken after ctrl-c
      | terminal is broken after exiting vim`,
    causes: [
      cause(
        'A program, or a lost ssh connection, left its own settings behind.',
        'This mends them, and keeps the screen. If Enter is dead, press Ctrl-J before and after it:',
        'tset --fix',
      ),
      'no-echo',
      'raw-input',
      'staircase',
      'line-drawing',
      'mouse-reports',
      'kitty-keyboard',
      'alternate-screen',
      'cursor-hidden',
    ],
  },
  {
    id: 'frozen',
    title: 'The terminal is frozen',
    said: `terminal is frozen | frozen | frozen after ctrl-s | I pressed ctrl-s | nothing works after ctrl-s
      | terminal does not respond | can't type anything | keyboard not working in the terminal | unfreeze
      | terminal does not accept input | screen does not update | froze when I saved with ctrl-s
      | terminal is stuck | terminal does not react to keys | no reaction to input`,
    causes: [
      cause('Ctrl-S, which saves in other programs, pauses output here.', 'Press Ctrl-Q.'),
      cause('An ssh connection has died.', 'Press Enter, then ~ and then a full stop.'),
      cause('A program left the terminal deaf or blind.', 'In another terminal, run:', 'tset --fix --tty'),
      'output-stopped',
      'open-string',
      'frozen-screen',
      'keyboard-locked',
    ],
  },
  {
    id: 'ssh-hangs',
    title: 'An ssh session hangs, or drops when idle',
    said: `ssh session is frozen | ssh freezes when idle | exit a dead ssh session | ssh frozen after sleep
      | ssh hangs | ssh connection is stuck`,
    messages: 'client_loop send disconnect Broken pipe | packet_write_wait Connection to',
    causes: [
      cause(
        'The connection has died, and ssh has not noticed.',
        'Press Enter, then ~ and then a full stop. To keep it alive, add to ~/.ssh/config:',
        'ServerAliveInterval 30',
      ),
      cause('Ctrl-S has paused output.', 'Press Ctrl-Q.'),
    ],
  },
  {
    id: 'unfinished-command',
    title: 'The prompt is only > or dquote>, and no command runs',
    said: 'stuck at a > prompt | prompt is a greater than sign | dquote | stuck in quote | heredoc prompt',
    looks: /^(?:d?quote|heredoc|cmdsubst)>$/,
    causes: [cause('The shell is waiting for the end of a quotation, a bracket or a here-document.', 'Press Ctrl-C.')],
  },
  {
    id: 'in-a-pager',
    title: 'The screen ends with (END) or a colon, and there is no prompt',
    said: `stuck at (END) | stuck in git log | can't exit the pager | exit git diff | stuck in less | exit man page
      | (END) | can't exit git`,
    looks: /^\(END\)$/,
    causes: [cause('A pager, usually less, is showing the output.', 'Press q.')],
  },
  {
    id: 'staircase',
    said: `staircase output | output is diagonal | lines drift to the right | each line is indented more
      | no carriage return | new line does not return to the left margin
      | each line starts where the previous ended | staircase | prompts on the same line
      | output is shifted to the right | each line starts further right
      | newline does not go back to the first column | newline does not go to the start of the line
      | output is indented weirdly | line feed without carriage return | output steps across the screen
      | prompt drifts to the right`,
    causes: [
      'staircase',
      cause(
        'Another program, such as ssh -t or sudo, has the terminal raw while this one prints.',
        'It ends when that program does. Run them one after the other.',
      ),
    ],
  },
  {
    id: 'sudo-staircase',
    title: 'Output is a staircase, but only while sudo runs',
    said: 'staircase with sudo | sudo output is indented | sudo messes up newlines | use_pty | sudo piped output is misaligned',
    causes: [
      cause(
        "Nothing is broken. sudo's use_pty makes the terminal raw while it runs, and other jobs print meanwhile.",
        'Let one finish first, or put the whole pipeline under sudo:',
        "sudo sh -c 'ONE | OTHER'",
      ),
      'staircase',
    ],
  },
  {
    id: 'line-drawing',
    said: `garbage after cat of a binary file | printed a binary file | letters turned into symbols
      | prompt is hieroglyphs | everything is line drawing characters | cat /dev/urandom | text is garbage
      | lowercase letters are symbols | garbage after cat of an image | prompt is symbols after cat
      | garbage after printing an executable | prompt is garbage characters
      | binary output messed up the terminal | curl of a binary file | everything I type is garbage
      | garbled after cat | symbols after viewing a binary`,
    looks: /[\u2409-\u240d\u2424\u23ba-\u23bd]|\u2592[\u2500-\u253c]/,
    causes: ['line-drawing', 'national-characters', 'not-utf8'],
  },
  {
    id: 'boxes-as-letters',
    title: 'Lines and boxes are drawn as letters, such as lqqqk',
    said: `lqqqk | borders are letters | boxes are drawn with q and x | line drawing not working | borders are garbage
      | ncurses borders are wrong in putty | pane borders are x`,
    looks: /^[lmt]?q{3,}[jklmnqtuvwx]*$|^[lmt]q+[kju]$/,
    causes: [
      cause(
        'The program switched to the line-drawing set, where l, q and k are a corner, a line and a corner. PuTTY and some others ignore that in UTF-8.',
        'Have ncurses send Unicode lines:',
        'export NCURSES_NO_UTF8_ACS=1',
      ),
      'wrong-type',
      'ascii-locale',
    ],
  },
  {
    id: 'mis-decoded',
    title: 'Each accented letter comes out as two or three odd ones',
    said: `mojibake | accented letters are garbage | wrong encoding | accents show as two characters
      | utf-8 is garbled | unicode not displayed correctly | apostrophes are garbage
      | special characters are garbled | quotes show as garbage | unicode is broken`,
    causes: [
      'not-utf8',
      cause(
        'If it is so in one file only, that file was converted to UTF-8 twice.',
        'This prints it as it was:',
        'iconv -f UTF-8 -t WINDOWS-1252 FILE',
      ),
      'ascii-locale',
    ],
  },
  {
    id: 'ascii-locale',
    title: 'Accented letters show as ?, or as numbers',
    said: `accented letters show as question marks | question marks in file names | file names show \\303\\251
      | \\303\\251 | can't type accented letters | unicode shows as question marks
      | question marks instead of characters | unicode not working | can't display chinese characters`,
    messages:
      "ascii codec can't encode character | ascii codec can't decode byte | need UTF-8 locale | needs a UTF-8 native locale",
    looks: /^[\w. ]*\ufffd[\w.\ufffd ]*$/,
    causes: [
      'ascii-locale',
      'missing-locale',
      cause('The text itself is in another encoding.', 'Convert it:', 'iconv -f LATIN1 -t UTF-8 FILE'),
      'eighth-bit',
    ],
  },
  {
    id: 'tmux-not-utf8',
    said: 'accented letters show as underscores | underscores instead of characters | unicode not working in tmux | icons are underscores',
    causes: ['tmux-not-utf8', 'ascii-locale'],
  },
  {
    id: 'missing-glyphs',
    title: 'Icons in the prompt show as empty boxes',
    said: `icons show as boxes | powerline symbols are missing | nerd font icons not shown | squares in the prompt
      | emoji not shown | icons are question marks | boxes instead of symbols | font is missing glyphs`,
    causes: [
      cause(
        "The emulator's font lacks those characters.",
        "Install a font that has them, such as a Nerd Font, on the computer in front of you, and choose it in the emulator's settings.",
      ),
      'ascii-locale',
      'tmux-not-utf8',
    ],
  },
  {
    id: 'wide-characters',
    title: 'Emoji push columns or the cursor out of line',
    said: 'emoji are misaligned | cursor is in the wrong place after an emoji | emoji width | wide characters overlap',
    causes: [
      cause(
        'The program and the emulator disagree on whether a character takes one column or two.',
        'Update both, and tmux if it is between them. In a prompt, use another character.',
      ),
      'ascii-locale',
    ],
  },
  {
    id: 'codes-in-pager',
    title: 'A pager or a log shows ESC[31m in place of colour',
    said: `ESC[31m | less shows ESC[31m | git diff shows escape codes | colour codes in the pager | escape codes in a log file
      | remove colour codes | ansi codes are shown instead of colours | man pages show garbage | less shows no colour`,
    looks: /^(?:ESC\[[\d;]*m[^\n]*)$/,
    causes: [
      cause('less shows control characters as text unless it is told otherwise.', 'Use less -R, or:', 'export LESS=-R'),
      cause(
        'A program wrote its colours into a file.',
        'Run it with NO_COLOR=1, or take them out:',
        "perl -pe 's/\\e\\[[0-9;]*[mK]//g' FILE",
      ),
    ],
  },
  {
    id: 'echo-prints-codes',
    title: 'A script prints \\e[31m or \\033[31m as text',
    said: 'echo prints \\033[31m literally | echo -e not working | script prints colour codes literally | echo does not interpret escape codes',
    causes: [
      cause(
        'Shells differ on whether echo reads backslashes.',
        'printf always does:',
        "printf '\\033[31mred\\033[0m\\n'",
      ),
    ],
  },
  {
    id: 'no-colour',
    title: 'There is no colour, or too little',
    said: `no colour | colours not working | everything is black and white | only 8 colours | 256 colours not working
      | lost colours over ssh | no syntax highlighting | colours are missing | monochrome | ls is not coloured
      | prompt has no colour | grey only | no colour in tmux | no colour after su`,
    causes: [
      'weak-type',
      cause(
        'The program was not asked for colour, or NO_COLOR is set.',
        'Look at printenv NO_COLOR, and try an option such as:',
        'ls --color=auto',
      ),
      'unknown-type',
      'tmux-weak-type',
    ],
  },
  {
    id: 'no-colour-in-pipe',
    title: 'Colour is lost in a pipe or a file',
    said: `no colour when piped | colours are lost with tee | keep colours when redirecting
      | output is different in a pipe | no colour when piped into less`,
    causes: [
      cause(
        'Programs ask whether their output is a terminal (isatty), and are plain if it is not.',
        'Most have an option such as --color=always, or obey:',
        'FORCE_COLOR=1 CLICOLOR_FORCE=1 PROGRAM',
      ),
    ],
  },
  {
    id: 'colours-off',
    title: "A theme's colours are slightly off",
    said: `colours are wrong in tmux | true colour not working | colours look washed out
      | colorscheme looks different | 24-bit colour | vim colours are different | theme looks wrong
      | colours are wrong | colours are different in tmux`,
    causes: [
      'tmux-true-colour',
      cause(
        'Programs use true colour only if COLORTERM says so, and ssh and sudo drop that variable.',
        'If your emulator has true colour:',
        'export COLORTERM=truecolor',
      ),
      'tmux-weak-type',
      'weak-type',
    ],
  },
  {
    id: 'no-italics',
    title: 'Italics are reversed or missing',
    said: 'italics not working | italics are reversed | italics show as highlighted | no italics in tmux',
    causes: ['tmux-weak-type', 'weak-type', cause('The font has no italic face.', 'Choose one that has.')],
  },
  {
    id: 'text-attributes',
    said: `all text is red | text colour is stuck | stuck in bold | everything is bold | everything is underlined
      | colour does not reset | text is blinking | text stays red | text turned red
      | colour bleeds into the prompt | everything I type is red | everything is red | prompt stays coloured
      | text colour changed after a script | text stays underlined | stays bold after a program exits`,
    causes: ['text-attributes', 'changed-colours'],
  },
  {
    id: 'changed-colours',
    said: 'background colour changed | palette is wrong | background stays after a program exits | restore the default colours',
    causes: ['changed-colours', 'reverse-video', 'text-attributes'],
  },
  {
    id: 'reverse-video',
    said: 'colours are inverted | screen is inverted | foreground and background are swapped | reverse video',
    causes: ['reverse-video', 'text-attributes'],
  },
  {
    id: 'cursor-hidden',
    said: `cursor is missing | no cursor | can't see the cursor | cursor is invisible | get the cursor back
      | blinking cursor is missing | cursor is missing after an interrupt`,
    causes: ['cursor-hidden', 'lost-colours'],
  },
  {
    id: 'cursor-shape',
    said: 'cursor shape changed | cursor is a block after vim | cursor stays a bar | cursor is an underline | cursor does not blink',
    causes: ['cursor-shape'],
  },
  {
    id: 'no-scrollback',
    title: 'You cannot scroll back, or the wheel walks through your history',
    said: `can't scroll up | no scrollback | scroll wheel goes through command history | scrollback is missing
      | scrolling not working | scroll wheel sends arrow keys | can't scroll in tmux
      | stuck in the alternate screen | scrolling shows previous commands | mouse wheel shows previous commands
      | can't see earlier output | scroll wheel does not scroll`,
    causes: [
      'alternate-screen',
      cause(
        'tmux and screen keep the scrollback themselves.',
        "Press the prefix key and [ to scroll, and q to leave. For tmux's wheel:",
        'tmux set -g mouse on',
      ),
      'mouse-reports',
    ],
  },
  {
    id: 'screen-not-restored',
    title: "An editor's or pager's screen stays, or vanishes, when it ends",
    said: `vim content stays on the screen after exit | screen is not restored after exit | less clears the screen on exit
      | output disappears when I quit less | man page disappears on exit`,
    causes: [
      cause(
        'Programs draw on the alternate screen, which vanishes when they end, if the type has one.',
        'To keep what less showed, use less -X. To have it vanish in GNU screen, add to ~/.screenrc:',
        'altscreen on',
      ),
      'weak-type',
    ],
  },
  {
    id: 'wrong-size',
    said: `lines wrap in the wrong place | vim uses only part of the window | wrong terminal size | stuck at 80x24
      | window size not updated after resize | wraps at 80 columns | wraps too early | wrong width in docker
      | only half the screen is used | serial console size | messed up after resize
      | wrong number of rows and columns | does not fill the window | does not use the whole screen
      | does not resize | editor is in a small corner | terminal thinks it is smaller | only 24 lines
      | terminal width is wrong | wrong width | size is not detected | wraps before the edge`,
    causes: ['wrong-size', 'stale-size-variables', 'prompt-width', 'side-margins'],
  },
  {
    id: 'prompt-width',
    said: `long command overwrites the prompt | line wraps onto itself | long lines wrap on the same line
      | overwrites itself | history leaves characters behind | prompt is garbled when I scroll through history
      | cursor is in the wrong place | coloured prompt breaks wrapping | PS1 wrapping
      | long commands do not wrap | text overlaps when editing a command | part of the previous command stays
      | typing wraps to the start of the same line | prompt gets overwritten | ctrl-a goes to the wrong place
      | prompt is eaten by backspace | line editing is garbled with long commands
      | history search garbles the line | prompt is repeated on resize
      | bits of old commands stay on the line in history | prompt is messed up with a long command`,
    causes: ['prompt-width', 'wrong-size', 'ascii-locale', 'no-wrap'],
  },
  {
    id: 'no-wrap',
    said: 'output does not wrap | lines are cut at the right edge | wrapping is off | text piles up in the last column',
    causes: ['no-wrap', 'wrong-size'],
  },
  {
    id: 'scroll-region',
    said: 'only part of the screen scrolls | output is stuck in a few lines | top lines do not scroll | output is stuck at the bottom line',
    causes: ['scroll-region', 'wrong-size', 'status-line'],
  },
  {
    id: 'tab-stops',
    said: 'tabs are misaligned | columns do not line up | tab width is wrong | ls columns are misaligned',
    causes: ['tab-stops'],
  },
  {
    id: 'redraw',
    title: 'A full-screen program leaves scraps of old text',
    said: `vim leaves artifacts | screen is not redrawn | leftover characters when scrolling in vim
      | display glitches in htop | rendering is garbled in tmux | screen is garbled in vim
      | nano display is messed up`,
    causes: [
      cause('Another program printed over it.', 'Press Ctrl-L, which redraws most programs.'),
      'wrong-type',
      'wrong-size',
      'ascii-locale',
    ],
  },
  {
    id: 'no-final-newline',
    title: 'Output ends with a highlighted %, or runs into the prompt',
    said: 'percent sign at the end of output | % after output | prompt is on the same line as the output | no newline before the prompt',
    causes: [
      cause(
        'Nothing is broken. The output did not end with a newline, which zsh marks with %.',
        'Print one:',
        'PROGRAM; echo',
      ),
    ],
  },
  {
    id: 'crlf',
    title: 'The lines of a file end with ^M',
    said: '^M at the end of lines | ^M in a file | ^M in git diff | windows line endings | crlf | ^M in vim | ^M in the output of ssh -t',
    messages: "^M bad interpreter | $'\\r': command not found",
    causes: [
      cause(
        'The file has Windows line endings: a carriage return before each newline.',
        'Take them out:',
        "tr -d '\\r' <FILE >NEWFILE",
      ),
      cause(
        'It was captured through a terminal, as by ssh -t or docker -t, whose driver adds them.',
        'Leave out -t when you capture output.',
      ),
    ],
  },
  {
    id: 'buffered-output',
    title: 'Output comes late or in bursts when it goes to a pipe or a file',
    said: `output is delayed when piped | output is buffered | no output until the program ends
      | tail -f with grep shows nothing | print does not appear immediately
      | nothing in the log until it finishes | flush stdout | no output through tee | output comes in chunks
      | output comes all at once at the end | docker logs show no python output`,
    causes: [
      cause(
        'Programs write a line at a time to a terminal, and some kilobytes at a time to anything else.',
        'Use python -u, grep --line-buffered or fflush, or:',
        'stdbuf -oL PROGRAM',
      ),
    ],
  },
  {
    id: 'bell',
    title: 'The terminal beeps or flashes',
    said: 'terminal beeps | disable the bell | beep on tab | terminal flashes | beep on backspace',
    causes: [
      cause(
        'The line editor rings the bell when a key can do nothing.',
        'In zsh, run unsetopt beep. For bash, add to ~/.inputrc:',
        'set bell-style none',
      ),
    ],
  },
  {
    id: 'stale-title',
    title: "The window's title is stuck",
    said: 'window title is stuck | title is wrong after ssh | tab title does not reset | thanks for flying vim',
    causes: [
      cause('A program set the title, and nothing has set it since.', 'Set another:', "printf '\\033]0;terminal\\007'"),
    ],
  },
  {
    id: 'serial-garbage',
    title: 'A serial console shows only garbage',
    said: `serial console shows garbage | wrong baud rate | uart prints garbage | garbage in minicom
      | serial port receives nothing`,
    causes: [
      cause(
        'The two ends run at different speeds, or disagree on parity.',
        "Set your serial program to the device's speed, most often 115200 or 9600, with 8 bits and no parity.",
      ),
      'receiver-off',
    ],
  },
];
