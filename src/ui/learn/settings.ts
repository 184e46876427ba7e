import { keyMeanings } from '../../engine/features/explain/settings.ts';

/** The flags and special characters that the lab lets you change. */
export const labSettings: readonly string[] = [
  ...['echo', 'echoe', 'echoctl', 'icanon', 'isig', 'iexten'],
  ...['icrnl', 'igncr', 'ixon', 'iutf8', 'opost', 'onlcr'],
  ...['erase', 'intr', 'kill', 'eof', 'stop', 'start'],
];

export const isKeySetting = (name: string): boolean => keyMeanings.has(name);
