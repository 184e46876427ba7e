import type { Bytes } from '../base/bytes.ts';
import type { Description } from '../terminfo/description.ts';
import { fromSourceNotation } from '../terminfo/source-notation.ts';
import { askedKinds } from './ask-capabilities.ts';

export interface Composed {
  readonly description: Description;
  /** The capabilities that the terminal gave, and those taken from the nearest description. */
  readonly learned: readonly string[];
  readonly borrowed: readonly string[];
}

/** Without these from the terminal itself, the result would only be another description under a new name. */
export const essentials: readonly string[] = ['cup', 'clear'];

/**
 * The capabilities that may be taken from another description, because all emulators have them alike. Rarer ones, such
 * as margins or erasing in colour, are not. A false claim garbles the screen, and a missing one only costs speed.
 */
const borrowable: readonly string[] =
  `am xenl km mir msgr npc XT cols lines it colors pairs bel cr ht hts tbc ind ri home cub1 cud1
  cuf1 cuu1 cub cud cuf cuu hpa vpa csr sc rc ed el el1 dch dch1 dl dl1 il il1 ich civis cnorm smcup rmcup smkx rmkx sgr0 bold rev
  smso rmso smul rmul op setaf setab acsc smacs rmacs rs1 u6 u7 u8 u9 kbs kcub1 kcud1 kcuf1 kcuu1 khome kend kich1 kdch1 knp kpp
  kf1 kf2 kf3 kf4 kf5 kf6 kf7 kf8 kf9 kf10 kf11 kf12`.split(/\s+/);

// With either of these, tset would refuse the description.
const ignored: readonly string[] = ['gn', 'hc'];

/** Makes a description of a terminal's answers, with the gaps filled from `base`. */
export function compose(type: Bytes, answers: ReadonlyMap<string, Bytes>, base: Description | undefined): Composed {
  // kitty mixes source notation with raw bytes, even within a string. From a terminal that never uses it, \ and ^ are
  // literal.
  const usesNotation = [...answers.values()].some((value) => value.includes('\\E') || value === '^G');
  const booleans: Record<string, true> = {};
  const numbers: Record<string, number> = {};
  const strings: Record<string, Bytes> = {};

  for (const [name, value] of answers) {
    const kind = askedKinds.get(name);
    if (kind === 'booleans' && !ignored.includes(name)) booleans[name] = true;
    if (kind === 'numbers' && /^\d{1,9}$/.test(value)) numbers[name] = Number(value);
    // A stored string ends at NUL, so terminfo has 0x80 stand for it.
    if (kind === 'strings' && value)
      strings[name] = (usesNotation ? fromSourceNotation(value) : value).replaceAll('\0', '\x80');
  }
  const learned = [booleans, numbers, strings].flatMap(Object.keys);

  const gaps = borrowable.filter((name) => !learned.includes(name));
  const borrow = <T>(from: Readonly<Record<string, T>> = {}): Record<string, T> =>
    Object.fromEntries(Object.entries(from).filter(([name]) => gaps.includes(name)));
  const filled = { booleans: borrow(base?.booleans), numbers: borrow(base?.numbers), strings: borrow(base?.strings) };
  return {
    description: {
      names: [type, `${type} as the terminal described itself`],
      booleans: { ...filled.booleans, ...booleans },
      numbers: { ...filled.numbers, ...numbers },
      strings: { ...filled.strings, ...strings },
      cancelled: { booleans: [], numbers: [], strings: [] },
    },
    learned,
    borrowed: Object.values(filled).flatMap(Object.keys),
  };
}
