// Where a letter is a command, someone may still start to type a sentence. None of its letters may act.
import { isCharacter, type Key } from './key.ts';
import type { Session } from './session.ts';

/** In ms. A command letter acts once this long has passed with no more text. A longer pause ends a sentence. */
const pauses = { afterCommand: 400, afterSentence: 1500 };

const isText = ({ name, bytes }: Key): boolean => name !== 'paste' && isCharacter(bytes);
const isLetter = ({ bytes }: Key): boolean => /^[A-Za-z\xc2-\xf4]/.test(bytes);

/** Renames the keys of a typed sentence, and the Enter that ends it, to `text`. */
export class SentenceGuard {
  private readonly session: Session;
  private sentenceEndsAt = 0;

  constructor(session: Session) {
    this.session = session;
  }

  private startsSentence(key: Key, commandLetters: string): boolean {
    if (!isLetter(key)) return false;
    if (!commandLetters.includes(key.name)) return true;
    const next = this.session.peekKey(pauses.afterCommand);
    return next !== undefined && isText(next);
  }

  /** If there are no `commandLetters`, the cursor stands in a field, and keys are passed on unchanged. */
  filter(key: Key, commandLetters: string | undefined): Key {
    const isUnderWay = Date.now() < this.sentenceEndsAt;
    this.sentenceEndsAt = 0;
    if (commandLetters === undefined) return key;
    if (key.name === 'enter' && isUnderWay) return { ...key, name: 'text' };
    if (!isText(key) || !(isUnderWay || this.startsSentence(key, commandLetters))) return key;
    this.sentenceEndsAt = Date.now() + pauses.afterSentence;
    return { ...key, name: 'text' };
  }
}
