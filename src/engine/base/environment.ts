/** Environment variables. The engine is given them and never reads the process's own. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** The path with `~` in place of the home folder, if it lies there. */
export function withTilde(path: string, { HOME }: Environment): string {
  if (!HOME || !`${path}/`.startsWith(`${HOME}/`)) return path;
  return `~${path.slice(HOME.length)}`;
}
