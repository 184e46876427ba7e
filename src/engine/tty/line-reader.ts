import type { Bytes } from '../base/bytes.ts';
import { attempt } from '../base/errors.ts';
import { POLLIN, poll, readSome } from './io.ts';

// ncurses reads an answer into 256 bytes; what is left of a longer line becomes the next answer.
const longestLine = 255;

function readChunk(fd: number): Bytes {
  for (;;) {
    const chunk = readSome(fd);
    if (chunk !== undefined) return chunk;
    poll(fd, POLLIN, -1);
  }
}

/** Makes a function that reads one line, without its newline. It gives undefined at the end of input or on an error. */
export function lineReader(fd: number): () => Bytes | undefined {
  let pending = '';
  return () => {
    while (!pending.includes('\n') && pending.length < longestLine) {
      const chunk = attempt(() => readChunk(fd));
      if (!chunk) break;
      pending += chunk;
    }
    const lineEnd = pending.includes('\n') ? pending.indexOf('\n') + 1 : pending.length;
    const line = pending.slice(0, Math.min(lineEnd, longestLine));
    pending = pending.slice(line.length);
    return line ? line.split(/[\n\0]/)[0] : undefined;
  };
}
