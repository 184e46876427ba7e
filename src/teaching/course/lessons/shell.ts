import { CSI } from '../../../engine/base/bytes.ts';
import { findEntry } from '../../../engine/terminfo/database.ts';
import { miscountOf } from '../../explain/wholes/prompt.ts';
import { type Chapter, type LabState, type Lesson, noted, notedAfter, pressed, wasRead } from '../lesson.ts';

const lastNoted = ({ notes }: LabState, start: string): string => notedAfter(start, notes).at(-1) ?? '';

const lessons: readonly Lesson[] = [
  {
    id: 'term',
    title: 'TERM and terminfo',
    layer: 'programs',
    needs: { what: 'tput, with the types vt52 and xterm', test: 'tput -T vt52 cup 0 0 && tput -T xterm cup 0 0' },
    variables: { TERM: 'vt52' },
    look: 'A program here draws a box. Type: draw',
    task: 'TERM says vt52, so it sent the bytes of a VT52. This is an xterm: say so, and draw again.',
    hasSeen: noted(/^drew/m),
    isSolved: (state) =>
      findEntry(lastNoted(state, 'drew '), state.env)?.description.strings.cup?.startsWith(CSI) ?? false,
    hints: ['TERM is a variable of the shell, and export sets it.', 'Type: export TERM=xterm; draw'],
    moral: 'TERM changes what programs send, never the terminal: export TERM=xterm.',
  },
  {
    id: 'size',
    title: 'Window size and SIGWINCH',
    layer: 'driver',
    look: 'The window was narrowed to {columns} columns. Type: draw',
    task: 'Nobody told the driver, and programs ask the driver. Tell it of the {columns} columns.',
    faults: [{ extraColumns: 14 }],
    whyNotSane: 'No size is the usual one, so stty sane leaves it. Only the emulator knows it.',
    hasSeen: noted(/^drew/m),
    isSolved: ({ size, trueSize }) => size.columns === trueSize.columns,
    hints: ['The first line of stty -a has the word for it.', 'Type: stty columns {columns}'],
    moral: 'The driver holds the size, and sends the foreground job SIGWINCH when it changes. Try draw.',
  },
  {
    id: 'line-editor',
    title: 'The line editor and the driver',
    layer: 'programs',
    needsBash: true,
    first: 'history -s reader',
    prediction: {
      question: "At bash's prompt, Up brings back a command. What does Up do while a plain program is reading?",
      choices: ['It brings back the last line', 'It types three bytes', 'Nothing'],
      right: 1,
    },
    look: 'This shell is bash. Press Up and Enter, to run reader. There, press Up and Enter again.',
    task: "The driver has no history: that is bash's own editor, which set -o calls emacs. Switch it off; press Up.",
    hasSeen: wasRead(/\x1b.A/),
    isSolved: ({ traces }) => traces.some(({ to, echoed }) => to === 'shell' && echoed.startsWith('^[[A')),
    hints: [
      'set -o NAME switches an option on, and set +o NAME off.',
      'In the terminal, type set +o emacs, and then press Up.',
    ],
    moral: 'At a prompt bash edits the line itself, with icanon and echo off. Without that, the driver does.',
  },
  {
    id: 'prompt',
    title: "A prompt's width",
    layer: 'programs',
    needsBash: true,
    first: String.raw`PS1='\e[32mlab\e[0m$ '; PROMPT_COMMAND='note prompt "$PS1"'; history -s 'echo an old command'`,
    look: 'Press Up, and then Down.',
    task: 'A scrap stays: bash counts the colours in PS1 as text. Set a PS1 that has colour, and a true width.',
    hasSeen: (state) => pressed(/^\x1b.A/)(state) && pressed(/^\x1b.B/)(state),
    isSolved(state): boolean {
      const prompt = lastNoted(state, 'prompt ');
      return /\\e|\\033|\x1b|tput/.test(prompt) && miscountOf(prompt, 'bash') === undefined;
    },
    hints: [
      'In the terminal, try: tset --explain "PS1=$PS1"',
      String.raw`In the terminal, type: PS1='\[\e[32m\]lab\[\e[0m\]$ '`,
    ],
    moral: String.raw`The shell cannot see the screen, so \[ and \] tell it what takes no room. Try Up and Down.`,
  },
  {
    id: 'locale',
    title: 'The locale',
    layer: 'programs',
    needs: {
      what: 'a wc that counts letters by the locale',
      test: String.raw`letters() { printf '\303\251' | wc -m; }; [ $(letters) = 1 ] && [ $(export LANG=C; letters) = 2 ]`,
    },
    variables: { LANG: 'C' },
    look: 'A program here counts the letters of a word. Type: count',
    task: 'LANG is C, where each byte is a letter. Choose a locale in which count gets it right.',
    hasSeen: noted(/^counted/m),
    isSolved: noted(/^counted 4/m),
    hints: [
      'locale -a lists them; look for UTF-8 or utf8. Try: tset --explain LANG',
      'Type: export LANG=C.UTF-8; count',
    ],
    moral: 'The emulator, the driver (iutf8) and programs (LANG) must each be told that text is UTF-8.',
  },
];

export const shellChapter: Chapter = { title: 'The shell and its variables', lessons };
