/** Environment variables. The engine is given them and never reads the process's own. */
export type Environment = Readonly<Record<string, string | undefined>>;

export const usesUtf8 = (env: Environment): boolean => /utf-?8/i.test(env.LC_ALL || env.LC_CTYPE || env.LANG || '');
