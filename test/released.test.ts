// What the releases have offered. Programs rely on it, so entries may be added here but never changed.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { realbits } from './support/command.js';
import { lintOnce } from './support/lint.js';
import { WRONG_AT_160 } from './support/samples.js';
import { need, onPath, ROOT, scratch, spawnRealbits } from './support/tools.js';

const load = createRequire(join(ROOT, 'package.json'));
const words = (text) => expect.arrayContaining(text.split(' '));
const [string, number] = [expect.any(String), expect.any(Number)];

it('keeps its exports', () => {
  expect(Object.keys(load('realbits/converter'))).toEqual(
    words(
      'convert cast fieldsOf toNumber ulpDistance toReal trace LiteralError MAX_DIGITS toExactDecimal toHexFloat toHexPattern errorInUlps shortestSpelling',
    ),
  );
  const { explain, toText, toMarkdown } = load('./packages/explain');
  const palette = { bold: String, dim: String, green: String, red: String };
  expect(toText(explain('0.1'), palette)).toContain('0x3fb999999999999a');
  expect(
    toMarkdown(
      explain('0.1', {
        format: 'binary32',
        legacy: 160,
        via: 'x87',
        storedVia: 'binary64',
        precision: 16,
      }),
    ),
  ).toContain('0x3dcccccd');
  expect(load('realbits/typescript-plugin')).toBeTypeOf('function');
});

it.each([
  [
    'match-c-source',
    'droppedFloat addedFloat longDouble conversion inexactInteger octal sign exponent digits unreadable useCValue',
  ],
  ['no-double-rounding', 'roundsTwice useCValue'],
  ['no-legacy-gcc-mismatch', 'arithmetic twoRoundings useLegacy useCorrect'],
  ['no-lossy-literal', 'inexactInteger overflow underflow useBigInt useStored'],
  ['valid-bits-comment', 'wrongBits fixComment fixLiteral'],
])('keeps the rule %s, with its message IDs, options and settings', (only, ids) => {
  const { rules, configs } = load('realbits/eslint-plugin');
  expect(Object.keys(rules[only].meta.messages)).toEqual(words(`${ids} unchecked`));
  expect(configs.recommended.rules[`realbits/${only}`]).toBe('error');
  const settings = { legacy: 'both', via: 'binary128', float32: ['a.b'] };
  const options = { ...settings, ...(only === 'match-c-source' && { sources: [] }) };
  expect(lintOnce('x = 1.5', { only, settings, options })).toEqual([]);
});

it('keeps the flags, exit codes and JSON of `check`', async () => {
  const cwd = scratch({ 'a.js': 'const k = 0.1;', 'a.c': 'float k = 0.1f;' });
  const flags = '--legacy 160 --via none --float32 f,g --format json'.split(' ');
  const check = (...args) => realbits(['check', ...flags, ...args], { cwd });
  expect([
    (await check()).status,
    (await check('absent.js')).status,
    (await check('--c-source', 'absent.c')).status,
  ]).toEqual([0, 2, 1]);
  const place = { line: 1, column: 11, endLine: 1, endColumn: 14 };
  const suggestion = {
    messageId: 'useCValue',
    desc: string,
    fix: { range: [10, 13], text: string },
  };
  expect(JSON.parse((await check('--c-source', '{name}.c')).stdout)).toMatchObject([
    {
      filePath: join(cwd, 'a.js'),
      messages: [
        {
          ruleId: 'realbits/match-c-source',
          severity: 2,
          messageId: 'droppedFloat',
          message: string,
          ...place,
          suggestions: [suggestion, suggestion],
        },
      ],
      suppressedMessages: [],
      errorCount: 1,
      fatalErrorCount: 0,
      warningCount: 0,
      fixableErrorCount: 0,
      fixableWarningCount: 0,
      literalCount: 1,
    },
  ]);
});

