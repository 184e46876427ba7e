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

function isInstalled(name: string): boolean {
  const locale = libc('newlocale', host().constants.LC_CTYPE_MASK, toBuffer(`${toBytes(name)}\0`), 0);
  if (locale) libc('freelocale', locale);
  return Boolean(locale);
}

const LINUX_CODESET = 14;

/** A name need not say so: en_IN is UTF-8, and under musl so is every locale but C, and none at all. */
function isUtf8(name: string): boolean {
  if (/utf-?8/i.test(name)) return true;
  // libc takes no name for what this process's own environment says.
  const own = process.env.LC_ALL || process.env.LC_CTYPE || process.env.LANG;
  if (process.platform !== 'linux' || name === 'C' || (!name && own)) return false;
  const locale = libc('newlocale', host().constants.LC_CTYPE_MASK, toBuffer(`${toBytes(name)}\0`), 0);
  if (!locale) return false;
  const codeset = libc('nl_langinfo_l', LINUX_CODESET, locale);
  libc('freelocale', locale);
  return codeset === 'UTF-8';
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
  return {
    name: toBytes(name || 'C'),
    encoding: encodingOf(name),
    missing,
    replacement: (missing.length > 0 && ['C.UTF-8', 'en_US.UTF-8'].find(isInstalled)) || 'C',
  };
}

/** The variable that sets the encoding, and an installed UTF-8 locale for it, in the same language if there is one. */
export function utf8LocaleFor(env: Environment): [variable: string, value: string | undefined] {
  const variable = ['LC_ALL', 'LC_CTYPE'].find((name) => env[name]) ?? 'LANG';
  const language = /^[a-z]{2,3}_[A-Z]{2}/.exec(env[variable] ?? '')?.[0] ?? 'C';
  return [variable, [language, 'C', 'en_US'].map((name) => `${name}.UTF-8`).find(isInstalled)];
}
