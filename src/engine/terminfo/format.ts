// The constants of the compiled format: see term(5).

export const MAGIC_16_BIT = 0o432;
export const MAGIC_32_BIT = 0o1036;
export const HEADER_SIZE = 12;
export const EXTENDED_HEADER_SIZE = 10;
export const LARGEST_16_BIT_ENTRY = 4096;
export const LARGEST_ENTRY = 32768;
export const ABSENT = -1;
export const CANCELLED = -2;
