// The lab's scratch folder, its shell's environment, and the notes that its programs leave.
import { closeSync, existsSync, mkdirSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Bytes, toBuffer, toBytes } from '../../engine/base/bytes.ts';
import type { Environment } from '../../engine/base/environment.ts';
import { attempt, errnoOf } from '../../engine/base/errors.ts';
import { findEntry } from '../../engine/terminfo/database.ts';
import { readSome } from '../../engine/tty/io.ts';
import { systemError } from '../../engine/tty/libc.ts';
import type { Lesson } from './lesson.ts';

export const findProgram = (name: string, { PATH = '' }: Environment): string | undefined =>
  PATH.split(':')
    .filter((folder) => folder.startsWith('/'))
    .map((folder) => join(folder, name))
    .find(existsSync);

// dash's echo reads backslashes anyway, and would print the -e. It does not pass SIGHUP on to its jobs, as bash does.
const forDash = `echo() { if [ "$1" = -e ]; then shift; fi; command echo "$@"; }
hang_up_jobs() {
  trap '' HUP
  exec 2>/dev/null
  jobs -p >"$LAB_NOTES.jobs"
  while read -r job; do kill -HUP -$job; kill -CONT -$job; done <"$LAB_NOTES.jobs"
}
trap hang_up_jobs EXIT
trap exit HUP`;

// Among the noise, as in any large binary file, is a sequence that selects line drawing.
const photo = '\xff\xd8\xff\xe0\0\x10JFIF\0\x01%7\x1b(0k#w\n';

export class LabFolder {
  readonly path: string;
  /** Where the shell starts. It is its HOME too, so no start-up file of the user's is read. */
  readonly home: string;
  readonly env: Environment;
  private readonly notes: number;
  private unended = '';

  /** `dist` is the folder of the built program. */
  constructor({ files = {}, variables = {} }: Lesson, dist: string, outer: Environment) {
    try {
      this.path = mkdtempSync(join(tmpdir(), 'tset-lab-'));
    } catch (error) {
      throw systemError(`the course needs a scratch folder in ${toBytes(tmpdir())}`, errnoOf(error));
    }
    this.home = join(this.path, 'home');
    mkdirSync(this.home);
    for (const [name, content] of Object.entries({ photo, ...files }))
      writeFileSync(join(this.home, name), toBuffer(content));
    this.notes = openSync(join(this.path, 'notes'), 'w+');
    const { PATH, TERMINFO, TERMINFO_DIRS, USER } = outer;
    this.env = {
      PATH: `${dist}/lab:${PATH ?? '/usr/bin:/bin'}`,
      HOME: this.home,
      USER,
      TERMINFO,
      TERMINFO_DIRS,
      TERM: findEntry('xterm-256color', { TERMINFO, TERMINFO_DIRS }) ? 'xterm-256color' : 'xterm',
      LANG: process.platform === 'linux' ? 'C.UTF-8' : 'en_US.UTF-8',
      LAB_NOTES: join(this.path, 'notes'),
      LAB_NODE: process.execPath,
      LAB_DIST: dist,
      BASH_SILENCE_DEPRECATION_WARNING: '1',
      ...variables,
    };
  }

  /**
   * How to start the shell. It is dash where there is one, because that leaves editing to the driver, and never puts the
   * modes back. `first` is run before the first prompt.
   */
  shellCommand(wantsBash: boolean, first: string): string[] {
    const dash = wantsBash ? undefined : findProgram('dash', this.env);
    const file = join(this.path, 'start-up');
    const setUp = dash ? forDash : wantsBash ? '' : 'set +o emacs +o vi 2>/dev/null';
    writeFileSync(file, `unset ENV\nnote shell $$\nPS1='lab$ '\n${setUp}\n${first}\n`);
    if (wantsBash) return ['bash', '--noprofile', '--rcfile', file, '-i'];
    // dash runs no trap while it waits for a job. A leader that dies of SIGHUP has the kernel send that job one too.
    return [`ENV=${file}`, ...(dash ? ['/bin/sh', '-c', '"$0" -i; :', dash] : ['/bin/sh', '-i'])];
  }

  /** The lines that have been noted since the last call. */
  takeNotes(): Bytes[] {
    const lines = (this.unended + (readSome(this.notes, 65536) ?? '')).split('\n');
    this.unended = (lines.pop() ?? '').slice(0, 16384);
    return lines;
  }

  remove(): void {
    closeSync(this.notes);
    attempt(() => rmSync(this.path, { recursive: true, force: true }));
  }
}
