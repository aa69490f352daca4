// Why a function was not run, and what would help. Each follows the function's name and a colon.
import { basename } from 'node:path';
import type { CType, NamedType } from '@realbits/description';

const settingOf = (name: string): string => `"test.functions.${name}" in realbits.json`;

const KINDS: Partial<Record<CType['kind'], string>> = {
  pointer: 'a pointer',
  array: 'an array',
  struct: 'a struct',
  union: 'a union',
};

export const REASONS = {
  skipped: 'the settings skip it',
  noCounterpart: (name: string) =>
    `it has no counterpart in the C. If it has one of another name, set "c" under ${settingOf(name)}`,
  hasRival: (rival: string, path: string, cName: string) =>
    `${rival} of ${basename(path)} is closer to C's ${cName}, whose parameters have other names`,
  returnsNoNumber:
    'C does not return a single number. A wrapper on both sides that does can be run',
  takesNoNumber: ({ name, type }: NamedType) =>
    `C's parameter ${name || '…'} is ${KINDS[type.kind] ?? 'not a single number'}. A wrapper on both sides that takes numbers can be run`,
  needsObject: 'it is a method, and needs an object',
  otherParameters: (names: readonly string[], cNames: readonly string[]) =>
    `its parameters (${names.join(', ')}) are not C's (${cNames.join(', ')}). Give them C's names`,
  booleanForNumber: (name: string) => `it takes a boolean where C takes the number ${name}`,
  stringForNumber: (name: string) =>
    `its parameter ${name} is a string, and C's is a number. A wrapper that takes the number can be run`,

  unreadableC: 'its C file cannot be read',
  doesNotBuild: (error: string) =>
    `${error}. It may need "defines", "includes" or "compileCommands"`,
  notExported: 'it cannot be reached from outside the function around it, and no caller reached it',
  doesNotLoad: (error = 'the process ended') => `its file does not load: ${error}`,

  needsSymbol: (name: string) =>
    `C needs ${name}, and no source that compiles defines it. Name the file that does`,
  callsOutside: (name: string) => `C calls ${name}, which would reach outside the process`,
  onlyDeclared: (name: string) =>
    `this build of the C does not define ${name}. It may need "defines" or "compileCommands"`,
  tooSlow: 'C takes too long on every input that was tried. Set "ranges" or "setUp" for it',
  noValidInput:
    'C is undefined for, or rejects, every input that was tried. Set "ranges" or "setUp" for it',
  hasState: 'its result in C depends on earlier calls. Set a "setUp" that resets both sides',
  cTouches: 'C touches files, processes or the network',
  portTouches: (what: string) => `it uses ${what}, which is not allowed`,
  returnsObject: 'it returns an object, where C returns a number',
  portHasState: (call: string) =>
    `${call} does not give the same result each time, as it does in C. The port keeps something from earlier calls`,
};
