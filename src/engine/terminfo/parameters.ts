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

/** Fills in a capability's parameters: `expand('\x1b[%i%p1%dG', 0)` is `'\x1b[1G'`. */
export function expand(template: Bytes, ...given: readonly Value[]): Bytes {
  const tokens = template.match(tokenPattern) ?? [];
  const parameters = [...given];
  // A string carried over from termcap names no parameters, and finds them on the stack.
  const isTermcapStyle = !tokens.some((token) => token.startsWith('%p'));
  const stack: Value[] = isTermcapStyle ? given.toReversed() : [];
  const variables = new Map<string, number>();
  const pop = (): number => asNumber(stack.pop());
  let incremented = false;
  let output = '';

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] ?? '';
    const [, code = '', operand = ''] = token;
    const conversion = formatPattern.exec(token);
    const operator = operators[code];
    if (!token.startsWith('%')) output += token;
    else if (conversion) output += format(conversion, stack.pop());
    else if (operator) {
      const right = pop();
      stack.push(Number(operator(pop(), right)) | 0);
    } else if (code === '%') output += '%';
    // A NUL cannot stand in a C string, so 0x80 stands in for it.
    else if (code === 'c') output += String.fromCharCode((pop() || 0x80) & 0xff);
    else if (code === 'p') stack.push(parameters[Number(operand) - 1] ?? 0);
    else if (code === 'P') variables.set(operand, pop());
    else if (code === 'g') stack.push(variables.get(operand) ?? 0);
    else if (code === "'") stack.push(operand.charCodeAt(0) | 0);
    else if (code === '{') stack.push(Number(token.slice(2, -1)) | 0);
    else if (code === 'l') stack.push(asString(stack.pop()).length);
    else if (code === '!') stack.push(Number(pop() === 0));
    else if (code === '~') stack.push(~pop());
    else if (code === 'e' || (code === 't' && pop() === 0)) index = branchEnd(tokens, index, code === 't');
    else if (code === 'i' && !incremented) {
      incremented = true;
      for (const position of [0, 1]) {
        const value = parameters[position] ?? 0;
        if (typeof value !== 'number') continue;
        parameters[position] = value + 1;
        if (isTermcapStyle && position < stack.length) stack[position] = value + 1;
      }
    }
  }
  return output;
}
