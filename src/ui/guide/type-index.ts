import fuzzysort, { type Prepared } from 'fuzzysort';
import type { Bytes } from '../../engine/base/bytes.ts';
import type { Environment } from '../../engine/base/environment.ts';
import { visible } from '../../engine/base/notation.ts';
import { listInstalled, longNameIn } from '../../engine/terminfo/catalogue.ts';
import { type Entry, findEntry } from '../../engine/terminfo/database.ts';

interface Indexed {
  readonly type: Bytes;
  readonly name: Prepared;
  text?: Prepared;
}

const mostResults = 100;
const sliceTime = 3;
const rehearsals = ['a', 'term', 'e r', 'ter co'];
const rehearsalSize = 400;

function prepare(bytes: Bytes): Prepared {
  const prepared = fuzzysort.prepare(visible(bytes));
  // fuzzysort finishes preparing a target the first time that it matches, which would fall on a keystroke.
  fuzzysort.single(prepared.target.charAt(0), prepared);
  return prepared;
}

function find(query: string, entries: readonly Indexed[]): Bytes[] {
  const match = (key: 'name' | 'text'): Bytes[] =>
    fuzzysort.go(query, entries, { key, limit: mostResults, threshold: 0 }).map(({ obj }) => obj.type);
  const byName = match('name');
  const found = byName.length < mostResults ? [...new Set([...byName, ...match('text')])] : byName;
  // A name with a plus is a building block for other descriptions, and seldom what is wanted.
  const isPart = (type: Bytes): number => Number(type.includes('+') && !query.includes('+'));
  return found.sort((a, b) => isPart(a) - isPart(b)).slice(0, mostResults);
}

/** A fuzzy search over every installed name, alias and long name. It fills a little at a time, between keys. */
export class TypeIndex {
  private readonly entries: Indexed[] = [];
  private readonly filling: Generator<void>;
  private readonly env: Environment;
  private readonly read = new Map<Bytes, Entry | undefined>();
  private last: { query: string; results: Bytes[] } | undefined;
  isComplete = false;

  constructor(env: Environment) {
    this.env = env;
    this.filling = this.fill();
  }

  get size(): number {
    return this.entries.length;
  }

  private *fill(): Generator<void> {
    const paths: Bytes[] = [];
    for (const [type, path] of listInstalled(this.env)) {
      this.entries.push({ type, name: prepare(type) });
      paths.push(path);
      yield;
    }
    for (const [index, entry] of this.entries.entries()) {
      entry.text = prepare(`${entry.type} ${longNameIn(paths[index] ?? '')}`);
      // The first searches are several times slower than later ones, so small ones are made before anyone waits.
      const rehearsal = index % rehearsalSize === 0 && rehearsals[index / rehearsalSize - 1];
      if (rehearsal) find(rehearsal, this.entries.slice(index - rehearsalSize, index));
      yield;
    }
  }

  /** Indexes for a few milliseconds. */
  advance(): void {
    const end = Date.now() + sliceTime;
    while (!this.isComplete && Date.now() < end) this.isComplete = this.filling.next().done ?? false;
  }

  /** Indexes the rest, for a choice that must not depend on how far that has got. */
  complete(): void {
    if (this.isComplete) return;
    while (!this.isComplete) this.advance();
    this.refresh();
  }

  /** The types that match, best first: by name, then by description. The list holds still until `refresh`. */
  search(query: string): Bytes[] {
    if (this.last?.query !== query) this.last = { query, results: find(query, this.entries) };
    return this.last.results;
  }

  /** A type's file. Every frame asks for those in view, so each is read once. */
  entryOf(type: Bytes): Entry | undefined {
    if (!this.read.has(type)) this.read.set(type, findEntry(type, this.env));
    return this.read.get(type);
  }

  /** Lets the next search see what has been indexed since the last. */
  refresh(): void {
    this.last = undefined;
  }
}
