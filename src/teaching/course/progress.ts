// Which lessons have been solved: `{ "version": 1, "solved": [id, ...] }`. No trouble with the file stops the course.
import { homedir } from 'node:os';
import { toBytes } from '../../engine/base/bytes.ts';
import type { Environment } from '../../engine/base/environment.ts';
import { attempt } from '../../engine/base/errors.ts';
import { readStart, writeWhole } from '../../engine/base/files.ts';

const VERSION = 1;
const longestFile = 65536;

export class CourseProgress {
  /** Ids that this release does not know are kept. */
  readonly solved: Set<string>;
  /** Why progress is not being kept, if it is not. */
  problem: string | undefined;
  private readonly path: string | undefined;

  constructor({ XDG_STATE_HOME = '', HOME = attempt(homedir) ?? '' }: Environment) {
    const folder = [XDG_STATE_HOME, HOME && `${HOME}/.local/state`].find((path) => path.startsWith('/'));
    this.path = folder && `${folder}/tset-repair/progress.json`;
    this.solved = new Set(this.read());
  }

  /** Undefined for a newer format. A damaged file counts as empty. */
  private read(): string[] | undefined {
    const stored: unknown = attempt(() => JSON.parse(readStart(toBytes(this.path ?? ''), longestFile).toString()));
    const { version, solved } = (stored ?? {}) as { version?: unknown; solved?: unknown };
    if (typeof version === 'number' && version > VERSION) {
      this.problem = 'Progress is not kept: its file is from a newer tset, and is left alone.';
      return undefined;
    }
    return version === VERSION && Array.isArray(solved) ? solved.filter((id) => typeof id === 'string') : [];
  }

  /** The file is read again first, because another course may have written it meanwhile. */
  private update(change: (stored: string[]) => string[]): void {
    const { path } = this;
    const stored = this.read();
    if (!stored) return;
    const text = `${JSON.stringify({ version: VERSION, solved: [...new Set(change(stored))] })}\n`;
    try {
      if (!path) throw new Error('there is no home folder');
      writeWhole(path, text, true);
      this.problem = undefined;
    } catch {
      this.problem = 'Progress is not kept: its file cannot be written.';
    }
  }

  add(id: string): void {
    this.solved.add(id);
    this.update((stored) => [...stored, id]);
  }

  clear(): void {
    this.solved.clear();
    this.update(() => []);
  }
}