it('keeps the flags and JSON of `explain`', async () => {
  const flags = '--format binary64 --via none --legacy 160 --precision 16 --trace --json'.split(
    ' ',
  );
  const value = { value: string, bits: string };
  expect(
    JSON.parse((await realbits(['explain', ...flags, WRONG_AT_160, '0.1'])).stdout),
  ).toMatchObject([
    {
      literal: WRONG_AT_160,
      format: 'binary64',
      via: null,
      integer: null,
      correct: value,
      cause: 'arithmetic',
      legacy: [{ ...value, precision: 160, agrees: false, ulps: 1 }],
      stored: {
        ...value,
        kind: 'normal',
        exact: string,
        errorUlps: number,
        hexFloat: string,
        sign: 0,
        exponent: 1022,
        fraction: string,
      },
      real: {
        precision: 16,
        recipe: string,
        kind: 'finite',
        significand: string,
        exponent: number,
        inexact: true,
        firstLoss: string,
        rounding: {
          format: 'binary64',
          kept: string,
          keptWidth: number,
          roundingBit: number,
          rest: string,
          restWidth: number,
          decision: string,
        },
      },
      trace: {
        precision: 16,
        steps: expect.any(Array),
        division: expect.any(Array),
        result: string,
        inexact: true,
      },
    },
    { alternatives: [{ format: 'binary32', via: null, value: '0.1', bits: '0x3dcccccd' }] },
  ]);
});

it("keeps the extension's settings and the hook", () => {
  const { properties } = load('./packages/vscode/extension.json').contributes.configuration;
  expect(Object.keys(properties)).toEqual(
    words('realbits.legacy realbits.via realbits.float32 realbits.smallIntegers'),
  );
  expect(readFileSync(join(ROOT, '.pre-commit-hooks.yaml'), 'utf8')).toContain('- id: realbits\n');
});

it('keeps what came with realbits.json: exports, message IDs, commands, flags and JSON', async () => {
  expect(Object.keys(load('realbits/explain'))).toEqual(words('explain toText toMarkdown'));
  expect(Object.keys(load('realbits/realbits.schema.json').properties)).toEqual(
    words(
      'version sources ignore legacy via float32 floats defines includes smallIntegers allRows',
    ),
  );
  const { rules, configs } = load('realbits/eslint-plugin');
  expect(Object.keys(rules['match-c-source'].meta.messages)).toEqual(
    words(
      'truncation renumbered missingEntries extraEntries noConstants nothingShared useFloat32Array',
    ),
  );
  expect(Object.keys(configs.recommended.rules)).toHaveLength(5);
  expect(readFileSync(join(ROOT, '.pre-commit-hooks.yaml'), 'utf8')).toContain(
    '- id: realbits-c\n',
  );

  const cwd = scratch({
    'a.js': 'const f = (x) => x * 0.7152 + 19;',
    'c/a.c': 'double f(double x) { return x * 0.7152 + 0.0722; }',
  });
  expect([
    (await realbits(['init', 'c'], { cwd })).status,
    (await realbits(['lsp', '--stdio', '--help'])).status,
  ]).toEqual([0, 0]);
  const flags =
    '-DA=1 -UB -Ic --floats double --ignore-pattern x --no-gitignore --unpaired --min-coverage 50'.split(
      ' ',
    );
  const check = (format) => realbits(['check', ...flags, '--format', format], { cwd });
  expect(
    await Promise.all(
      ['text', 'sarif', 'github', 'html'].map(async (format) => (await check(format)).status),
    ),
  ).toEqual([0, 0, 0, 0]);
  expect(JSON.parse((await check('json')).stdout)).toMatchObject([
    {
      coverage: { equal: 1, different: 0, unpaired: 1 },
      unpaired: [{ line: 1, column: 31, text: '19' }],
      lacking: [{ filePath: join(cwd, 'c/a.c'), line: 1, column: 42, text: '0.0722' }],
    },
  ]);
});

