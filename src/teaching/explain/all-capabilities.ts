// What each predefined capability of terminfo(5) is for, in a few words.
import { predefinedNames } from '../../engine/terminfo/capability-names.ts';

const entries = (text: string) => (): [name: string, words: string][] =>
  text.split(/;\s+/).map((entry) => entry.trim().split(/ (.*)/s) as [string, string]);

/** Each completes "The terminal ...". */
const booleans =
  entries(`bw backs up over the start of a line; am wraps at the right margin; xsb uses F1 and F2 for Escape and Ctrl-C;
  xhp does not erase standout by overwriting; xenl ignores a newline just after a full line; eo can erase an overstrike with a blank;
  gn is a kind of line, not a model; hc prints on paper; km has a Meta key; hs has a status line; in tells blanks from untouched cells when inserting;
  da keeps lines above the screen; db keeps lines below the screen; mir can move in insert mode; msgr can move in standout mode; os overstrikes;
  eslok takes sequences on its status line; xt has tabs that erase; hz cannot print a tilde; ul underlines by overstriking; xon uses XON and XOFF;
  nxon needs XON and XOFF, as padding does not work; mc5i shows nothing while printing; chts has a cursor that is hard to see; nrrmc is not restored by smcup after rmcup;
  npc has no padding character; ndscr keeps what scrolls out of a region; ccc can redefine its colours; bce erases in the current background colour;
  hls takes colours as hue, lightness and saturation; xhpa moves only rightwards with hpa; crxm leaves micro mode on a carriage return;
  daisy needs a person to change its character set; xvpa moves only downwards with vpa; sam returns the carriage after the last column;
  cpix changes resolution with character pitch; lpix changes resolution with line pitch; OTbs backs up with ^H; OTns cannot scroll; OTnc has no working carriage return;
  OTMT has a Meta key; OTNL moves down with ^J; OTpt has hardware tabs; OTxr erases the line on a carriage return`);

/** Each completes "The number of ...". */
const numbers =
  entries(`cols columns; it columns between the first tab stops; lines lines; lm lines of memory; xmc cells that a change of attributes takes up;
  pb baud from which padding is needed; vt its virtual terminal; wsl columns in the status line; nlab key labels; lh rows in a label; lw columns in a label;
  ma attributes that can be combined; wnum windows; colors colours; pairs colour pairs; ncv the attributes, as bits, that cannot go with colour;
  bufsz bytes that the printer buffers; spinv pins an inch, downwards; spinh dots an inch, across; maddr the farthest micro position; mjump the longest micro move;
  mcs steps in a micro character; mls steps in a micro line; npins pins in the print head; orc steps a character; orl steps a line; orhi steps an inch, across;
  orvi steps an inch, downwards; cps characters printed a second; widcs steps in a double-wide character; btns mouse buttons; bitwin passes for each row of an image;
  bitype its kind of image printing; OTug cells that a change of underlining takes up; OTdC ms to wait after a carriage return; OTdN ms to wait after a newline;
  OTdB ms to wait after a backspace; OTdT ms to wait after a tab; OTkn function keys`);

