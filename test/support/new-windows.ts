// Stand-ins for emulators that cannot be run here: xterm.js, with the replies and habits that their sources give them.
import { Splitter } from '../../src/engine/emulator/splitter.ts';
import { openHeadless } from './headless.ts';

/** What a terminal says of a mode: it keeps the value without obeying it, always gives one, or gives the opposite. */
export type Habit = 'stored on' | 'stored off' | 'pinned on' | 'pinned off' | 'inverted' | 'omitted';

export interface Persona {
  /** The parameters of DA1 and DA2, and XTVERSION. */
  identity: [primary: string, secondary?: string, name?: string];
  modes?: Record<string, Habit>;
  /** The modes that it answers for at all. */
  asked?: RegExp;
  /** Its reply for a mode that it does not know. */
  unknownMode?: number;
  /** Replies to DECRQSS in place of xterm.js's, or false for none at all. */
  settings?: Record<string, string> | false;
  colours?: Record<string, string>;
  hasKittyKeys?: boolean;
  /** It opens its ptys without iutf8. */
  lacksIutf8?: boolean;
  /** Names the harm that a sequence does, if any. */
  harmOf?(sequence: string, isOnAlternateScreen: boolean): string | false;
}

const conPty = { '?1004': 'pinned on', '?9001': 'pinned on' } as const;

