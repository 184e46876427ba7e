// Faults in the flags of the kernel's terminal driver, and in its open file.

import { sttyCommand } from '../base/notation.ts';
import type { State } from '../state/state.ts';
import { showSize, sizeWords } from '../tty/changes.ts';
import { findFlag, has, type Termios } from '../tty/termios.ts';
import { type Size, sameSize } from '../tty/window-size.ts';
import { broken, type Fault, healthy, unchecked, unreported, unusual, type Verdict } from './fault.ts';

type Row = Pick<Fault, 'id' | 'symptom' | 'cause' | 'wantedBy'>;

function describeWrong(word: string): string {
  if (/\d$/.test(word)) return `${word} is not set`;
  return word.startsWith('-') ? `${word.slice(1)} is on` : `${word} is off`;
}

function checkFlags(termios: Termios, words: string, verdict: (detail: string) => Verdict): Verdict {
  const wrong = words.split(' ').filter((word) => findFlag(termios, word) && !has(termios, word));
  return wrong.length > 0 ? verdict(wrong.map(describeWrong).join(', ')) : healthy;
}

/** A fault that is present unless the modes are as `stty FLAGS` would leave them. */
const flagFault = (flags: string, row: Row, verdict = broken): Fault => ({
  ...row,
  detect: ({ driver }) => checkFlags(driver.termios, flags, verdict),
  repair: { flags },
});

const hasNoSize = ({ driver }: State): boolean => driver.size.rows === 0 || driver.size.columns === 0;

/** The size that the terminal really has, as well as can be told. */
export const trueSize = (state: State): Size =>
  state.emulator.answers?.geometry?.size ?? (hasNoSize(state) ? state.terminfo.assumedSize : state.driver.size);

