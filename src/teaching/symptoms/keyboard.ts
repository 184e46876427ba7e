// Troubles with keys, the mouse and pasting.
import { cause, type Symptom } from './symptom.ts';

export const keyboardSymptoms: readonly Symptom[] = [
  {
    id: 'no-echo',
    said: `can't see what I type | typing is invisible | typed text not shown | no echo | typing blind
      | input is hidden | nothing appears when I type but commands still run | keystrokes not displayed
      | echo is off | typing is invisible after ctrl-c | typing is invisible after a password prompt
      | terminal does not show what I type | can't see my commands | can't see input
      | typed characters are not echoed | commands are invisible | input is not shown
      | can't see the characters I enter | turn echo back on | keys work but letters are not shown`,
    causes: ['no-echo', 'text-attributes', 'lost-colours'],
  },
  {
    id: 'hidden-password',
    title: 'Nothing appears while you type a password',
    said: `password not shown | can't type my password | no asterisks for the sudo password | password is invisible
      | nothing appears when I type the password | keyboard not working at the password prompt`,
    causes: [
      cause(
        'Nothing is broken. The program switches echo off, so that nobody can read the password or its length.',
        'Type it blind and press Enter. Ctrl-U starts it again.',
      ),
    ],
  },
  {
    id: 'backspace-fails',
    title: 'Backspace does not erase, or prints ^H or ^?',
    said: `backspace not working | backspace prints ^H | backspace prints garbage | can't erase characters | ^H
      | backspace does not delete | can't delete what I type | backspace adds characters
      | backspace and delete are swapped`,
    causes: ['erase-mismatch', 'key-disabled', 'raw-input', 'erase-not-shown', 'unknown-type'],
    key: 'Backspace',
  },
  {
    id: 'backspace-moves-right',
    title: 'Backspace types a space, or moves to the right',
    said: 'backspace prints a space | backspace moves the cursor forward | backspace moves right',
    causes: ['unknown-type', 'no-terminfo', 'wrong-type'],
  },
  {
    id: 'erase-not-shown',
    said: 'backspace leaves letters on the screen | deleted characters stay visible | backspace prints backslash',
    causes: ['erase-not-shown', 'unknown-type'],
  },
  {
    id: 'utf8-erase',
    said: 'backspace leaves half an accented letter | backspace twice for unicode characters | erase multibyte',
    causes: ['utf8-erase'],
  },
  {
    id: 'arrows-type-text',
    title: 'The arrow keys type ^[[A, and bring back no command',
    said: `arrow keys print ^[[A | arrow keys not working | arrow keys print garbage | arrow keys print letters
      | ^[[A | up arrow shows no history | can't recall the previous command | up key prints escape codes
      | arrows in the repl | can't move the cursor with the arrow keys | left arrow prints ^[[D
      | history not working`,
    causes: [
      'no-line-editor',
      cause(
        'The program that is reading has no line editor, as with cat, read and some REPLs.',
        'Give it one:',
        'rlwrap PROGRAM',
      ),
      'editing-off',
      'application-arrows',
    ],
    key: 'Up',
  },
  {
    id: 'arrows-in-vi',
    title: 'In vi, the arrow keys type A, B, C and D',
    said: 'arrow keys print ABCD | arrow keys print letters in vim | vi insert mode arrows | ABCD in vi',
    causes: [
      cause('vim is imitating the old vi, as vim-tiny does.', 'Add to ~/.vimrc:', 'set nocompatible'),
      'wrong-type',
    ],
  },
  {
    id: 'no-completion',
    title: 'Tab does not complete',
    said: 'tab completion not working | no autocomplete | tab prints spaces | tab key not working | prompt is just a dollar',
    causes: ['no-line-editor', 'editing-off'],
    key: 'Tab',
  },
  {
    id: 'unbound-keys',
    title: 'Delete types ~, Home and End do nothing, or Ctrl-Left types ;5D',
    said: `delete key prints ~ | delete key not working | home key not working | end key not working | home and end keys
      | ctrl-left prints ;5D | ;5D | ctrl arrow does not jump words | ctrl-left not working | page up prints ~
      | home prints garbage | key prints tilde | can't move by word`,
    looks: /^(?:Home|End|Delete|Del|delete|[3-6]~)$/,
    causes: ['unbound-keys', 'wrong-type', 'function-keys', 'misbound-keys'],
    key: 'the key that fails',
  },
  {
    id: 'function-keys',
    said: 'function keys not working | F1 prints garbage | F5 prints ~',
    causes: ['wrong-type', 'function-keys', 'conformance-level'],
    key: 'the function key',
  },
  {
    id: 'vi-keys',
    said: `ctrl-a prints ^A | ctrl-a not working | ctrl-r does not search history | ctrl-e not working | ctrl-r not working
      | reverse search not working | emacs keybindings not working | shell is in vi mode | ctrl-a ctrl-e`,
    causes: [
      'vi-keys',
      cause('GNU screen, or tmux if so set up, keeps Ctrl-A for itself.', 'In screen, press Ctrl-A and then a.'),
      'no-line-editor',
    ],
    key: 'Ctrl-A',
  },
  {
    id: 'alt-keys',
    title: 'Alt or Option with a letter types an accent or a symbol',
    said: `alt key not working | alt-b prints an accented letter | option key prints symbols | meta key | alt prints garbage
      | alt shortcuts not working | option as meta | alt-f does not move by word`,
    looks: /^(?:alt|meta|option)(?:[-+].)?$/i,
    causes: [
      'alt-types-accents',
      cause(
        'On macOS, Option types symbols unless the emulator is told to send Escape first.',
        'In Terminal, tick "Use Option as Meta key"; in iTerm2, set the Option key to Esc+.',
      ),
    ],
    key: 'Alt-b',
  },
  {
    id: 'same-keys',
    title: 'Shift-Enter is Enter, or Ctrl-I is Tab',
    said: `shift-enter not working | shift-enter is the same as enter | ctrl-enter not working | shift-enter newline submits
      | ctrl-i is the same as tab | can't distinguish keys | ctrl-tab not working | ctrl-backspace not working`,
    causes: [
      cause(
        'Terminals send the same byte for both, unless the program asks for a keyboard protocol that the emulator has.',
        "Bind the key to other bytes in the emulator's settings. To see what each sends:",
        'tset --keys',
      ),
      'tmux-extended-keys',
    ],
    key: 'Shift-Enter',
  },
  {
    id: 'slow-escape',
    title: 'Escape is slow',
    said: `escape key is slow | delay after pressing escape | slow to leave insert mode | escape-time
      | slow mode switch in vim | escape takes a second | vim is slow to return to normal mode`,
    causes: [
      'tmux-escape-time',
      cause(
        'The editor or the shell waits to see whether the Escape starts the sequence of another key.',
        'In zsh set KEYTIMEOUT=5. In vim:',
        'set ttimeout ttimeoutlen=50',
      ),
    ],
  },
  {
    id: 'no-interrupt',
    title: 'Ctrl-C or Ctrl-Z does nothing',
    said: `ctrl-c not working | ctrl-z not working | can't interrupt the program | ctrl-c is ignored
      | ctrl-c prints ^C | can't kill the running command | ctrl-c does not stop | can't stop the program
      | ctrl-c does not kill`,
    causes: [
      'no-signals',
      cause(
        'The program catches or ignores the signal, or is waiting on a disk or a network.',
        'Press Ctrl-\\. Or press Ctrl-Z, and then run kill %%, which ends it and loses its unsaved work.',
      ),
      'key-disabled',
      'custom-keys',
      'kitty-keyboard',
    ],
    key: 'Ctrl-C',
  },
  {
    id: 'enter-dead',
    said: `enter not working | enter prints ^M | enter does not submit the command | enter gives no new line
      | can't answer yes at a prompt, it shows ^M | ^M when I press return`,
    causes: ['enter-dead', 'raw-input', 'kitty-keyboard'],
    key: 'Enter',
  },
  {
    id: 'raw-input',
    said: 'stuck in raw mode | terminal left in raw mode | ctrl-d not working | ctrl-d does not end input',
    causes: ['raw-input', 'key-disabled'],
  },
  {
    id: 'ctrl-d-logs-out',
    title: 'Ctrl-D closes the terminal',
    said: 'ctrl-d closes the terminal | ctrl-d logs me out | ctrl-d exits the shell',
    causes: [
      cause(
        'On an empty line Ctrl-D means end of file, and a shell ends there.',
        'In bash or zsh:',
        'set -o ignoreeof',
      ),
    ],
  },
  {
    id: 'ctrl-s-taken',
    title: 'Ctrl-S or Ctrl-Q never reaches the program',
    said: `ctrl-s does not search forward | ctrl-s does not save | disable flow control | disable ctrl-s | map ctrl-s
      | ctrl-q not working | ctrl-s mapping not working in vim`,
    causes: [
      cause(
        'The driver keeps both keys for pausing and resuming output.',
        'Switch that off (stty ixon brings it back):',
        'stty -ixon',
      ),
    ],
    key: 'Ctrl-S',
  },
  {
    id: 'no-extended-keys',
    said: 'ctrl-w not working | ctrl-w prints ^W | ctrl-u not working',
    causes: ['no-extended-keys', 'key-disabled', 'raw-input'],
  },
  {
    id: 'keys-in-code',
    title: 'Keys print codes such as 9;5u or 27;2;13~',
    said: `keys print 9;5u | 9;5u | 27;5;106~ | every key prints numbers | typing prints escape codes
      | keys print garbage | ctrl keys print numbers and u | kitty keyboard protocol left on | csi u
      | garbage when I type after a crash | escape key prints 27u`,
    causes: ['kitty-keyboard', 'modified-keys', 'encoded-keys', 'line-drawing'],
    key: 'a key that does it',
  },
  {
    id: 'local-echo',
    said: `every character I type appears twice | double letters when typing | double echo | keys are doubled
      | input is repeated | characters are echoed twice | commands are echoed twice`,
    causes: [
      'local-echo',
      cause(
        'Both ends echo, as with a serial program, or a shell through nc.',
        "Switch off local echo in that program's settings.",
      ),
      'ascii-locale',
    ],
  },
  {
    id: 'completion-doubles',
    title: 'Tab doubles the first letters of a command',
    said: 'tab doubles letters | tab completion repeats the first characters | autocomplete duplicates the command',
    causes: ['ascii-locale', 'missing-locale', 'prompt-width'],
  },
  {
    id: 'double-enter',
    said: 'enter counts twice | two prompts for each enter | extra blank line after enter',
    causes: ['double-enter'],
  },
  {
    id: 'application-keypad',
    said: 'number pad not working | numpad prints letters | keypad prints garbage | numpad does not print numbers',
    causes: ['application-keypad'],
    key: 'a key of the number pad',
  },
  {
    id: 'no-key-repeat',
    said: 'holding a key does not repeat | key repeat not working',
    causes: ['no-key-repeat'],
  },
  {
    id: 'wrong-case',
    said: "everything is in capitals | all text is uppercase | can't type capitals | caps lock is off but uppercase",
    causes: ['wrong-case'],
  },
  {
    id: 'key-printable',
    said: "can't type one letter | one letter erases | one letter is not working | a letter key interrupts",
    causes: [
      'key-printable',
      cause(
        'A line of ~/.inputrc that readline cannot read binds its first letter.',
        'Look for the letter in:',
        "bind -p | grep -v '\\\\[CMe]'",
      ),
    ],
    key: 'that letter',
  },
  {
    id: 'mouse-reports',
    said: `mouse prints garbage | clicking prints characters | moving the mouse prints numbers | 35;10;20M
      | scrolling prints garbage | mouse tracking left on | mouse prints escape codes
      | scroll wheel prints numbers | mouse movement prints characters | garbage when I click
      | mouse codes at the prompt`,
    causes: ['mouse-reports', 'locator-reports'],
  },
  {
    id: 'cannot-select',
    title: 'The mouse does not select text',
    said: `can't select text with the mouse | can't copy text | mouse selection not working
      | mouse enters visual mode in vim | can't select | can't highlight with the mouse`,
    causes: [
      cause(
        'A program, such as tmux or vim, has asked for the mouse.',
        'Hold Shift while you drag (Option in iTerm2, Fn in Terminal).',
      ),
      'mouse-reports',
    ],
  },
  {
    id: 'focus-reports',
    said: '^[[I | garbage when I switch windows | characters appear on focus | alt-tab prints garbage',
    causes: ['focus-reports'],
  },
  {
    id: 'bracketed-paste',
    said: `paste adds 200~ | 200~ | pasting prints garbage | extra characters around pasted text | paste adds ~
      | pasted text has numbers before and after | disable bracketed paste
      | paste puts 200~ at the start and end | paste is wrapped in codes`,
    causes: [
      'bracketed-paste',
      cause(
        'Ctrl-V was pressed just before the paste. It makes the shell take the start of the paste literally.',
        'Press Ctrl-U, and paste with Ctrl-Shift-V or Cmd-V alone.',
      ),
    ],
  },
  {
    id: 'copy-and-paste-keys',
    title: 'Ctrl-C and Ctrl-V do not copy and paste',
    said: "ctrl-v does not paste | ctrl-v not working | can't paste | ctrl-c does not copy | copy and paste shortcuts",
    causes: [
      cause(
        'They had jobs before there was a clipboard: Ctrl-C interrupts, and Ctrl-V takes the next key literally.',
        'Use Ctrl-Shift-C and Ctrl-Shift-V, or on macOS Cmd-C and Cmd-V.',
      ),
    ],
  },
  {
    id: 'paste-cut',
    title: 'A long paste or line of input is cut off',
    said: `long paste is truncated | paste is cut | input limit 4096 | line is cut at 4096 characters
      | can't paste long text | can't type more than 1024 characters | maximum input length | 4096
      | paste loses characters | only part of the paste arrives`,
    looks: /^(?:409[56]|1024)$/,
    causes: [
      cause(
        'While the driver collects lines, one holds 4,096 bytes on Linux and 1,024 on macOS. The rest is dropped.',
        'Use a file or a pipe. Or switch line editing off for that one program, and on again:',
        'stty -icanon; PROGRAM; stty icanon',
      ),
    ],
  },
  {
    id: 'paste-indents',
    title: 'Text that is pasted into an editor is indented more and more',
    said: 'paste messes up indentation | pasting in vim indents every line | staircase when I paste in vim | paste adds spaces',
    causes: [
      cause(
        'The editor takes the paste for typing, and indents each line again.',
        'In vim, before you paste (:set nopaste afterwards):',
        ':set paste',
      ),
      'weak-type',
    ],
  },
  {
    id: 'paste-waits',
    title: 'Pasted text is highlighted, and does not run',
    said: 'pasted text is highlighted | pasted commands do not run | paste has a white background',
    causes: [
      cause(
        'Nothing is broken. The shell holds a paste back, so that you can read it first.',
        'Press Enter. To switch that off in bash:',
        "bind 'set enable-bracketed-paste off'",
      ),
    ],
  },
  {
    id: 'stray-replies',
    title: 'Text such as 11;rgb:0000/0000/0000 or ;1R appears at the prompt',
    said: `11;rgb:0000/0000/0000 | ;1R | 62;c | garbage appears at the prompt by itself | garbage at the prompt on startup
      | garbage when tmux starts | garbage when vim starts`,
    causes: [
      cause(
        'A program asked the terminal a question, and stopped waiting before the answer came.',
        'Press Ctrl-U; the terminal is well. If it comes whenever tmux starts, raise its escape-time to 50.',
      ),
      'unasked-reports',
    ],
  },
];
