// The stack language of parameterized strings: see "Parameterized Strings" in terminfo(5).
import type { Bytes } from '../base/bytes.ts';

type Value = number | Bytes;

const tokenPattern = /%(?::[-+# ]*|[# ]*)\d*(?:\.\d*)?[doxXs]|%[pPg].|%'.'|%\{\d*\}|%.?|[^%]+/gs;
const formatPattern = /^%:?([-+# ]*)(0*)(\d*)(?:\.(\d*))?([doxXs])$/;
const widestField = 10000;

const operators: Readonly<Record<string, (a: number, b: number) => number | boolean>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': Math.imul,
  '/': (a, b) => b && a / b,
  m: (a, b) => b && a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '=': (a, b) => a === b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  A: (a, b) => a !== 0 && b !== 0,
  O: (a, b) => a !== 0 || b !== 0,
};

const asNumber = (value: Value | undefined): number => (typeof value === 'number' ? value : 0);
const asString = (value: Value | undefined): Bytes => (typeof value === 'string' ? value : '');
const fieldSize = (digits: string | undefined): number => Math.min(Number(digits ?? 0), widestField);

function signOf(number: number, flags: string): Bytes {
  if (number < 0) return '-';
  if (flags.includes('+')) return '+';
  return flags.includes(' ') ? ' ' : '';
}

function digitsOf(number: number, conversion: string | undefined): Bytes {
  if (conversion === 'd') return String(Math.abs(number));
  return (number >>> 0).toString(conversion === 'o' ? 8 : 16);
}

function formatNumber([, flags = '', zero, width, precision, conversion]: RegExpExecArray, number: number): Bytes {
  const digits = number === 0 && precision !== undefined ? '' : digitsOf(number, conversion);
  let body = digits.padStart(fieldSize(precision), '0');
  let prefix = '';
  if (conversion === 'd') prefix = signOf(number, flags);
  else if (flags.includes('#') && conversion === 'o') body = body.replace(/^0?/, '0');
  else if (flags.includes('#') && number !== 0) prefix = '0x';
  const padsWithZeros = zero && precision === undefined && !flags.includes('-');
  if (padsWithZeros) body = body.padStart(fieldSize(width) - prefix.length, '0');
  return conversion === 'X' ? (prefix + body).toUpperCase() : prefix + body;
}

/** One conversion of printf(3). */
function format(match: RegExpExecArray, value: Value | undefined): Bytes {
  const [, flags = '', , width, precision, conversion] = match;
  const longest = precision === undefined ? undefined : fieldSize(precision);
  const field = conversion === 's' ? asString(value).slice(0, longest) : formatNumber(match, asNumber(value));
  return flags.includes('-') ? field.padEnd(fieldSize(width)) : field.padStart(fieldSize(width));
}

/** The index of the token that ends the branch after `start`: its `%;`, or its `%e` if that will do. */
function branchEnd(tokens: readonly Bytes[], start: number, stopAtElse: boolean): number {
  let depth = 0;
  for (let index = start + 1; index < tokens.length; index++) {
    const token = tokens[index];
    if (depth === 0 && (token === '%;' || (stopAtElse && token === '%e'))) return index;
    if (token === '%?') depth++;
    else if (token === '%;') depth--;
  }
  return tokens.length;
}

/** One run of a parameterized string. */
class Expansion {
  private readonly tokens: readonly Bytes[];
  private readonly parameters: Value[];
  /** A string that was carried over from termcap names no parameters, and finds them on the stack. */
  private readonly isTermcapStyle: boolean;
  private readonly stack: Value[];
  private readonly variables = new Map<string, number>();
  private hasIncremented = false;

  constructor(template: Bytes, parameters: readonly Value[]) {
    this.tokens = template.match(tokenPattern) ?? [];
    this.parameters = [...parameters];
    this.isTermcapStyle = !this.tokens.some((token) => token.startsWith('%p'));
    this.stack = this.isTermcapStyle ? parameters.toReversed() : [];
  }

  run(): Bytes {
    let output = '';
    for (let index = 0; index < this.tokens.length; index++) {
      const token = this.tokens[index] ?? '';
      if (token === '%e') index = branchEnd(this.tokens, index, false);
      else if (token !== '%t') output += this.perform(token);
      else if (this.pop() === 0) index = branchEnd(this.tokens, index, true);
    }
    return output;
  }

  private pop(): number {
    return asNumber(this.stack.pop());
  }

  /** Carries out a token that is not a branch, and returns what it prints. */
  private perform(token: Bytes): Bytes {
    if (!token.startsWith('%')) return token;
    if (token === '%%') return '%';
    // A NUL cannot stand in a C string, so 0x80 stands in for it.
    if (token === '%c') return String.fromCharCode((this.pop() || 0x80) & 0xff);
    const conversion = formatPattern.exec(token);
    if (conversion) return format(conversion, this.stack.pop());

    if (token === '%i') this.increment();
    else if (token.startsWith('%P')) this.variables.set(token.charAt(2), this.pop());
    else {
      const value = this.evaluate(token);
      if (value !== undefined) this.stack.push(value);
    }
    return '';
  }

  /** The value that a token pushes, if it pushes one. `| 0` keeps a number to C's int. */
  private evaluate(token: Bytes): Value | undefined {
    const code = token.charAt(1);
    const operand = token.charAt(2);
    const operator = operators[code];
    if (operator) {
      const right = this.pop();
      return Number(operator(this.pop(), right)) | 0;
    }
    switch (code) {
      case 'p':
        return this.parameters[Number(operand) - 1] ?? 0;
      case 'g':
        return this.variables.get(operand) ?? 0;
      case "'":
        return operand.charCodeAt(0) | 0;
      case '{':
        return Number(token.slice(2, -1)) | 0;
      case 'l':
        return asString(this.stack.pop()).length;
      case '!':
        return Number(this.pop() === 0);
      case '~':
        return ~this.pop();
      default:
        return undefined;
    }
  }

  /** `%i` adds one to the first two parameters. As in ncurses, a second `%i` does nothing. */
  private increment(): void {
    if (this.hasIncremented) return;
    this.hasIncremented = true;
    for (const position of [0, 1]) {
      const value = this.parameters[position] ?? 0;
      if (typeof value !== 'number') continue;
      this.parameters[position] = value + 1;
      if (this.isTermcapStyle && position < this.stack.length) this.stack[position] = value + 1;
    }
  }
}

/** Fills in a capability's parameters: `expand('\x1b[%i%p1%dG', 0)` is `'\x1b[1G'`. */
export const expand = (template: Bytes, ...parameters: readonly Value[]): Bytes =>
  new Expansion(template, parameters).run();