it('keeps what came with realbits-accepted.json: the opt-in rule, `accept`, flags and JSON', async () => {
  const { rules, configs } = load('realbits/eslint-plugin');
  expect(Object.keys(rules['match-c-arithmetic'].meta.messages)).toEqual(
    words(
      'integerDivision integerConversion addedTruncation grouping operator function arguments comparison loopBound index variable imul unreadable noConstants nothingShared',
    ),
  );
  expect(
    [configs.strict, configs.recommended].map(
      (config) => config.rules['realbits/match-c-arithmetic'],
    ),
  ).toEqual(['error', undefined]);
  expect(Object.keys(load('realbits/realbits.schema.json').properties)).toEqual(
    words('arithmetic compileCommands'),
  );

  const cwd = scratch({
    'a.js': 'const middle = (low, high) => (low + high) / 2;',
    'a.c': 'int middle(int low, int high) { return (low + high) / 2; }',
    'realbits.json': '{ "sources": ["a.c"], "arithmetic": true }',
  });
  const statusOf = async (line) => (await realbits(line.split(' '), { cwd })).status;
  const lines = [
    'check --format compact',
    'check --no-arithmetic',
    'accept --reason meant',
    'accept --prune',
    'check',
  ];
  expect(await Promise.all(lines.map(statusOf))).toEqual([1, 0, 0, 0, 0]);
  expect(
    JSON.parse(
      (await realbits('check --matches --unpaired --format json'.split(' '), { cwd })).stdout,
    ),
  ).toMatchObject([
    {
      acceptedCount: 1,
      statementCount: 1,
      matches: { functions: [{ name: 'middle' }] },
      possibleDifferences: [],
      notes: [],
    },
  ]);
});

/** A port with the settings and the accepted entries of `test`, as that release stored them. */
function storedPort(context) {
  need(context, onPath('cc'), 'gcc');
  const cwd = scratch();
  cpSync(join(ROOT, 'test/stored/running'), cwd, { recursive: true });
  return { cwd, test: (line) => spawnRealbits(['test', ...line.split(' ')], { cwd }) };
}

it('keeps the settings of `test`, and matches each of its accepted entries under another seed', (context) => {
  const { cwd, test } = storedPort(context);
  const stored = () => JSON.parse(readFileSync(join(cwd, 'realbits-accepted.json'), 'utf8'));
  const before = stored();
  const { status, stdout } = test('--exact --seed other --runs 300 --format json');
  const [{ functions, acceptedCount, messages }] = JSON.parse(stdout);
  // The missing clamp of fade is accepted. Its zero of the other sign is another difference.
  expect([status, acceptedCount, messages]).toMatchObject([
    1,
    before.accepted.length,
    [{ line: 1, messageId: 'close' }],
  ]);
  expect(test('--seed other --runs 300').status).toBe(0);
  expect([test('--exact --runs 300 --prune').status, stored()]).toEqual([0, before]);
  expect(Object.fromEntries(functions.map(({ name, state }) => [name, state]))).toEqual({
    fade: 'different',
    wrap: 'different',
    checked: 'different',
    third: 'close',
    share: 'identical',
    next: 'identical',
    slow: 'notRun',
  });
});

it('keeps the flags, exit codes and JSON of `test`', (context) => {
  const { cwd, test } = storedPort(context);
  rmSync(join(cwd, 'realbits-accepted.json'));
  const { status, stdout } = test(
    'port.js --c-source port.c -DA=1 -UB -I. --legacy 160 --via none --float32 f --floats float --no-arithmetic --ignore-pattern x --no-gitignore --no-cache --runs 300 --format json',
  );
  const [{ functions, messages, ...file }] = JSON.parse(stdout);
  const place = { line: number, c: { name: string, filePath: join(cwd, 'port.c'), line: number } };
  expect([status, file]).toMatchObject([
    1,
    { filePath: join(cwd, 'port.js'), errorCount: 3, warningCount: 0 },
  ]);
  expect(functions).toMatchObject([
    {
      name: 'fade',
      ...place,
      state: 'different',
      inputCount: number,
      differingCount: number,
      example: string,
    },
    {},
    {},
    { name: 'third', ...place, state: 'close', inputCount: number, ulps: number, example: string },
    { name: 'share', ...place, state: 'identical', inputCount: number },
    { name: 'next', c: { name: 'lcg_step' } },
    { name: 'slow', ...place, state: 'notRun', reason: string },
  ]);
  const range = { line: number, column: number, endLine: number, endColumn: number };
  for (const each of messages)
    expect(each).toMatchObject({ ruleId: 'realbits/test', severity: 2, message: string, ...range });
  expect(new Set(messages.map(({ messageId }) => messageId))).toEqual(
    new Set(['cause', 'different']),
  );
  expect(
    JSON.parse(test('--call third(1) --exact --format json').stdout)[0].messages,
  ).toMatchObject([{ messageId: 'close' }]);
  const lines = ['--call slow(1)', '--call fade(4,3) --accept --reason meant', '--call fade(4,3)'];
  expect(lines.map((line) => test(line).status)).toEqual([2, 0, 0]);
});
