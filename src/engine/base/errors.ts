/** A failure with a cause that the user can act on. Its message is fit to print. */
export class TerminalError extends Error {
  override readonly name = 'TerminalError';
  /** The system's error number, where a system call failed. */
  readonly errno: number | undefined;

  constructor(message: string, errno?: number) {
    super(message);
    this.errno = errno;
  }
}

/** The symbolic code, such as `ENOENT`, of an error that Node threw. */
export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** The system's (positive) number for an error that Node threw. */
export const errnoOf = (error: unknown): number => Math.abs((error as NodeJS.ErrnoException | undefined)?.errno ?? 0);

export const messageOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).split('\n')[0] ?? '';

/** The result of a look-up whose failure only means "not there". */
export function attempt<T>(lookUp: () => T): T | undefined {
  try {
    return lookUp();
  } catch {
    return undefined;
  }
}
