// An stty command line, as one thing: what each setting does, and what would then be wrong.
import { parseCharacter, visible } from '../../../engine/base/notation.ts';
import { examineLine } from '../../../engine/faults/diagnose.ts';
import { platforms } from '../../../engine/tty/platforms/index.ts';
import { disabledValue, type Termios, withCharacters, withFlags } from '../../../engine/tty/termios.ts';
import { flagMeanings } from '../flags.ts';
import { keyMeanings, otherWords } from '../settings.ts';
import { usualTermios } from '../stty-output.ts';
import { type Part, sttyWayBack, type Topic } from '../topic.ts';

/** Words that only print. */
const queries: Readonly<Record<string, string>> = {
  '-a': 'Print every setting',
  '-e': 'Print every setting (macOS and the BSDs)',
  '-g': 'Print the settings in a form that stty can take back',
  size: 'Print the rows and the columns',
  speed: 'Print the speed',
};

/** The flags of the short forms, as far as they bear on faults. */
const shortForms: Readonly<Record<string, string>> = {
  raw: '-icanon -isig -icrnl -ixon -opost',
  cooked: 'icanon isig icrnl ixon opost',
  cbreak: '-icanon',
  '-cbreak': 'icanon',
  sane: 'icanon isig iexten echo icrnl opost onlcr',
};
const opposites: Readonly<Record<string, string>> = { '-raw': 'cooked', '-cooked': 'raw', cols: 'columns' };

function readsOf(min = 1, time = 0): string {
  const bytes = `${min} byte${min === 1 ? '' : 's'}`;
  const pause = `${time / 10} s`;
  if (min === 0) return time === 0 ? 'returns at once, even with nothing' : `waits at most ${pause} for a byte`;
  return `waits for ${bytes}${time === 0 ? ', however long that takes' : `, or for a pause of ${pause} after the first`}`;
}

interface Setting {
  readonly part: Part;
  readonly length: 1 | 2;
  apply?(termios: Termios): Termios;
}

function settingAt([given = '', value]: readonly string[]): Setting | undefined {
  const word = opposites[given] ?? given;
  const one = (text: string, flags?: string): Setting => ({
    part: [given, `${text}.`],
    length: 1,
    apply: flags === undefined ? undefined : (termios) => withFlags(termios, flags),
  });
  const two = (text: string, apply?: Setting['apply']): Setting => ({
    part: [visible(`${given} ${value}`), `${text}.`],
    length: 2,
    apply,
  });
  const flag = flagMeanings.get(word.replace(/^-/, ''));
  const other = otherWords.get(/^[io]speed$/.test(word) ? 'speed' : word.replace(/^-(?=cbreak)/, ''));
  if (Object.hasOwn(queries, word)) return one(queries[word] ?? '');
  if (flag) return one(`${word.startsWith('-') ? 'Off' : 'On'}: ${flag.brief}`, word);
  if (/^\d+$/.test(word)) return one(`Run the line at ${word} baud; on a serial line, both ends must agree`, '');
  if (other && Object.hasOwn(shortForms, word))
    return one(`${word === '-cbreak' ? 'Undoes cbreak. ' : ''}${other.brief}`, shortForms[word]);
  if (value === undefined) return undefined;
  if (/^-[Ff]$/.test(word)) return two('Work on that device, and not on this terminal');
  const key = keyMeanings.get(word);
  if (key) {
    const isOff = /^(undef|\^-)$/.test(value);
    const byte = (termios: Termios): number => (isOff ? disabledValue(termios) : parseCharacter(value));
    return two(`${key.brief}: ${isOff ? 'no key does' : `${visible(value)} does`} that`, (termios) =>
      withCharacters(termios, { [word]: byte(termios) }),
    );
  }
  if (!other || !/^\d+$/.test(value)) return undefined;
  const resizes = /rows|columns/.test(word)
    ? '. This does not resize the window; tset --fix sets the true size again'
    : '';
  return two(`${other.brief}: ${value}${resizes}`, resizes ? undefined : (termios) => termios);
}

export function sttyCommandTopic(text: string): Topic | undefined {
  const [, rest] = /^(?:\$ )?stty +(.+)$/.exec(text) ?? [];
  const words = rest?.split(/ +/).map((word) => word.replace(/^(['"])(.+)\1$/, '$2')) ?? [];
  const settings: Setting[] = [];
  for (let index = 0; index < words.length; ) {
    const setting = settingAt(words.slice(index));
    if (!setting) return undefined;
    settings.push(setting);
    index += setting.length;
  }
  if (settings.length === 0) return undefined;

  const platform = Object.hasOwn(platforms, process.platform) ? (process.platform as Termios['platform']) : 'linux';
  const termios = settings.reduce((last, { apply }) => apply?.(last) ?? last, usualTermios(platform));
  const symptoms = examineLine({ termios }).flatMap(({ status, fault }) =>
    status === 'broken' ? [fault.symptom] : [],
  );
  const [min, time] = ['min', 'time'].map((name) =>
    words.includes(name) ? Number(words[words.indexOf(name) + 1]) : undefined,
  );
  const parts: (Part | false)[] = [
    ...settings.map(({ part }) => part),
    (min ?? time) !== undefined && [
      'Together',
      `With icanon off, a read ${readsOf(min, time)}. With it on, neither counts.`,
    ],
    symptoms.length > 0 && ['Take care', `Left so, you would see this. ${symptoms.join('. ')}.`],
    settings.some(({ apply }) => apply) && sttyWayBack,
  ];
  return { name: visible(text), kind: 'an stty command', parts: parts.filter((part) => part !== false) };
}

/** A few settings as stty prints them, such as `min = 1; time = 0; -icanon`, without their equals signs. */
export function sttySettingsTopic(words: readonly string[]): Topic | undefined {
  const settings = words.map((word) => word.replace(/;$/, '').replace('<undef>', 'undef')).join(' ');
  const topic = sttyCommandTopic(`stty ${settings}`);
  const parts = topic?.parts.filter((part) => part !== sttyWayBack);
  return parts && { name: visible(settings), kind: 'settings of the driver', parts };
}