export const driverFaults: readonly Fault[] = [
  {
    id: 'output-stopped',
    symptom: 'The terminal looks dead: nothing is printed',
    cause: 'Output was paused, by Ctrl-S or by a program, and never restarted.',
    urgentFor: ['ui'],
    detect({ driver }): Verdict {
      if (driver.isStopped === undefined) return unchecked('this kind of line does not show it');
      return driver.isStopped ? broken('the driver takes no output') : healthy;
    },
    repair: { action: { kind: 'resume-output' }, command: "perl -MPOSIX -e 'tcflow 0, TCOOFF; tcflow 0, TCOON'" },
  },
  flagFault('echo', {
    id: 'no-echo',
    symptom: 'What you type does not appear',
    cause: 'A program switched echo off, as for a password, and did not switch it back on.',
    wantedBy: 'line-editor',
  }),
  flagFault('icanon', {
    id: 'raw-input',
    symptom: 'Keys act before you press Enter, and Backspace does nothing',
    cause: 'The driver was left handing over each key at once (cbreak mode, and one part of raw mode).',
    wantedBy: 'line-editor',
  }),
  flagFault('icrnl -inlcr -igncr', {
    id: 'enter-dead',
    symptom: 'Enter does nothing, or prints ^M',
    cause: 'Enter sends a carriage return, and the driver no longer turns it into the newline that ends a line.',
    wantedBy: 'line-editor',
  }),
  flagFault('opost onlcr -ocrnl -onocr -onlret', {
    id: 'staircase',
    symptom: 'Each line of output starts where the last one ended',
    cause: 'The driver no longer sends a carriage return with each newline.',
    wantedBy: 'full-screen',
  }),
  flagFault('isig', {
    id: 'no-signals',
    symptom: 'Ctrl-C and Ctrl-Z do nothing',
    cause: 'The driver passes them on as text instead of turning them into signals.',
    wantedBy: 'line-editor',
  }),
  flagFault('-olcuc -iuclc -xcase', {
    id: 'wrong-case',
    symptom: 'Everything is in capitals, or you cannot type any',
    cause: 'The driver is converting case for a terminal that has only capital letters.',
  }),
  {
    id: 'eighth-bit',
    symptom: 'Accented letters turn into other characters',
    cause: 'The driver strips or marks the eighth bit of what you type.',
    // A line with parity, or with fewer bits, needs these.
    detect: ({ driver: { termios } }) =>
      has(termios, 'cs8') && has(termios, '-parenb') ? checkFlags(termios, '-istrip -parmrk', broken) : healthy,
    repair: { flags: '-istrip -parmrk' },
  },
  flagFault('echoe -echoprt', {
    id: 'erase-not-shown',
    symptom: 'Backspace leaves the erased letters on the screen',
    cause: 'The driver echoes an erase as it would on paper, where nothing can be rubbed out.',
    wantedBy: 'line-editor',
  }),
  flagFault('iexten', {
    id: 'no-extended-keys',
    symptom: 'Ctrl-W and Ctrl-V do nothing',
    cause: "The driver's extra editing keys are switched off.",
    wantedBy: 'line-editor',
  }),
  flagFault('-extproc', {
    id: 'external-editing',
    symptom: 'Line editing and echo are dead although the other modes look right',
    cause: 'The driver expects the far end of a remote session to do the editing.',
  }),
  flagFault('-flusho', {
    id: 'output-discarded',
    symptom: 'Output is thrown away',
    cause: 'The discard key, Ctrl-O, was pressed.',
  }),
  flagFault('cread', {
    id: 'receiver-off',
    symptom: 'A serial line receives nothing',
    cause: "The port's receiver is switched off.",
  }),
  {
    id: 'utf8-erase',
    symptom: 'Backspace leaves half an accented letter behind',
    cause: 'The locale is UTF-8, but the driver erases single bytes.',
    detect({ driver, environment }): Verdict {
      if (!environment.locale && has(driver.termios, '-iutf8')) return unchecked("that terminal's locale is not known");
      // WezTerm, WSL, GNU screen and others open a new window this way.
      return environment.locale?.encoding === 'utf-8' ? checkFlags(driver.termios, 'iutf8', unusual) : healthy;
    },
    repair: { flags: 'iutf8' },
    precaution: 'if-unusual',
  },
  {
    id: 'no-flow-control',
    symptom: 'Ctrl-S does not pause output',
    cause: 'Flow control is off. Many people prefer that.',
    wantedBy: 'line-editor',
    // fish switches it off for every command.
    detect: ({ driver, environment }) =>
      environment.shell === 'fish' ? healthy : checkFlags(driver.termios, 'ixon', unusual),
    repair: { flags: 'ixon' },
  },
  flagFault(
    'echoctl -echonl -noflsh -tostop -ofill',
    {
      id: 'rare-flags',
      symptom: 'Control keys, background jobs or newlines behave a little oddly',
      cause: 'A seldom-used flag is not at its usual setting.',
      wantedBy: 'line-editor',
    },
    unusual,
  ),
  {
    id: 'non-blocking',
    symptom: 'Commands fail with "Resource temporarily unavailable"',
    cause: 'A program left O_NONBLOCK on the open file that it shares with the shell.',
    detect({ driver }): Verdict {
      if (driver.isNonBlocking === undefined) return unchecked("this process does not share the shell's open file");
      return driver.isNonBlocking ? broken('O_NONBLOCK is set') : healthy;
    },
    repair: {
      action: { kind: 'set-blocking' },
      command: "perl -MFcntl -e 'fcntl STDIN, F_SETFL, fcntl(STDIN, F_GETFL, 0) & ~O_NONBLOCK'",
    },
    precaution: 'never',
  },
  {
    id: 'wrong-size',
    symptom: 'Lines wrap in the wrong place, and programs use part of the window',
    cause: 'The driver was never told the size of the window, or has an old one.',
    detect(state): Verdict {
      const measured = state.emulator.answers?.geometry?.size;
      const held = `the driver says ${showSize(state.driver.size)}`;
      if (measured)
        return sameSize(measured, state.driver.size) ? healthy : broken(`${held}, the terminal ${showSize(measured)}`);
      return hasNoSize(state) ? broken(held) : unreported(state);
    },
    repair: { command: 'stty rows ROWS columns COLUMNS' },
    fit: (state) => ({
      action: { kind: 'set-size', size: trueSize(state) },
      command: sttyCommand(sizeWords(trueSize(state))),
    }),
    precaution: 'never',
  },
];