/** Each completes "The bytes that ...". */
const actions =
  entries(`cbt move back a tab stop; bel ring the bell; cr return to the left margin; csr set the scrolling region; tbc clear all tab stops;
  clear clear the screen and go to its top; el erase to the end of the line; el1 erase to the start of the line; ed erase to the end of the screen; hpa move to a column;
  vpa move to a row; cup move to a row and column; mrcup move to a row and column of memory; home go to the top left; ll go to the bottom left; cud1 move down; cuu1 move up;
  cub1 move left; cuf1 move right; cud move down some lines; cuu move up some lines; cub move left some columns; cuf move right some columns; civis hide the cursor;
  cnorm show the cursor as usual; cvvis make the cursor stand out; dch1 delete a character; dch delete characters; dl1 delete a line; dl delete lines; ich1 insert a character;
  ich insert characters; il1 insert a line; il insert lines; ip follow an inserted character; rmp pad a character in insert mode; ech erase characters; rep repeat a character;
  dsl remove the status line; tsl go to the status line; fsl return from the status line; hd move down half a line; hu move up half a line; blink begin blinking; bold begin bold;
  dim begin dim text; invis begin invisible text; prot begin protected text; rev begin reverse video; sgr set nine attributes at once; sgr1 set six more attributes; sgr0 end all attributes;
  flash flash the screen; ff eject the page; nel go to the start of the next line; pad serve as padding; ind scroll up; indn scroll up some lines; ri scroll down; rin scroll down some lines;
  pfkey make a function key type a string; pfloc make a function key run a string; pfx make a function key send a string; pfxl do that, and label the key; pln set a key's label; fln set the labels' format;
  mc0 print the screen; mc4 stop printing; mc5 start printing; mc5p print some bytes; sc save the cursor; rc restore the cursor; hts set a tab stop; ht move to the next tab stop;
  wind choose a window; cwin define a window; wingo go to a window; uc underline one character; acsc pair line-drawing characters with the terminal's own; enacs make line drawing available;
  xonc resume output; xoffc pause output; mgc clear the side margins; smgl set the left margin here; smgr set the right margin here; smgt set the top margin here; smgb set the bottom margin here;
  smglp set the left margin; smgrp set the right margin; smgtp set the top margin; smgbp set the bottom margin; smglr set both side margins; smgtb set the top and bottom margins;
  sclk set the clock; dclk show the clock; rmclk remove the clock; hup hang up the phone; dial dial a number; qdial dial without checking; tone choose tone dialling; pulse choose pulse dialling;
  hook flash the hook; pause pause in dialling; wait wait for a dial tone; u6 describe the reply to u7; u7 ask where the cursor is; u8 describe the reply to u9; u9 ask what the terminal is;
  op restore the default pair of colours; oc restore all colours; initc define a colour; initp define a colour pair; scp choose a colour pair; setf set the text colour, in the old order;
  setb set the background, in the old order; setaf set the text colour; setab set the background colour; cpi set characters an inch; lpi set lines an inch; chr set the resolution across;
  cvr set the resolution downwards; defc define a character; sdrfq choose draft quality; snlq choose near letter quality; snrmq choose normal quality; mhpa move to a micro column; mvpa move to a micro row;
  mcud1 move a micro step down; mcuu1 move a micro step up; mcub1 move a micro step left; mcuf1 move a micro step right; mcud move micro steps down; mcuu move micro steps up; mcub move micro steps left;
  mcuf move micro steps right; porder match bits to the print head's pins; scs choose a character set; csnm name a character set; sbim begin an image; rbim end an image; scsd begin defining a character set;
  rcsd end defining a character set; subcs list what can be a subscript; supcs list what can be a superscript; docr list what causes a carriage return; zerom keep the next character from moving the head;
  kmous start a mouse report; minfo give the mouse's status; reqmp ask where the mouse is; getm ask for mouse events; devt tell the language and code set; csin set up several code sets;
  s0ds choose code set 0; s1ds choose code set 1; s2ds choose code set 2; s3ds choose code set 3; birep repeat a cell of an image; binel go to an image's next row; bicr go to the start of an image's row;
  colornm name a colour; defbi define an image's area; endbi end an image's area; setcolor change the ribbon's colour; slines set the page's length in lines; slength set the page's length in hundredths of an inch;
  dispc show a PC character; pctrm give the PC terminal's options; scesc escape in scancode mode; scesa escape, too, in scancode mode; ehhlm begin highlighting across; evhlm begin highlighting upright;
  elhlm begin highlighting on the left; erhlm begin highlighting on the right; ethlm begin highlighting on top; elohlm begin highlighting below; rfi ask for the next key; meml lock the lines above the cursor;
  memu unlock them; box1 list the characters of a box; OTi2 initialize, second; OTrs reset; OTnl move down; OTbc move left; OTko list the other keys; OTma map the arrow keys for old vi;
  cmdch stand for the command character; is1 initialize, first; is2 initialize; is3 initialize, last; rs1 reset, first; rs2 reset; rs3 reset, last; if name a file that initializes; rf name a file that resets;
  iprog name a program that initializes`);

