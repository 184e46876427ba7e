import { type Bytes, CSI, toBytes } from '../engine/base/bytes.ts';
import { MODE_ON } from '../engine/emulator/answers.ts';
import { moveTo, PLAIN_TEXT, switchOff, switchOn } from '../engine/emulator/sequences.ts';
import { trueSize } from '../engine/faults/driver.ts';
import type { State } from '../engine/state/state.ts';
import { getSize, type Size, sameSize } from '../engine/tty/window-size.ts';
import type { Stage } from './session.ts';

const CLEAR = `${moveTo(1, 1)}${CSI}J`;

function hasAlternateScreen({ emulator, terminfo }: State): boolean {
  if (emulator.reportedModes['?1049'] || emulator.reportedModes['?1047']) return true;
  const isDescribed = terminfo.lookup.entry
    ? terminfo.lookup.entry.description.strings.smcup?.includes('1049h')
    : emulator.syntax.includes('osc');
  return isDescribed === true && !emulator.quirks?.mayLackAlternateScreen;
}

/** The screen that frames are drawn on. Only lines that changed are sent. */
export class Canvas implements Stage {
  size: Size;
  /** Nothing is on it, so the next frame has to be drawn whether or not it is new. */
  isBlank = true;
  private readonly hasAlternateScreen: boolean;
  /** The modes that it switches on while it is open: bracketed paste, unless that is on already. */
  private readonly modes: readonly string[];
  private driverSize: Size;
  private lines: readonly string[] = [];

  constructor(state: State) {
    this.hasAlternateScreen = hasAlternateScreen(state);
    this.modes =
      state.emulator.syntax.includes('modes') && state.emulator.reportedModes['?2004'] !== MODE_ON ? ['?2004'] : [];
    this.size = trueSize(state);
    this.driverSize = state.driver.size;
  }

  open(): Bytes {
    this.isBlank = true;
    // With no second screen, what is on this one is first scrolled into the scrollback.
    const makeRoom = this.hasAlternateScreen ? switchOn('?1049') : '\n'.repeat(this.size.rows);
    return makeRoom + switchOff('?25') + switchOn(...this.modes);
  }

  close(): Bytes {
    const leave = this.hasAlternateScreen ? switchOff('?1049') : CLEAR;
    return PLAIN_TEXT + switchOff(...this.modes) + leave + switchOn('?25');
  }

  /** The driver's size may be stale, so it is believed only once it changes. */
  followResize(fd: number): void {
    const now = getSize(fd);
    if (sameSize(now, this.driverSize)) return;
    this.driverSize = now;
    if (now.rows > 0 && now.columns > 0) this.size = now;
    this.isBlank = true;
  }

  /** The bytes that turn the last frame into this one. */
  paint(frame: string): Bytes {
    const previous = this.isBlank ? [] : this.lines;
    const given = frame.split('\n');
    const lines = Array.from({ length: this.size.rows }, (_, row) => given[row] ?? '');
    const changed = lines.map((line, row) =>
      line === (previous[row] ?? '') ? '' : `${moveTo(row + 1, 1)}${toBytes(line)}${PLAIN_TEXT}${CSI}K`,
    );
    const bytes = (this.isBlank ? CLEAR : '') + changed.join('');
    this.lines = lines;
    this.isBlank = false;
    return bytes;
  }
}
