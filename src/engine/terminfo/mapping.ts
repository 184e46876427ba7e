import type { Bytes } from '../base/bytes.ts';
import { TerminalError } from '../base/errors.ts';
import { linux } from '../tty/platforms/linux.ts';

type Comparison = '<' | '@' | '>';

/** One `-m` rule: `[port][operators rate]:type`. */
export interface Mapping {
  /** The rule as it was given. */
  readonly text: Bytes;
  /** The type it replaces; any, if absent. */
  readonly port?: Bytes;
  /** The rate, and how the line's speed may compare with it; any speed, if absent. */
  readonly test?: { readonly rate: number; readonly accepts: readonly Comparison[] };
  readonly type: Bytes;
}

const comparisons: readonly Comparison[] = ['<', '@', '>'];
const ratesOnlyInBsd = [7200, 14400, 28800, 76800];

function parseRate(text: Bytes): number {
  const digits = text.replace(/^B/, '');
  const rates = [...Object.values(linux.speedCodes?.rates ?? {}), ...ratesOnlyInBsd];
  const rate = digits === '134.5' ? 134 : rates.find((known) => String(known) === digits);
  if (rate === undefined) throw new TerminalError(`unknown baud rate ${digits}`);
  return rate;
}

/** Parses the value of `-m`, or of `-a`, `-d` or `-p` with the port that the option stands for. */
export function parseMapping(text: Bytes, impliedPort?: Bytes): Mapping {
  if (!/[<>@=!:]/.test(text)) return { text, port: impliedPort, type: text };
  const illegal = new TerminalError(`illegal -m option format: ${text}`);
  const [, port, written = '', rate = '', type] = /^([^<>@=!:]*)([<>@=!]*)([^:]*):(.*)$/s.exec(text) ?? [];
  const operators = written.replaceAll('=', '@');
  if (type === undefined || (operators && !rate) || (operators.includes('<') && operators.includes('>'))) throw illegal;

  const named = operators.replaceAll('!', '') || '@';
  const accepts = comparisons.filter((comparison) => named.includes(comparison) !== operators.includes('!'));
  const test = operators ? { rate: parseRate(rate), accepts } : undefined;
  if (port && impliedPort) throw illegal;
  return { text, port: port || impliedPort, test, type };
}

export const matchesPort = ({ port }: Mapping, type: Bytes): boolean => port === undefined || port === type;

export function matchesSpeed({ test }: Mapping, speed: number): boolean {
  if (!test) return true;
  if (speed === test.rate) return test.accepts.includes('@');
  return test.accepts.includes(speed < test.rate ? '<' : '>');
}
