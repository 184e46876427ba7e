/** Environment variables. The engine is given them and never reads the process's own. */
export type Environment = Readonly<Record<string, string | undefined>>;
