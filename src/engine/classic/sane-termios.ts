import type { Description } from '../terminfo/description.ts';
import type { Line } from '../tty/terminal.ts';
import {
  type Characters,
  character,
  defaultCharacter,
  isDisabled,
  keyNames,
  type Termios,
  withCharacters,
  withFlags,
} from '../tty/termios.ts';

const saneFlags = [
  '-ignbrk -parmrk -inpck -istrip -inlcr -igncr -iuclc -ixany -ixoff brkint ignpar icrnl ixon imaxbel',
  '-olcuc -ocrnl -onocr -onlret -ofill -ofdel nl0 cr0 tab0 bs0 vt0 ff0 opost onlcr',
  'cs8 -cstopb -parenb -parodd cread',
  '-echonl -noflsh -tostop -xcase -echoprt isig icanon echo echoe echok echoctl echoke',
].join(' ');

const keysLeftAlone = ['eol', 'eol2', 'swtch', 'dsusp', 'status'];

function defaultsForDisabled(termios: Termios, names: readonly string[]): Characters {
  const disabled = names.filter((name) => isDisabled(termios, character(termios, name)));
  return Object.fromEntries(disabled.map((name) => [name, defaultCharacter(termios, name)]));
}

/** The modes that `reset` sets before anything else. */
export function saneTermios({ termios, hasModemLines }: Line): Termios {
  const keys = keyNames(termios).filter((name) => !keysLeftAlone.includes(name));
  // Clearing CLOCAL on a serial line or console with no carrier would hang it up.
  const flags = hasModemLines ? saneFlags : `${saneFlags} -clocal`;
  return withFlags(withCharacters(termios, defaultsForDisabled(termios, keys)), flags);
}

/** The modes with erase, interrupt and kill filled in, and the conversions that the description calls for. */
export function fittedTermios(termios: Termios, { booleans, strings }: Description, chosen: Characters): Termios {
  const missing = { ...defaultsForDisabled(termios, ['erase', 'intr', 'kill']) };
  if ('erase' in missing && booleans.os && strings.kbs?.length === 1) missing.erase = strings.kbs.charCodeAt(0);

  const newline = strings.nel === '\n' ? '-onlcr -icrnl' : 'onlcr icrnl';
  const tabs = strings.hts !== undefined && strings.tbc !== undefined ? '-oxtabs' : 'oxtabs';
  return withFlags(withCharacters(termios, { ...missing, ...chosen }), `echo echoe echok ${newline} ${tabs}`);
}

/**
 * While the strings go out, the driver must not alter them. Undefined if it would not anyway.
 * Like ncurses, this keeps the bits below, and changes nothing when none of them is set.
 */
export function unprocessedTermios(found: Termios): Termios | undefined {
  const kept = withFlags({ ...found, oflag: 0 }, 'tab3 onlcr ocrnl onlret').oflag;
  return found.oflag & kept ? { ...found, oflag: found.oflag & kept } : undefined;
}
