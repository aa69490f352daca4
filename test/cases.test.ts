import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { realbits } from './support/command.js';
import { scratch } from './support/tools.js';

describe.each([
  ['reading', '--no-arithmetic'],
  ['halves', '--arithmetic'],
  ['doubts', '--arithmetic'],
  ['pairing', '--no-arithmetic'],
  ['pairing', '--arithmetic'],
  ['arithmetic', '--arithmetic'],
])('%s with %s', (list, flag) => {
  const cases = JSON.parse(readFileSync(new URL(`cases/${list}.json`, import.meta.url), 'utf8'));
  const idsByFile = new Map();
  const doubted = new Set();
  let cwd;

  beforeAll(async () => {
    const files = cases.flatMap(({ name, c, right, wrong }) =>
      [
        ...Object.entries(c),
        ...right.map((text, index) => [`right${index}.js`, text]),
        ...wrong.map((text, index) => [`wrong${index}.js`, text]),
      ].map(([file, text]) => [join(name, file), text]),
    );
    cwd = scratch(Object.fromEntries(files));
    const { stdout } = await realbits(
      ['check', '--c-source', '*.{c,cpp,h}', '--format', 'json', '--unpaired', flag],
      {
        cwd,
      },
    );
    for (const { filePath, messages, possibleDifferences } of JSON.parse(stdout)) {
      if (possibleDifferences[0]) doubted.add(filePath);
      idsByFile.set(
        filePath,
        messages.map(({ messageId }) => messageId),
      );
    }
  });

  it.each(cases)('$name', ({ name, right, wrong, mayDoubt }) => {
    const idsOf = (file) => idsByFile.get(join(cwd, name, file));
    right.forEach((text, index) => expect(idsOf(`right${index}.js`), text).toEqual([]));
    wrong.forEach((text, index) => {
      const isDoubted = mayDoubt && doubted.has(join(cwd, name, `wrong${index}.js`));
      const ids = [...idsOf(`wrong${index}.js`), ...(isDoubted ? ['possible'] : [])];
      expect(ids, text).not.toEqual([]);
      expect(ids.join(), text).not.toMatch(/unreadable|noConstants|^$/);
    });
  });
});
