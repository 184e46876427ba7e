// Stand-ins for terminals that cannot be run here: xterm.js, altered to behave as each is reported to.
import { Splitter } from '../../src/engine/emulator/splitter.ts';
import { openHeadless } from './headless.ts';

interface Behaviour {
  /** What xterm.js gets in place of one sequence. */
  take?(sequence: string): string;
  /** What the host gets in place of one reply. */
  answer?(reply: string): string;
  /** Whatever has gone wrong that the screen does not show. */
  harm?: string[];
}

const printingStrings = (sequence: string) => (sequence.startsWith('\x1bP') ? sequence.slice(2, -2) : sequence);

/** It gives these for DA1 and DA2, and no name. */
const identifying = (primary: string, secondary: string) => (reply: string) =>
  reply.includes('>|')
    ? ''
    : /^\x1b\[\?[\d;]*c/.test(reply)
      ? primary
      : /^\x1b\[>[\d;]*c/.test(reply)
        ? secondary
        : reply;

/** It holds every reply for two seconds behind a question about the palette. */
function stalling(type: (bytes: string) => void, identify: Behaviour['answer']): Behaviour {
  let held: string | undefined;
  return {
    take(sequence) {
      if (!sequence.startsWith('\x1b]4;') || held !== undefined) return sequence;
      held = '';
      setTimeout(() => {
        type(held);
        held = undefined;
      }, 2000);
      return '';
    },
    answer(reply) {
      if (held === undefined) return identify(reply);
      held += identify(reply);
      return '';
    },
  };
}

export const standIns: Record<string, (type: (bytes: string) => void) => Behaviour> = {
  'Windows Terminal': () => ({
    answer: (reply) =>
      identifying(
        '\x1b[?61;4;6;7;14;21;22;23;24;28;32;42c',
        '\x1b[>0;10;1c',
      )(reply.replace(/\?(1004|9001);\d/, '?$1;1')),
  }),

  "Apple's Terminal": () => ({
    take: (sequence) =>
      printingStrings(sequence)
        .replace(/^\x1b\[[?\d]*\$(.)$/, '$1')
        .replace(/^\x1b\[[<=]/, ''),
    answer: identifying('\x1b[?1;2c', '\x1b[>1;95;0c'),
  }),

  JediTerm() {
    const harm: string[] = [];
    let [isUpdating, isInOriginMode] = [false, false];
    return {
      harm,
      take(sequence) {
        if (sequence === '\x1b[?2026l' && !isUpdating) harm.push('it has started buffering');
        if (/^\x1b\[>0?q/.test(sequence)) harm.push('its cursor has changed');
        if (sequence.startsWith('\x1b[?2026')) isUpdating = sequence.endsWith('h');
        if (/^\x1b\[\?6[hl]/.test(sequence)) isInOriginMode = sequence.endsWith('h');
        if (sequence.startsWith('\x1bP') || sequence.endsWith('$p')) return '';
        // Its margins stop the cursor only in origin mode.
        return isInOriginMode
          ? sequence
          : sequence.replace(/^\x1b\[9{3,}B/, '\x1b[999d').replace(/^\x1b\[9{3,}A/, '\x1b[1d');
      },
      answer: identifying('\x1b[?6c', ''),
    };
  },

  'tmux 3.6': (type) => stalling(type, identifying('\x1b[?1;2;4c', '\x1b[>84;0;0c')),
  'an unknown terminal that stalls': (type) => stalling(type, identifying('\x1b[?1;2c', '')),

  'an unknown terminal without DA1, which prints all but plain sequences': () => ({
    take: (sequence) =>
      /^\x1b(\[\??[\d;]*[hl]|\[[\d;]*[@-~]|[78]|\(B)$/.test(sequence) ? sequence : sequence.replace(/\x1b.|\x07/g, ''),
    answer: identifying('', ''),
  }),

  'an unknown terminal that releases 40 bytes for each query'(type) {
    let waiting = '';
    let isDue = false;
    const release = () => {
      type(waiting.slice(0, 40));
      [waiting, isDue] = [waiting.slice(40), false];
    };
    return {
      answer(reply) {
        waiting += reply;
        if (!isDue) setTimeout(release, 5);
        isDue = true;
        return '';
      },
    };
  },
};

export function openStandIn(t: { after(hook: () => void): void }, name: string) {
  const { pty, emulator } = openHeadless(t);
  const { take = String, answer = String, harm = [] } = standIns[name]((bytes) => pty.type(bytes));
  const [splitter, { down }] = [new Splitter(), emulator];
  emulator.down = (bytes) => down(splitter.push(bytes).map(take).join(''));
  emulator.up = (reply) => pty.type(answer(reply));
  return { pty, emulator, harm };
}