export const personas: Record<string, Persona> = {
  'Ghostty 1.3 (src/terminal/modes.zig)': {
    identity: ['62;22;52', '1;10;0', 'ghostty 1.3.1'],
    modes: {
      '?8': 'stored off',
      '?1007': 'stored on',
      '?1035': 'stored on',
      '?1036': 'stored on',
      '?67': 'stored off',
    },
    asked: /^\?/,
    settings: { '"p': '' },
    hasKittyKeys: true,
  },
  'iTerm2 3.6 (VT100Terminal.m, PTYSession.m)': {
    identity: ['64;1;2;4;6;17;18;21;22;52', '64;2500;0', 'iTerm2 3.6.11'],
    modes: { 12: 'inverted', '?8': 'stored on' },
    unknownMode: 4,
    settings: { '"p': '64;1' },
    hasKittyKeys: true,
    harmOf: (sequence) => /^\x1b\[(>[\d;]*m|[<=]\d*u)$/.test(sequence) && '"Report keys using CSI u" is off',
  },
  'WezTerm (term/src/terminalstate/mod.rs)': {
    identity: ['65;4;6;18;22', '1;277;0', 'WezTerm 20240203'],
    modes: { '?1049': 'omitted', '?47': 'omitted', '?1047': 'omitted', '?9001': 'stored off' },
    settings: { '"p': '65;1' },
    lacksIutf8: true,
    harmOf: (sequence) => sequence === '\x1b[8h' && 'bidi_enabled is overridden',
  },
  'Warp (terminal/model/ansi/mod.rs, blockgrid.rs)': {
    identity: ['62', '0;95;0', 'Warp(v0.2026)'],
    asked: /^\?2026$/,
    settings: false,
    colours: { 10: 'ffff/ffff/ffff', 11: '0505/0505/0505', 12: '0000/0000/0000' },
    hasKittyKeys: true,
    harmOf: (sequence) => /^\x1b\[9{3,}(;\d+H|B)$/.test(sequence) && 'the block has grown to the height of the window',
  },
  'zellij 0.45 (panes/grid.rs)': {
    identity: ['62;4;52', '0;4500;1', 'Zellij(4500)'],
    asked: /^\?(2026|2031)$/,
    settings: false,
    hasKittyKeys: true,
    harmOf: (sequence, isOnAlternate) => isOnAlternate && sequence === '\x1b[?1049h' && 'the scrollback is lost',
  },
  'a nameless terminal that treats the alternate screen as zellij does': {
    identity: ['62'],
    asked: /^$/,
    harmOf: (sequence, isOnAlternate) => isOnAlternate && sequence === '\x1b[?1049h' && 'the scrollback is lost',
  },
  'Alacritty 0.16 (term/mod.rs)': {
    identity: ['6', '0;2500;1'],
    settings: false,
    hasKittyKeys: true,
    harmOf: (sequence) =>
      (sequence === '\x1b[?12$p' && 'the cursor no longer follows the configuration') ||
      (sequence === '\t' && 'a tab is stored in the line'),
  },
  'Windows Terminal under WSL (VtIo.cpp, adaptDispatch.cpp)': {
    identity: ['61;4;6;7;14;21;22;23;24;28;32;42', '0;10;1'],
    modes: conPty,
    lacksIutf8: true,
  },
  'WezTerm behind ConPTY (VtIo.cpp)': {
    identity: ['65;4;6;18;22', '1;277;0', 'WezTerm 20240203'],
    modes: conPty,
    lacksIutf8: true,
  },
  'Alacritty behind ConPTY, which has no mode ?9001 (VtIo.cpp)': {
    identity: ['6', '0;2500;1'],
    modes: { '?1004': 'pinned on' },
    lacksIutf8: true,
  },
};

const startsOn = ['12', '?7', '?8', '?25'];

export function openPersona(t: { after(hook: () => void): void }, persona: Persona) {
  const { pty, emulator } = openHeadless(t);
  const { identity, modes = {}, asked = /^/, unknownMode = 0, settings = {}, colours = {} } = persona;
  const switched = new Map<string, boolean>();
  const harm: string[] = [];
  if (!persona.lacksIutf8) pty.stty('iutf8');

  function reportOf(mode: string) {
    const habit = modes[mode];
    if (habit === 'omitted') return unknownMode;
    if (habit === 'inverted') return (switched.get(mode) ?? startsOn.includes(mode)) ? 2 : 1;
    return (habit.startsWith('stored') ? (switched.get(mode) ?? habit.endsWith('on')) : habit.endsWith('on')) ? 1 : 2;
  }

  /** The reply to a sequence, where it is not xterm.js's. */
  function replyTo(sequence: string) {
    const [, mode] = /^\x1b\[(\??\d+)\$p$/.exec(sequence) ?? [];
    const [, setting] = /^\x1bP\$q(.*)\x1b\\$/.exec(sequence) ?? [];
    const [, slot] = /^\x1b\]([\d;]+);\?/.exec(sequence) ?? [];
    if (mode) return !asked.test(mode) ? '' : modes[mode] && `\x1b[${mode};${reportOf(mode)}$y`;
    if (setting && settings === false) return '';
    if (setting && setting in (settings as object))
      return settings[setting] ? `\x1bP1$r${settings[setting]}${setting}\x1b\\` : '\x1bP0$r\x1b\\';
    if (slot) return colours[slot] && `\x1b]${slot};rgb:${colours[slot]}\x07`;
    return {
      '\x1b[c': `\x1b[?${identity[0]}c`,
      '\x1b[>c': identity[1] ? `\x1b[>${identity[1]}c` : '',
      '\x1b[>0q': identity[2] ? `\x1bP>|${identity[2]}\x1b\\` : '',
      '\x1b[?u': persona.hasKittyKeys ? '\x1b[?0u' : '',
    }[sequence];
  }

  // A reply goes round by way of xterm.js, so that it keeps its place among those that xterm.js gives.
  emulator.terminal.parser.registerOscHandler(7000, (hex) => {
    pty.type(Buffer.from(hex, 'hex').toString('latin1'));
    return true;
  });
  const [splitter, { down }] = [new Splitter(), emulator];
  const take = (sequence: string) => {
    const done = persona.harmOf?.(sequence, switched.get('?1049') === true);
    if (done) harm.push(done);
    const [, mode, end] = /^\x1b\[(\??\d+)([hl])$/.exec(sequence) ?? [];
    if (mode) switched.set(mode, end === 'h');
    const reply = replyTo(sequence);
    return reply === undefined ? sequence : `\x1b]7000;${Buffer.from(reply, 'latin1').toString('hex')}\x07`;
  };
  emulator.down = (bytes) => down(splitter.push(bytes).map(take).join(''));
  emulator.up = (reply) => pty.type(reply.replace(/;0\$y$/, `;${unknownMode}$y`));
  return { pty, emulator, harm };
}
