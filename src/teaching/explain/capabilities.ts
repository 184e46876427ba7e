// The terminfo capabilities that tset uses.
import type { Meaning } from './flags.ts';

const startUp = (brief: string): Meaning => ({
  brief,
  whenWrong: "With another terminal's description, it prints as garbage or sets the wrong modes.",
});
const margin = (brief: string): Meaning => ({ brief, whenWrong: 'Output keeps to a narrow column.' });
const tab = (brief: string): Meaning => ({ brief, whenWrong: 'Columns made with tabs do not line up.' });
const size = (brief: string): Meaning => ({
  brief,
  whenWrong: 'Where the driver has no size, lines wrap in the wrong place.',
});
const file = (brief: string): Meaning => ({
  brief,
  whenWrong: 'If the file is missing, tset fails and restores the modes.',
});
const delay = (brief: string): Meaning => ({
  brief,
  whenWrong: 'A slow terminal drops or shows what is sent during a delay.',
});
const refusal = (brief: string): Meaning => ({ brief, whenWrong: 'tset refuses the type and asks for another.' });

const ordinals = ['first', 'second', 'last'];

export const capabilityMeanings: ReadonlyMap<string, Meaning> = new Map([
  ...ordinals.map((nth, index): [string, Meaning] => [
    `is${index + 1}`,
    startUp(`The ${nth} string that initializes the terminal`),
  ]),
  ...ordinals.map((nth, index): [string, Meaning] => [
    `rs${index + 1}`,
    startUp(`The ${nth} string that reset sends, in place of is${index + 1}`),
  ]),
  ...Object.entries({
    iprog: {
      brief: 'A program that is run before any string is sent',
      whenWrong: 'The shell reports that the program was not found.',
    },
    if: file('A file that is sent to initialize the terminal'),
    rf: file('A file that reset sends, in place of if'),
    mgc: margin('Clears the left and right margins'),
    smglr: margin('Sets both margins to given columns'),
    smglp: margin('Sets the left margin to a given column'),
    smgrp: margin('Sets the right margin to a given column'),
    smgl: margin('Sets the left margin at the cursor'),
    smgr: margin('Sets the right margin at the cursor'),
    cuf: margin('Moves the cursor right, here to where the right margin goes'),
    it: tab('The distance between tab stops; tset sets them unless it is 8'),
    hts: tab('Sets a tab stop at the cursor'),
    tbc: tab('Clears all tab stops'),
    cr: tab('Returns the cursor to the left margin'),
    cols: size('The width to assume'),
    lines: size('The height to assume'),
    kbs: { brief: 'What the Backspace key sends', whenWrong: 'Full-screen programs do not recognize Backspace.' },
    os: {
      brief: 'The terminal overstrikes, so kbs becomes the default erase key',
      whenWrong: 'A disabled erase key gets the wrong default.',
    },
    nel: {
      brief: 'Starts a new line; if it is a bare newline, tset clears onlcr and icrnl',
      whenWrong: 'Output is a staircase, and Enter is dead.',
    },
    pad: delay('The byte that fills a delay; NUL if absent'),
    npc: delay('The terminal has no pad byte, so a delay is a real pause'),
    gn: refusal('The description is generic: it names a kind of line, not a terminal'),
    hc: refusal('The terminal prints on paper'),
    cmdch: {
      brief: 'A byte in the strings that the CC variable may replace',
      whenWrong: 'The terminal does not recognize its commands.',
    },
  }),
]);
