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

/** `=` is the same as `@`. A `!` turns the test round, and alone it means "not at". */
function acceptedBy(operators: Bytes): Comparison[] {
  const named = operators.replaceAll('=', '@').replaceAll('!', '') || '@';
  const isNegated = operators.includes('!');
  return comparisons.filter((comparison) => named.includes(comparison) !== isNegated);
}

/** Parses the value of `-m`, or of `-a`, `-d` or `-p` with the port that the option stands for. */
export function parseMapping(text: Bytes, impliedPort?: Bytes): Mapping {
  if (!/[<>@=!:]/.test(text)) return { text, port: impliedPort, type: text };
  const illegal = new TerminalError(`illegal -m option format: ${text}`);
  const [, port, operators = '', rate = '', type] = /^([^<>@=!:]*)([<>@=!]*)([^:]*):(.*)$/s.exec(text) ?? [];
  if (type === undefined) throw illegal;
  if (operators && !rate) throw illegal;
  if (operators.includes('<') && operators.includes('>')) throw illegal;
  // As in ncurses, an unknown rate is reported before a port that is given twice.
  const test = operators ? { rate: parseRate(rate), accepts: acceptedBy(operators) } : undefined;
  if (port && impliedPort) throw illegal;
  return { text, port: port || impliedPort, test, type };
}

export const matchesPort = ({ port }: Mapping, type: Bytes): boolean => port === undefined || port === type;

export function matchesSpeed({ test }: Mapping, speed: number): boolean {
  if (!test) return true;
  if (speed === test.rate) return test.accepts.includes('@');
  return test.accepts.includes(speed < test.rate ? '<' : '>');
}
