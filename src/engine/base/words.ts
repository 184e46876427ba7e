export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** With a full stop, unless it has an ending. */
export const sentence = (text: string): string => (/[.:]$/.test(text) ? text : `${text}.`);
