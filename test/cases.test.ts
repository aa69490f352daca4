import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { CASE_SOURCES, CHECKED_LISTS, readCases, writeCases } from './support/cases.js';
import { realbits } from './support/command.js';

describe.each(CHECKED_LISTS)('%s with %s', (list, flag) => {
  const cases = readCases(list);
  const idsByFile = new Map();
  const doubted = new Set();
  let cwd;

  beforeAll(async () => {
    cwd = writeCases(cases);
    const { stdout } = await realbits(
      ['check', '--c-source', CASE_SOURCES, '--format', 'json', '--unpaired', flag],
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
