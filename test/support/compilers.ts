import { existsSync } from 'node:fs';
import { mustRun, onPath } from './tools.js';

const LEGACY_CC1 = '/usr/lib/gcc/h8300-hitachi-coff/3.4.6/cc1';

export const hasLegacyGcc = existsSync(LEGACY_CC1);
/** Only GCC for x86-64 Linux has all four formats. */
export const hasSystemGcc =
  onPath('gcc') !== '' && /^x86_64.*linux/.test(mustRun('gcc', ['-dumpmachine']));

const words = (assembly) =>
  [...assembly.matchAll(/^\s*\.long\s+(-?\w+)/gm)].map(([, word]) =>
    BigInt.asUintN(32, BigInt(word)),
  );

/** The bits that GCC 3.4.6 gives each `float` initialiser. */
export function compileWithLegacyGcc(constants) {
  const input = `float values[] = {\n${constants.join(',\n')}\n};\n`;
  return words(mustRun(LEGACY_CC1, ['-quiet', '-w', '-mh', '-o', '-'], { input }));
}

const C_TYPES = {
  binary32: ['float', 1, 32],
  binary64: ['double', 2, 64],
  x87: ['long double', 4, 80],
  binary128: ['__float128', 4, 128],
};

/** The bits that the system's GCC gives each initialiser of an array in that format. */
export function compileWithSystemGcc(format, constants) {
  const [type, wordCount, width] = C_TYPES[format];
  const input = `${type} values[] = {\n${constants.join(',\n')}\n};\n`;
  const all = words(mustRun('gcc', ['-S', '-w', '-x', 'c', '-o', '-', '-'], { input }));
  return constants.map((_, index) => {
    const lowFirst = all.slice(index * wordCount, (index + 1) * wordCount);
    return BigInt.asUintN(
      width,
      lowFirst.reduceRight((bits, word) => (bits << 32n) | word),
    );
  });
}