/** Each has one capability that begins it, and one that ends it. */
const pairs =
  entries(`smacs/rmacs line drawing; smcup/rmcup full-screen use, mostly on the alternate screen; smdc/rmdc delete mode; smir/rmir insert mode; smso/rmso standout;
  smul/rmul underlining; smkx/rmkx application keys; smm/rmm Meta setting the eighth bit; smxon/rmxon XON and XOFF; smam/rmam wrapping; smln/rmln showing key labels; swidm/rwidm double-wide text;
  sitm/ritm italics; slm/rlm moving leftwards; smicm/rmicm micro moves; sshm/rshm shadowed text; ssubm/rsubm subscripts; ssupm/rsupm superscripts; sum/rum moving upwards; smpch/rmpch PC characters;
  smsc/rmsc PC scancodes`);

const keys =
  entries(`kbs Backspace; ktbc Clear All Tabs; kclr Clear; kctab Clear Tab; kdch1 Delete; kdl1 Delete Line; kcud1 Down; kcuu1 Up; kcub1 Left; kcuf1 Right; krmir End Insert;
  kel Erase Line; ked Erase Screen; khome Home; kend End; kich1 Insert; kil1 Insert Line; kll Home Down; knp Page Down; kpp Page Up; kind Scroll Forward, often Shift+Down; kri Scroll Back, often Shift+Up;
  khts Set Tab; ka1 Keypad 7; ka3 Keypad 9; kb2 Keypad 5; kc1 Keypad 1; kc3 Keypad 3; kcbt Shift+Tab; kbeg Begin; kcan Cancel; kclo Close; kcmd Command; kcpy Copy; kcrt Create; kent Keypad Enter; kext Exit;
  kfnd Find; khlp Help; kmrk Mark; kmsg Message; kmov Move; knxt Next; kopn Open; kopt Options; kprv Previous; kprt Print; krdo Redo; kref Reference; krfr Refresh; krpl Replace; krst Restart; kres Resume;
  ksav Save; kspd Suspend; kund Undo; kslt Select; kDC Shift+Delete; kDL Shift+Delete Line; kEOL Shift+Erase Line; kHOM Shift+Home; kIC Shift+Insert; kLFT Shift+Left; kRIT Shift+Right`);

const listAll = (): Map<string, string> =>
  new Map([
    ...booleans().map(([name, words]) => [name, `Set if the terminal ${words}`] as const),
    ...numbers().map(([name, words]) => [name, `The number of ${words}`] as const),
    ...actions().map(([name, words]) => [name, `The bytes that ${words}`] as const),
    ...pairs().flatMap(([names, words]) =>
      names.split('/').map((name, index) => [name, `The bytes that ${index ? 'end' : 'begin'} ${words}`] as const),
    ),
    ...keys().map(([name, words]) => [name, `What the key ${words} sends`] as const),
  ]);

export const capabilityNames: readonly string[] = Object.values(predefinedNames).flat();

export function capabilityBrief(name: string): string | undefined {
  if (!capabilityNames.includes(name)) return undefined;
  const listed = listAll();
  const number = name.replace(/\D/g, '');
  const byPattern: readonly [RegExp, string | undefined][] = [
    [/^kf\d/, `What the key F${number} sends`],
    [/^lf\d/, `The label of the key F${number}`],
    [/^u\d/, 'A string of no fixed meaning'],
    [/^OTG/, "One of a box's lines, corners or crossings, in old XENIX descriptions"],
    [/^k[A-Z]/, listed.get(name.toLowerCase())?.replace('key ', 'key Shift+')],
  ];
  return listed.get(name) ?? byPattern.find(([pattern]) => pattern.test(name))?.[1];
}
