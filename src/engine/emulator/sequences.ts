// Names for the control functions in use. See ECMA-48, and xterm's "Control Sequences".
import { type Bytes, CSI, ESC } from '../bytes.ts';

export const ST = `${ESC}\\`;
const SAVE_CURSOR = `${ESC}7`;
const RESTORE_CURSOR = `${ESC}8`;
export const ASK_POSITION = `${CSI}6n`;
export const PLAIN_TEXT = `${CSI}m`;
export const ASCII_CHARSET = `\x0f${ESC}(B`;

export const dcs = (body: Bytes): Bytes => `${ESC}P${body}${ST}`;
export const osc = (body: Bytes): Bytes => `${ESC}]${body}${ST}`;

/** Modes are written as they stand in a sequence: `?25` is DEC mode 25, and `4` is ANSI mode 4. */
export const switchOn = (...modes: readonly string[]): Bytes => modes.map((mode) => `${CSI}${mode}h`).join('');
export const switchOff = (...modes: readonly string[]): Bytes => modes.map((mode) => `${CSI}${mode}l`).join('');

export const moveTo = (row: number, column: number): Bytes => `${CSI}${row};${column}H`;

/** The cursor, its attributes and its character set are afterwards as they were before. */
export const keepingCursor = (bytes: Bytes): Bytes => SAVE_CURSOR + bytes + RESTORE_CURSOR;
