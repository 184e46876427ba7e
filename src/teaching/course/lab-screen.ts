// The lab's screen: a real emulator. It is a bundle of its own, so that nothing else loads it.
import { type IBufferCell, Terminal } from '@xterm/headless';
import { type Bytes, CSI, ESC, toBuffer, toBytes } from '../../engine/base/bytes.ts';
import type { Size } from '../../engine/tty/window-size.ts';

/** Cells in a row that have one style. */
export interface Run {
  text: string;
  /** Its number in the palette of 256, or -1 for any other colour. It is absent for the default. */
  readonly colour?: number;
  readonly isBold: boolean;
  /** A cell with a background colour, and the one with the cursor, are shown as inverse too. */
  readonly isInverse: boolean;
  readonly isUnderlined: boolean;
}

function colourOf(cell: IBufferCell): Run['colour'] {
  if (cell.isFgDefault()) return undefined;
  return cell.isFgPalette() ? cell.getFgColor() : -1;
}

function runOf(cell: IBufferCell, hasCursor: boolean): Run {
  const standsOut = Boolean(cell.isInverse()) || !cell.isBgDefault();
  return {
    text: cell.isInvisible() ? ' '.repeat(cell.getWidth()) : cell.getChars().slice(0, 8) || ' ',
    colour: colourOf(cell),
    isInverse: standsOut !== hasCursor,
    isBold: Boolean(cell.isBold()),
    isUnderlined: Boolean(cell.isUnderline()),
  };
}

const looksAlike = (a: Run, b: Run): boolean =>
  a.colour === b.colour && a.isInverse === b.isInverse && a.isBold === b.isBold && a.isUnderlined === b.isUnderlined;

export class LabScreen {
  /** Set whenever something has been drawn. */
  hasChanged = false;
  private readonly terminal: Terminal;
  private undrawn = 0;
  /** Mode ?1006, which xterm.js does not tell. */
  private hasDecimalMouse = false;

  /** `answer` takes the emulator's replies. */
  constructor({ rows, columns }: Size, answer: (bytes: Bytes) => void) {
    this.terminal = new Terminal({ rows, cols: columns, allowProposedApi: true, logLevel: 'off', scrollback: 0 });
    this.terminal.onData((text) => answer(toBytes(text)));
    // A count without bound would keep the emulator busy for minutes.
    for (const final of 'bILMSTZ')
      this.terminal.parser.registerCsiHandler({ final }, ([count]) => Number(count) > 9999);
    for (const final of 'hl') {
      this.terminal.parser.registerCsiHandler({ prefix: '?', final }, (modes) => {
        if (modes.includes(1006)) this.hasDecimalMouse = final === 'h';
        return false;
      });
    }
    this.terminal.parser.registerEscHandler({ final: 'c' }, () => {
      this.hasDecimalMouse = false;
      return false;
    });
  }

  /** The left button's press and release. Without ?1006, each number is one byte, 32 above it. */
  private click(column: number, row: number): Bytes {
    if (this.hasDecimalMouse) return `${CSI}<0;${column};${row}M${CSI}<0;${column};${row}m`;
    const place = String.fromCharCode(32 + column, 32 + row);
    return `${CSI}M ${place}${CSI}M#${place}`;
  }

  /**
   * What this emulator sends for a key. The lab has no mouse, so while mouse reports are on, arrows that `mayClick` do.
   */
  asSent(key: Bytes, mayClick: boolean): Bytes {
    const [, letter] = /^\x1b[[O]([A-DHF])$/.exec(key) ?? [];
    if (!letter) return key;
    const arrow = 'ABCD'.indexOf(letter);
    // A click at these places is reported with characters that have no special meaning to the shell.
    if (mayClick && this.reportsMouse && arrow >= 0) return this.click(11 + arrow, 5);
    return (this.terminal.modes.applicationCursorKeysMode ? `${ESC}O` : CSI) + letter;
  }

  write(bytes: Bytes): void {
    this.undrawn++;
    this.terminal.write(toBuffer(bytes), () => {
      this.undrawn--;
      this.hasChanged = true;
    });
  }

  get size(): Size {
    return { rows: this.terminal.rows, columns: this.terminal.cols };
  }

  set size({ rows, columns }: Size) {
    this.terminal.resize(columns, rows);
    this.hasChanged = true;
  }

  get isIdle(): boolean {
    return this.undrawn === 0;
  }

  get reportsMouse(): boolean {
    return this.terminal.modes.mouseTrackingMode !== 'none';
  }

  get cursorRow(): number {
    return this.terminal.buffer.active.cursorY;
  }

  get isOnAlternateScreen(): boolean {
    return this.terminal.buffer.active.type === 'alternate';
  }

  private runsIn(row: number): Run[] {
    const { cols, buffer } = this.terminal;
    const { baseY, cursorX, cursorY } = buffer.active;
    const line = buffer.active.getLine(baseY + row);
    const cell = buffer.active.getNullCell();
    const runs: Run[] = [];
    for (let column = 0; column < cols; column++) {
      // The second half of a wide character has no width.
      if (!line?.getCell(column, cell) || cell.getWidth() === 0) continue;
      const run = runOf(cell, row === cursorY && column === cursorX);
      const last = runs.at(-1);
      if (last && looksAlike(last, run)) last.text += run.text;
      else runs.push(run);
    }
    return runs;
  }

  get lines(): Run[][] {
    return Array.from({ length: this.terminal.rows }, (_, row) => this.runsIn(row));
  }

  close(): void {
    this.terminal.dispose();
  }
}
