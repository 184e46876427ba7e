// Fills in the tables of the prompt hooks in src/hook, from the tables of faults and quirks.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { type Bytes, CSI } from '../../src/engine/base/bytes.ts';
import { printfFormat } from '../../src/engine/base/notation.ts';
import { type Quirks, quirkTable } from '../../src/engine/emulator/quirks.ts';
import { keepingCursor, ST, switchOff } from '../../src/engine/emulator/sequences.ts';
import { basicSyntax, onlyTaken, type Syntax } from '../../src/engine/emulator/syntax.ts';
import { driverFaults } from '../../src/engine/faults/driver.ts';
import { type Fault, isUrgent } from '../../src/engine/faults/fault.ts';
import { WHOLE_SCREEN } from '../../src/engine/faults/screen.ts';
import { faults } from '../../src/engine/faults/table.ts';
import { SHOW_AGAIN } from '../../src/engine/fix/after-crash.ts';

type Habits = Pick<Quirks, 'takes' | 'wayOffAlternateScreen'>;

/** One arm of a `case` on `TERM:TERM_PROGRAM:` and xterm's or Konsole's name. A hook must not ask, so it goes by names. */
interface Arm {
  readonly patterns: readonly string[];
  readonly bytes: Bytes;
}

const startingWith = (names: readonly string[]): string[] => names.map((name) => `${name}*`);

/** Many terminals go by these names. The hook sends nothing under a TERM that is neither here nor in the quirk table. */
const looseNames = startingWith(
  'xterm vte gnome konsole contour mintty ms-terminal vscode nsterm Apple_Terminal'.split(' '),
);

/** The arms for terminals that a name vouches for. The longest come first, as `xterm-kitty` must precede `xterm*`. */
function namedArms(bytesFor: (habits: Habits) => Bytes): Arm[] {
  const arms = new Map<Bytes, string[]>();
  for (const quirks of quirkTable.filter(({ refuses }) => !refuses?.includes('escape'))) {
    // ssh passes on iTerm2's LC_TERMINAL, which has the name without ".app".
    const byProgram = quirks.program ? [`xterm*:${quirks.program.replace('.app', '')}*`] : [];
    const bytes = bytesFor(quirks);
    arms.set(bytes, [...(arms.get(bytes) ?? []), ...startingWith(quirks.terms ?? []), ...byProgram]);
  }
  const all = [...arms].map(([bytes, patterns]) => ({ patterns, bytes }));
  return all.filter(({ patterns }) => patterns.length > 0).sort((a, b) => b.bytes.length - a.bytes.length);
}

const repairsOf = (some: readonly Fault[], takes: readonly Syntax[] = []): Bytes =>
  onlyTaken(some.map(({ repair }) => repair.bytes ?? '').join(''), [...basicSyntax, ...takes]);

const named = (...ids: string[]): Fault[] => faults.filter(({ id }) => ids.includes(id));

const keyboard = named('kitty-keyboard', 'modified-keys');
const reports = faults.filter((fault) => isUrgent(fault, 'hook') && !keyboard.includes(fault));
/** What else a full-screen program sets. Origin mode does no harm once the whole screen scrolls. */
const screenModes = named(
  'side-margins',
  'insert-mode',
  'no-wrap',
  'bracketed-paste',
  'application-arrows',
  'application-keypad',
  'text-attributes',
);

const keysOff = ({ takes }: Habits): Bytes => repairsOf(keyboard, takes);

/**
 * Konsole has kitty's protocol, but terminals that were started from it inherit its name, and some of those print these
 * sequences. So they go only after a failure, concealed, to the place where the prompt is about to be.
 */
const konsoleKeysOff = keepingCursor(`${CSI}8m${keysOff({ takes: ['kitty'] })}${CSI}28m`);

/** These patterns end with the exit status. */
const keyArms: readonly Arm[] = [
  ...namedArms(keysOff),
  { patterns: ['xterm*:XTerm*'], bytes: keysOff({ takes: ['greater'] }) },
  { patterns: ['xterm*:Konsole:0'], bytes: '' },
  { patterns: ['xterm*:Konsole:*'], bytes: konsoleKeysOff },
  { patterns: looseNames, bytes: '' },
];

const wayOff = (habits: Habits = {}): Bytes => habits.wayOffAlternateScreen ?? keepingCursor(switchOff('?1049'));

/** The alternate screen has keyboard flags of its own. */
const leavingArms: readonly Arm[] = [
  ...namedArms((habits) => keysOff(habits) + wayOff(habits)),
  { patterns: ['xterm*:tmux:*'], bytes: wayOff(quirkTable.find(({ name }) => name === 'tmux')) },
  { patterns: ['xterm*:Konsole'], bytes: konsoleKeysOff + wayOff() },
  { patterns: looseNames, bytes: wayOff() },
];

/** The flags that raw mode switches off, apart from those that many people do without. */
const rawFlags = driverFaults
  .filter(({ id, wantedBy }) => wantedBy && id !== 'no-flow-control' && id !== 'rare-flags')
  .flatMap(({ repair }) => repair.flags?.split(' ') ?? [])
  .filter((flag) => !flag.startsWith('-'));

/** Those of them that no start-up file switches off. */
const signsOfCrash = ['echo', 'icanon', 'opost'];

/**
 * `timeout` gives 124, and ssh 255 when the connection is lost. A shell that sees a program killed puts the driver back,
 * which leaves only the status: 128 and the signal, on Linux or BSD. A broken pipe and a stop are everyday events.
 */
const fatalSignals = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 15, 24, 25, 31];
const crashes = [124, ...fatalSignals.map((signal) => 128 + signal), 255];

const tables = {
  FLAGS: rawFlags.join(' '),
  SIGNS: signsOfCrash.map((flag) => `*-${flag}[[:space:]]*`).join(' | '),
  CRASHES: crashes.map((status) => `${status}:*`).join(' | '),
  CRASH_STATUSES: crashes.join(' '),
  REPORTS_OFF: printfFormat(repairsOf(reports)),
  // ST ends a control string that was cut short. zutty scrambles its lines if it changes screens while a region is set.
  BEFORE_LEAVING: printfFormat(ST + WHOLE_SCREEN),
  AFTER_LEAVING: printfFormat(repairsOf(screenModes)),
  SHOW_AGAIN,
};

const fill = (text: string, values: Readonly<Record<string, string>>): string =>
  text.replace(/@([A-Z_]+)@/g, (whole, name: string) => values[name] ?? whole);

/** The line with `@TERMINALS@` stands once for each arm. */
function fillArms(line: string, file: string): string {
  const lines = (file === 'mend.sh' ? leavingArms : keyArms).map(({ patterns, bytes }) => {
    const TERMINALS = file.endsWith('.fish') ? `'${patterns.join("' '")}'` : patterns.join(' | ');
    return fill(line, { TERMINALS, SEQUENCES: printfFormat(bytes) });
  });
  return lines.join('\n');
}

export function writeHooks(folder: string) {
  mkdirSync(folder);
  for (const file of readdirSync('src/hook')) {
    const source = readFileSync(`src/hook/${file}`, 'utf8');
    const text = fill(source, tables).replace(/^.*@TERMINALS@.*$/m, (line) => fillArms(line, file));
    const [unfilled] = /@[A-Z_]+@/.exec(text) ?? [];
    if (unfilled) throw new Error(`there is no table ${unfilled} for ${file}`);
    writeFileSync(`${folder}/${file}`, text);
  }
}
