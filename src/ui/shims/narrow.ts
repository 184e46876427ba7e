const SGR = /\x1b\[[\d;]*m/g;

// ASCII, Latin-1's letters, and the arrows, rules and marks of the theme. Each is a grapheme of its own, one column wide.
const beyondNarrow = /[^ -~\u00b7\u00c0-\u00ff\u2026\u2190-\u2193\u2500-\u2588\u25cb\u25cf\u2713\u276f]/;

/** The text without its styles, if that is all narrow characters, which need none of Unicode's tables. */
export function narrowText(text: string): string | undefined {
  const bare = text.replace(SGR, '');
  return beyondNarrow.test(bare) ? undefined : bare;
}
