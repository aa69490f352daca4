import { readC } from '@realbits/c-reader';
import { compare } from '@realbits/compare';
import { describePort } from '@realbits/port-reader';
import { Linter } from 'eslint';

export function portOf(code, path = 'port.js') {
  const linter = new Linter();
  linter.verify(code, {});
  return describePort(linter.getSourceCode(), path, [], () => true);
}

/** A single C text is the port's named source. Of several files, none is. */
export function compared(c, code) {
  const files = Object.entries(typeof c === 'string' ? { 'a.c': c } : c);
  const cFiles = files.map(([path, text]) => ({
    description: readC({ path, text }),
    isNamed: files.length === 1,
    includes: new Set(),
  }));
  return compare(portOf(code), cFiles);
}
