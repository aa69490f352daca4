import { join } from 'node:path';
import { Sources } from '@realbits/aligner';
import { scriptOf } from '@realbits/port-reader/parse';
import { readSettings, RULE_SETTINGS } from '@realbits/settings';
import { expect, it } from 'vitest';
import { WRONG_AT_160 } from '../../../test/support/samples.js';
import { scratch } from '../../../test/support/tools.js';
import { lint } from '../src/engine.js';
import { lintFile } from '../src/lint-file.js';

function resultOf(name, text, c) {
  const cwd = scratch({ [name]: text, ...(c && { 'a.c': c }) });
  const path = join(cwd, name);
  return lint({
    path,
    text,
    script: scriptOf(path, text),
    overrides: { settings: {}, sources: c ? ['a.c'] : [], cwd },
    detail: 'counts',
    settings: readSettings({}, { origin: 'flags', keys: RULE_SETTINGS }),
    sources: new Sources(),
  }).result;
}

it("runs the rules without a user's ESLint, and gives each finding its place in the C", () => {
  const { findings } = resultOf('a.ts', 'const k: number = 0.1;', '\nfloat k = 0.1f;');
  expect(findings).toMatchObject([
    { message: { messageId: 'droppedFloat', column: 19 }, origin: { line: 2 } },
  ]);
});

it('obeys a comment that turns a rule off', () => {
  const line = `x = ${WRONG_AT_160};`;
  const text = `${line} // eslint-disable-line realbits/no-legacy-gcc-mismatch\n${line}`;
  expect(resultOf('a.js', text).findings.map(({ message }) => message.line)).toEqual([2]);
});

it('calls no file clean that it could not read', () => {
  const cwd = scratch();
  const missing = lintFile(
    join(cwd, 'a.js'),
    undefined,
    { settings: {}, sources: [], cwd },
    'counts',
  );
  expect(missing.problem.cause).toMatch(/no such file/i);
});
