// What formats and hosts are called in a sentence.
import type { Format, LegacyPrecision } from '@realbits/converter';

export const TYPE_NAMES: Record<Format, string> = {
  binary16: 'half',
  binary32: 'float',
  binary64: 'double',
  x87: 'long double',
  binary128: 'quad',
};

/** The machines that the compiler ran on, by the width of its real. */
export const HOSTS: Record<LegacyPrecision, string> = {
  160: '32-bit and Windows hosts',
  192: '64-bit hosts other than Windows',
};
