import type { TypeRequest } from '../terminfo/resolve.ts';
import type { Characters } from '../tty/termios.ts';

/** What a classic command line asks to have done to the terminal. */
export interface ClassicRequest extends TypeRequest {
  readonly isReset: boolean;
  /** `-c`, and `-w`. */
  readonly setsTermios: boolean;
  readonly setsSize: boolean;
  /** Not `-I`. */
  readonly sendsStrings: boolean;
  /** `-e`, `-i` and `-k`. */
  readonly characters: Characters;
  /** `-q`: print the type and change nothing. */
  readonly onlyPrintsType: boolean;
}

/** A whole classic command line: the request, and what to print. */
export interface ClassicOptions extends ClassicRequest {
  /** `-Q`, `-r`, `-s` and `-S`. */
  readonly isQuiet: boolean;
  readonly reportsType: boolean;
  readonly printsAssignment: boolean;
  readonly wantsTermcap: boolean;
}

/** The request of a bare `tset`. */
export const plainRequest: ClassicRequest = {
  isReset: false,
  setsTermios: true,
  setsSize: true,
  sendsStrings: true,
  characters: {},
  onlyPrintsType: false,
  mappings: [],
};
