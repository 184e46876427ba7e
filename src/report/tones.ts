export type Tone = 'heading' | 'good' | 'bad' | 'warning' | 'accent';

/** Indexes among 256 colours, each with a contrast of 4 or more on both black and white. */
export const midTones = { accent: 32, good: 29, bad: 161, warning: 130, muted: 243 } as const;

/** Of the basic eight, green, yellow and cyan are too pale on white, and blue too dark on black. */
const among8: Readonly<Record<Tone, string>> = { heading: '1', good: '1', bad: '1;31', warning: '1;35', accent: '1' };

const among256: Readonly<Record<Tone, string>> = {
  ...among8,
  good: `1;38;5;${midTones.good}`,
  bad: `1;38;5;${midTones.bad}`,
  warning: `1;38;5;${midTones.warning}`,
};

/** The parameters of SGR for each tone. */
export const toneCodes = (colours: number): Readonly<Record<Tone, string>> => (colours >= 256 ? among256 : among8);
