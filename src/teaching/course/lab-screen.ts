// The lab's screen: a real emulator. It is a bundle of its own, so that nothing else loads it.
import { Terminal } from '@xterm/headless';
import { type Bytes, toBuffer, toBytes } from '../../engine/base/bytes.ts';
import type { Size } from '../../engine/tty/window-size.ts';

/** Cells in a row that have one style. */
export interface Run {
  text: string;
  /** Among the first 256, or -1 for any other. Absent for the default. */
  readonly colour?: number;
  readonly isBold: boolean;
  /** A background and the cursor count as that too. */
  readonly isInverse: boolean;
  readonly isUnderlined: boolean;
}

export class LabScreen {
  /** Set whenever something has been drawn. */
  hasChanged = false;
  private readonly terminal: Terminal;
  private undrawn = 0;

  /** `answer` takes the emulator's replies. */
  constructor({ rows, columns }: Size, answer: (bytes: Bytes) => void) {
    this.terminal = new Terminal({ rows, cols: columns, allowProposedApi: true, logLevel: 'off', scrollback: 0 });
    this.terminal.onData((text) => answer(toBytes(text)));
    // A count without bound would keep the emulator busy for minutes.
    for (const final of 'bILMSTZ')
      this.terminal.parser.registerCsiHandler({ final }, ([count]) => Number(count) > 9999);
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

  get usesApplicationKeys(): boolean {
    return this.terminal.modes.applicationCursorKeysMode;
  }

  get isOnAlternateScreen(): boolean {
    return this.terminal.buffer.active.type === 'alternate';
  }

  get lines(): Run[][] {
    const { rows, cols, buffer } = this.terminal;
    const { baseY, cursorX, cursorY } = buffer.active;
    const cell = buffer.active.getNullCell();
    return Array.from({ length: rows }, (_, row) => {
      const line = buffer.active.getLine(baseY + row);
      const runs: Run[] = [];
      for (let column = 0; column < cols; column++) {
        // The second half of a wide character has no width.
        if (!line?.getCell(column, cell) || cell.getWidth() === 0) continue;
        const text = cell.isInvisible() ? ' '.repeat(cell.getWidth()) : cell.getChars().slice(0, 8) || ' ';
        const colour = cell.isFgDefault() ? undefined : cell.isFgPalette() ? cell.getFgColor() : -1;
        const isInverse =
          (Boolean(cell.isInverse()) || !cell.isBgDefault()) !== (row === cursorY && column === cursorX);
        const [isBold, isUnderlined] = [Boolean(cell.isBold()), Boolean(cell.isUnderline())];
        const last = runs.at(-1);
        const isAlike =
          last?.isInverse === isInverse &&
          last.colour === colour &&
          last.isBold === isBold &&
          last.isUnderlined === isUnderlined;
        if (isAlike) last.text += text;
        else runs.push({ text, colour, isInverse, isBold, isUnderlined });
      }
      return runs;
    });
  }

  close(): void {
    this.terminal.dispose();
  }
}
