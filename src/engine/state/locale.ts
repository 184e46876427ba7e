import { toBuffer, toBytes } from '../base/bytes.ts';
import type { Environment } from '../base/environment.ts';
import { libc } from '../tty/libc.ts';
import { host } from '../tty/platforms/index.ts';

const categories =
  'CTYPE COLLATE MESSAGES MONETARY NUMERIC TIME ADDRESS IDENTIFICATION MEASUREMENT NAME PAPER TELEPHONE'.split(' ');

export interface Locale {
  /** The one that sets the encoding. */
  readonly name: string;
  /** `none` is the C locale, which says nothing of what the terminal speaks. */
  readonly encoding: 'utf-8' | 'other' | 'none';
  /** The variables in force that name a locale that is not installed, with their values. */
  readonly missing: readonly (readonly [variable: string, value: string])[];
  /** An installed locale to use instead. */
  readonly replacement: string;
}

/** Undefined if the locale is not installed. */
function readLocale<T>(name: string, read: (locale: number) => T): T | undefined {
  const locale = libc('newlocale', host().constants.LC_CTYPE_MASK, toBuffer(`${toBytes(name)}\0`), 0);
  if (!locale) return undefined;
  const result = read(locale);
  libc('freelocale', locale);
  return result;
}

const isInstalled = (name: string): boolean => readLocale(name, () => true) ?? false;

const LINUX_CODESET = 14;

/** A locale can be UTF-8 without saying so in its name, as en_IN is. Under musl, only the C locale is not. */
function isUtf8(name: string): boolean {
  if (/utf-?8/i.test(name)) return true;
  // Given an empty name, libc would read this process's own variables, which may not be the terminal's.
  const own = process.env.LC_ALL || process.env.LC_CTYPE || process.env.LANG;
  if (process.platform !== 'linux' || name === 'C' || (!name && own)) return false;
  return readLocale(name, (locale) => libc('nl_langinfo_l', LINUX_CODESET, locale)) === 'UTF-8';
}

function encodingOf(name: string): Locale['encoding'] {
  if (isUtf8(name)) return 'utf-8';
  return ['', 'C', 'POSIX'].includes(name) ? 'none' : 'other';
}

export function observeLocale(env: Environment): Locale {
  const name = env.LC_ALL || env.LC_CTYPE || env.LANG || '';
  const inForce = env.LC_ALL ? ['LC_ALL'] : ['LANG', ...categories.map((category) => `LC_${category}`)];
  const missing = inForce.flatMap((variable) => {
    const value = env[variable];
    return value && !isInstalled(value) ? [[variable, value] as const] : [];
  });
  const replacement = missing.length > 0 ? ['C.UTF-8', 'en_US.UTF-8'].find(isInstalled) : undefined;
  return { name: toBytes(name || 'C'), encoding: encodingOf(name), missing, replacement: replacement ?? 'C' };
}

/** The variable that sets the encoding, and an installed UTF-8 locale for it, in the same language if there is one. */
export function utf8LocaleFor(env: Environment): [variable: string, value: string | undefined] {
  const variable = ['LC_ALL', 'LC_CTYPE'].find((name) => env[name]) ?? 'LANG';
  const language = /^[a-z]{2,3}_[A-Z]{2}/.exec(env[variable] ?? '')?.[0] ?? 'C';
  return [variable, [language, 'C', 'en_US'].map((name) => `${name}.UTF-8`).find(isInstalled)];
}
