// How free text becomes the terms that the catalogue is searched by.
import { stemmer } from 'stemmer';

const listed = (text: string): string[] => text.trim().split(/\s+/);

/** What people paste or name with signs, as one word each. The first row that matches a piece takes it. */
const signs: readonly (readonly [RegExp, string])[] = [
  [/(?:\^\[|ESC|\\e)?\[?\b2?0[01]~|\b0~|1~(?<=\b0~.{0,200})/g, ' pastemark '],
  [/\S*\d+;\d+;\d+M\S*|\S*<\d+;\d+;\d+m\S*/g, ' mousereport '],
  [/\S*\d;\d+(?::\d)?u\S*|\S*\[\d+u\S*|\S*;\d+;\d+~\S*/g, ' keyreport '],
  [/\S*(?:rgb:[\da-f]{4}\/|;\d+R|\d;(?:\d+;?)*c\b)\S*/g, ' replyreport '],
  [/\S*;[2-9][A-D]\b\S*|\b5[CD]\b/g, ' wordarrow '],
  [/\S*(?:\^\[|\\e|ESC)[[O][A-D]\S*|\[[A-D]\b(?!\])/g, ' arrowcode '],
  [/\S*\[[IO]\b(?!\])\S*/g, ' focusreport '],
  [/\S*(?:\\e|\\033|\\x1b)\[[\d;]*m\S*/g, ' spelledcolour code '],
  [/\S*\[[\d;]*m\S*/g, ' colourcode '],
  [/\S*\\[23]\d\d\\[23]\d\d\S*|\S*<[C-F][\dA-F]><[89AB][\dA-F]>\S*/g, ' octalbytes '],
  [/[\u00c2\u00c3\u00e2][\u0080-\u00bf\u0152-\u2122]+/g, ' mojibake '],
  [/\ufffd|\?{2,}(?=\s+\w)|(?<=\s)\?+(?=\s|$)/g, ' question mark '],
  [/\b[lmt]?q{3,}[a-z]*|\b[lmt]qq[a-z]*/g, ' lqqqk '],
  [/\bA,? ?B,? ?C,?(?: and | or | ?)D\b/gi, ' abcd '],
  [/\^[H?]/g, ' erasecode '],
  [/\^M/g, ' returncode '],
  [/\\r\b/g, ' backslashr '],
  [/\b(?:ctrl|control|ctl|strg)[-+ ]+(?:left|right|arrows?)\b/gi, ' ctrl arrow word '],
  [/\b(?:ctrl|control|ctl|strg)[-+ ]+([a-z]|enter|tab|backspace)\b|\^([A-Z])\b|\bC-([a-z])\b/gi, ' ctrl$1$2$3 '],
  [/\bshift[-+ ]+(?:enter|return)\b/gi, ' shiftenter '],
  [/\balt[-+ ]+tab\b/gi, ' switch window '],
  [/\b(?:alt|option|meta)[-+][a-z.](?![a-z])/gi, ' alt '],
  [/\bF(?:\d|1[0-2])\b/gi, ' function key '],
  [/\butf-?8\b|\bnon-ascii\b|[\u00c0-\u024f\u0370-\u1fff\u3040-\ud7ff]/gi, ' unicode '],
  [/\bnum(?:ber|eric)? ?(?:key)?pad\b/gi, ' keypad '],
  [/\b(?:24.?bit|true ?)colou?rs?\b/gi, ' true colour '],
  [/\b(?:act|behav)\w* (?:up|weird|strange|odd|funny)\w*/gi, ' messed '],
  [/\b(?:exit|error|status) code\b/gi, ' status '],
  [/\b(?:invisible|hidden|hides?)\b/gi, ' not show '],
  [/\bback space\b/gi, ' backspace '],
  [/\b(upper|lower)[- ]case\b/gi, ' $1case '],
  [/\(END\)/g, ' pagerend '],
  [/\bget out\b/gi, ' exit '],
  [/\bleaves?(?= (?:my|the|bits|some|old|\w+s)\b)|\bleft (?=on|in|behind)/gi, ' stay '],
  [/\bcarriage returns?\b/gi, ' carriage '],
  [
    /\b(?:stop(?:ped|s)?|quit|no longer) (work|respond|show|echo|display|wrap|scroll|tak|accept|react|updat|print|blink)/gi,
    ' not $1',
  ],
  [/\block(?:s|ed)? up\b/gi, ' frozen '],
  [/\b(?:mess|screw)\w* up\b|\bgo(?:es|ne)? crazy\b/gi, ' messed '],
  [/\bshow(?:s|ing|n)? up\b/gi, ' show '],
  [/\bline up\b/gi, ' align '],
  [/\blog(?:s|ged|ging)? (?:me )?(?:out|off)\b/gi, ' logout '],
  [/\bturn\w* off\b/gi, ' disable '],
  [/\bnew lines?\b|\bline breaks?\b/gi, ' newline '],
  [/\bblack and white\b/gi, ' monochrome '],
  [/(?:^|\s)["']?\d?~["']?(?=\s|$)|\[\d+~/g, ' tilde '],
  [/(?:^|\s)["']?%["']?(?=\s|$)/g, ' percent '],
  [/(?:^|\s)["']?>["']?(?=\s|$)/g, ' greater '],
  [/(?:^|\s)["']?_+["']?(?=\s|$)/g, ' underscore '],
  [/\b(?:ca|wo|do|does|did|is|are|was|could|would|has|have)n['\u2019]?t\b|\bcannot\b/gi, ' not '],
];

/** The words on a line mean the same here. */
const synonyms = `
not no nothing never none unable fail without missing lost lose gone disappear vanish ignore useless
show shown see display appear visible print insert produce emit spit write spew spam output generate give render draw drawn add put dump flood
garbage garble gibberish junk weird strange odd random funny nonsense crap corrupt scrambled unreadable bizarre hieroglyphs
messed broken broke break borked wonky misbehave haywire mess wrecked mangled
wrong incorrect bad improper
frozen freeze froze hang hung unresponsive dead unfreeze locked
character char letter symbol glyph
type typed keystroke keypress
key keyboard button keybinding shortcut binding
colour color colored coloured colorized
twice double duplicate repeat two
slow delay lag laggy sluggish late latency
erase delete del remove strip
exit quit leave close
terminal console term cli emulator
unicode accent accented umlaut diacritic multibyte cyrillic chinese japanese korean cjk greek
shift drift move
staircase stair stairstep diagonal stepped staggered slanted cascade
uppercase capital caps capslock
invert reverse swap negative
cut truncate chop clipped
overwrite overlap overwritten clobber
pipe redirect tee
mouse click trackpad touchpad
alt option meta
escape esc
code sequence ansi
enter return
completion complete autocomplete autocompletion
box square rectangle tofu
border frame
icon powerline nerd
red green blue yellow purple pink cyan
beep bell ding
stay remain stuck persist keep forever permanently
size dimension geometry
width wide narrow
misaligned align alignment
vim vi nvim neovim
less pager
resume continue
suspend pause
kill die
crash segfault
fix repair recover restore mend reset
previous last earlier old
history recall
select selection
4096 4095 1024
8 16
asterisk star dot
serial uart minicom picocom
artifact artefact glitch leftover ghost residue
long longer large big huge
part half portion corner
start startup launch open
program process app application
bar beam thin vertical
cursor caret
stop cancel abort interrupt
accept take
image jpg jpeg png picture photo
binary zip tarball gz urandom
whole entire
respond react
disconnect drop
small tiny little`;

/** They say nothing of the trouble. */
const fillers = new Set(
  listed(`a an the i im ive me my we our you your it its this that these those there here is are was were be been being am
  do does did done doing have has had having can could will would should may might must to of in on at by for from with into
  onto as and or but so if then than when whenever while where why how what which who just also very really even still now any
  some anything something anymore again always sometimes suddenly somehow please help problem issue bug trouble question s t ve
  get gets got getting make makes made use uses used using try tried trying want need like such instead rather properly
  correctly normally normal seems seem look looks looking work works working worked happen happens happening
  press pressed pressing hit hitting after before since because about out up down all they them their way thing things stuff
  accidentally today yesterday go goes going went come comes coming came become becomes became turn turns turned inside within
  over through via under whatever anyone know tell possible mean means explain ran run runs running sign lot lots bunch
  time times some other own more much ok fine well act acts acting behave behaves behaving full completely totally somewhere effect execute executes executed front first everywhere`),
);

/** They place a text among terminals, and belong with any trouble. */
export const setting = new Set(
  listed(`terminal shell prompt bash zsh fish sh dash ksh tmux ssh vim nano emacs htop less tty pty xterm kitty alacritty iterm
  iterm2 wezterm ghostty konsole gnome putty wsl vscode stty curses ncurses tui repl`).map(stemmer),
);

/** They often come with a trouble, and do not count against any. */
export const circumstances = new Set(
  listed(`linux ubuntu debian arch fedora centos mac macos osx macbook windows server remote host machine docker container
  kubectl git python node npm script program crash kill exit start session connection disconnect login ctrlc sudo root
  screen window text line character key show type error warning say message fix not messed wrong garbage every each everything
  only back stay file cat ls stop new oh update upgrade install move right end stop copy man command su bin`).map(
    stemmer,
  ),
);

/** So do these, which also say what the trouble is. */
export const terminalOnly = /^(?:ctrl\w|backspac|scrollback|ps1|terminfo|lqqqk|mojibak|\w+(?:code|report|mark|arrow)$)/;

/** A phrase is much the same without them. */
export const incidental = new Set(
  listed('terminal shell everything every each text key character show line screen program only').map(stemmer),
);

export const complaints = new Set(listed('not messed wrong garbage').map(stemmer));

/** They place a text somewhere else, unless a terminal is named too. */
export const elsewhere = new Set(
  listed(`css html browser chrome firefox safari excel photoshop android iphone phone ipad tv monitor laptop printer wifi
  bluetooth battery react website webpage game car kitchen pdf outlook gmail sql database usb desktop`).map(stemmer),
);

const meanings = new Map(
  synonyms
    .trim()
    .split('\n')
    .flatMap((line) => listed(line).map((word, _, [first = '']) => [stemmer(word), stemmer(first)] as const)),
);

/** The words of a text, in lower case. */
export const wordsOf = (text: string): string[] =>
  signs
    .reduce((rest, [pattern, word]) => rest.replace(pattern, word), text)
    .toLowerCase()
    .match(/[a-z\d]+|\|/g) ?? [];

export const isFiller = (word: string): boolean => fillers.has(word);

const terms = new Map<string, string>();

/** The one term for a word, its other forms and its synonyms. */
export function termOf(word: string): string {
  const known = terms.get(word);
  if (known) return known;
  const stem = word.startsWith('ctrl') ? word : stemmer(word);
  const term = meanings.get(stem) ?? stem;
  terms.set(word, term);
  return term;
}

export const listedWords = (): string[] => [...listed(synonyms), ...fillers];
