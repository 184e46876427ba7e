import xterm from '@xterm/headless';
import { until } from './async.ts';
import { openPty, type Pty } from './pty.ts';

/** xterm.js at the far end of a pty. */
export class Headless {
  readonly terminal: xterm.Terminal;
  /** Carries bytes from the pty to the emulator, and back. A test may replace either, to delay or cut them up. */
  down = (bytes: string) => this.terminal.write(Buffer.from(bytes, 'latin1'));
  up = (bytes: string) => this.pty.type(bytes);

  constructor(
    readonly pty: Pty,
    rows = 24,
    cols = 80,
  ) {
    this.terminal = new xterm.Terminal({ rows, cols, allowProposedApi: true, logLevel: 'off' });
    pty.onOutput = (bytes) => this.down(bytes);
    this.terminal.onData((bytes) => this.up(bytes));
  }

  /** Waits until all output so far has been drawn. */
  settle() {
    this.pty.drain();
    return new Promise<void>((resolve) => this.terminal.write('', resolve));
  }

  private lines(from: number) {
    const { active } = this.terminal.buffer;
    return Array.from({ length: active.length - from }, (_, row) =>
      active
        .getLine(from + row)
        .translateToString(true)
        .trimEnd(),
    ).join('\n');
  }

  get screen() {
    return this.lines(this.terminal.buffer.active.baseY);
  }

  /** The scrollback and the screen. */
  get text() {
    return this.lines(0);
  }

  /** Every cell on the screen that has a character. */
  get cells() {
    const { active } = this.terminal.buffer;
    const { rows, cols } = this.terminal;
    return Array.from({ length: rows * cols }, (_, at) =>
      active.getLine(active.baseY + Math.floor(at / cols)).getCell(at % cols),
    ).filter((cell) => cell.getChars().trim());
  }

  sees(pattern: RegExp) {
    return until(
      () => pattern.test(this.screen),
      () => `${pattern} on\n${this.screen}`,
    );
  }

  resize(rows: number, columns: number) {
    this.terminal.resize(columns, rows);
    this.pty.resize(rows, columns);
  }
}

export function openHeadless(t: { after(hook: () => void): void }, rows?: number, columns?: number) {
  const pty = openPty(t, rows, columns);
  return { pty, emulator: new Headless(pty, rows, columns) };
}
