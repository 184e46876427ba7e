// The lab's screen: a real emulator. It is a bundle of its own, so that nothing else loads it.
import { Terminal } from '@xterm/headless';
import { type Bytes, toBuffer, toBytes } from '../../engine/base/bytes.ts';

export interface Cell {
  readonly text: string;
  /** Among the first 256, or -1 for any other. Absent for the default. */
  readonly colour?: number;
  readonly isBold: boolean;
  readonly isInverse: boolean;
  readonly isUnderlined: boolean;
}

export class LabScreen {
  /** Set whenever something has been drawn. */
  hasChanged = false;
  private readonly terminal: Terminal;
  private undrawn = 0;

  /** `answer` takes the emulator's replies. */
  constructor(rows: number, cols: number, answer: (bytes: Bytes) => void) {
    this.terminal = new Terminal({ rows, cols, allowProposedApi: true, logLevel: 'off', scrollback: 0 });
    this.terminal.onData((text) => answer(toBytes(text)));
  }

  write(bytes: Bytes): void {
    this.undrawn++;
    this.terminal.write(toBuffer(bytes), () => {
      this.undrawn--;
      this.hasChanged = true;
    });
  }

  get isIdle(): boolean {
    return this.undrawn === 0;
  }

  get reportsMouse(): boolean {
    return this.terminal.modes.mouseTrackingMode !== 'none';
  }

  get isOnAlternateScreen(): boolean {
    return this.terminal.buffer.active.type === 'alternate';
  }

  get cursor(): { readonly row: number; readonly column: number } {
    const { cursorX, cursorY } = this.terminal.buffer.active;
    return { row: cursorY, column: cursorX };
  }

  /** Each line's cells. The second half of a wide character is left out. */
  get lines(): Cell[][] {
    const { rows, cols, buffer } = this.terminal;
    const cellAt = (row: number, column: number): Cell[] => {
      const cell = buffer.active.getLine(buffer.active.baseY + row)?.getCell(column);
      if (!cell || cell.getWidth() === 0) return [];
      const text = cell.isInvisible() ? ' '.repeat(cell.getWidth()) : cell.getChars() || ' ';
      const colour = cell.isFgDefault() ? undefined : cell.isFgPalette() ? cell.getFgColor() : -1;
      const isInverse = Boolean(cell.isInverse()) || !cell.isBgDefault();
      return [{ text, colour, isInverse, isBold: Boolean(cell.isBold()), isUnderlined: Boolean(cell.isUnderline()) }];
    };
    return Array.from({ length: rows }, (_, row) =>
      Array.from({ length: cols }, (_, column) => cellAt(row, column)).flat(),
    );
  }

  close(): void {
    this.terminal.dispose();
  }
}
