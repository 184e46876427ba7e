// Names for the control functions in use. See ECMA-48, and xterm's "Control Sequences".
import { type Bytes, CSI, ESC } from '../base/bytes.ts';

export const ST = `${ESC}\\`;
export const SAVE_CURSOR = `${ESC}7`;
export const RESTORE_CURSOR = `${ESC}8`;
export const ASK_POSITION = `${CSI}6n`;
export const ASK_ATTRIBUTES = `${CSI}c`;
export const BACK_TAB = `${CSI}Z`;
export const PASTE_START = `${CSI}200~`;
export const PASTE_END = `${CSI}201~`;
export const SOFT_RESET = `${CSI}!p`;
export const PLAIN_TEXT = `${CSI}m`;
export const ASCII_CHARSET = `\x0f${ESC}(B`;

export const dcs = (body: Bytes): Bytes => `${ESC}P${body}${ST}`;
/** Every terminal that parses OSC takes BEL for its end, and some take nothing else. */
export const osc = (body: Bytes): Bytes => `${ESC}]${body}\x07`;

export const switchOn = (...modes: readonly string[]): Bytes => modes.map((mode) => `${CSI}${mode}h`).join('');
export const switchOff = (...modes: readonly string[]): Bytes => modes.map((mode) => `${CSI}${mode}l`).join('');

/** This begins an update before it ends one, because JediTerm takes an end with no beginning for a beginning. */
export const END_UPDATE = switchOn('?2026') + switchOff('?2026');

export const moveTo = (row: number, column: number): Bytes => `${CSI}${row};${column}H`;

/** The cursor, its attributes and its character set are afterwards as they were before. */
export const keepingCursor = (bytes: Bytes): Bytes => SAVE_CURSOR + bytes + RESTORE_CURSOR;
