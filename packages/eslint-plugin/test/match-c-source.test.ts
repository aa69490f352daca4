import { mkdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { readC } from '@realbits/c-reader';
import { describe, expect, it, vi } from 'vitest';
import { lint, lintOnce, soleReport } from '../../../test/support/lint.js';
import { WRONG_AT_160 } from '../../../test/support/samples.js';
import { scratch, writeFiles } from '../../../test/support/tools.js';

vi.mock('@realbits/c-reader', { spy: true });

const only = 'match-c-source';
const against = (c, setup = {}) => ({
  only,
  options: { sources: ['a.c'] },
  folder: scratch({ 'a.c': c }),
  ...setup,
});
// Read as 0x3e90459a5669816b directly, and as …6c through x87.
const X87_TIE = '2.4247e-7';

it('names the C file and line, both values and the cause', () => {
  const c = 'float f(float x) {\n  return x > 2.414213562373095f;\n}';
  expect(soleReport('y = x > 2.414213562373095;', against(c))).toMatchObject({
    message:
      'Only C rounds it to float: 2.414213[562373095] here, 2.414213[6573791504] in C ' +
      '(2.414213562373095f at a.c:2).',
    column: 9,
    outputs: ['y = x > Math.fround(2.414213562373095);', 'y = x > 2.4142136573791504;'],
  });
});

it.each([
  ['float k = 0.1;', 'const k = 0.1;', 'droppedFloat', 'const k = Math.fround(0.1);'],
  ['y = x - (float)0.1;', 'y = x - 0.1;', 'droppedFloat', 'y = x - Math.fround(0.1);'],
  ['y = x * -0.1f;', 'y = z - 0.1 * x;', 'droppedFloat', 'y = z - Math.fround(0.1) * x;'],
  ['y = x * 3.14159265f;', 'x * 3.141592653589793', 'droppedFloat', 'x * Math.fround(3.14159265)'],
  ['#define K 0.1f', 'enum E { K = 0.1 }', 'droppedFloat', 'enum E { K = 0.10000000149011612 }'],
  ['double k = 0.1;', 'const k = Math.fround(0.1);', 'addedFloat', 'const k = 0.1;'],
  ['y = x * 0.1;', 'y = x -Math.fround(-0.1);', 'addedFloat', 'y = x -(-0.1);'],
  ['double t[] = {0.1};', 'const t = Float32Array.of(0.1);', 'addedFloat', undefined],
  [
    `double k = ${X87_TIE}L;`,
    `const k = ${X87_TIE};`,
    'longDouble',
    'const k = 2.4247000000000003e-7;',
  ],
  ['#define MODE 0755', 'const MODE = 755;', 'octal', 'const MODE = 0o755;'],
  ['chmod(p, 0755);', 'chmod(p, 755);', 'octal', 'chmod(p, 0o755);'],
  ['#define K (-1.25)', 'const K = 1.25;', 'sign', 'const K = -1.25;'],
  ['#define K 1.25', 'const K = -1.25;', 'sign', 'const K = 1.25;'],
  ['double z = -0.0;', 'const z = 0;', 'sign', 'const z = -0.0;'],
  ['double k = 1.25e-7;', 'const k = 1.25e-6;', 'exponent', 'const k = 1.25e-7;'],
  ['double ln2_hi = 0.6931;', 'const LN2_HI = 0.6913;', 'digits', 'const LN2_HI = 0.6931;'],
  ['enum { N = 624 };', 'exports.N = 642;', 'digits', 'exports.N = 624;'],
  ['#define A 0x9908b0dfUL', 'const A = 0x9908b0fd | 0;', 'digits', 'const A = 0x9908b0df | 0;'],
  [
    '#define A 0xfffffffffffffffe',
    'let A = 0xffffffffffffffffn',
    'digits',
    'let A = 0xfffffffffffffffen',
  ],
  [
    'long a = 9007199254740993;',
    'let a = 9007199254740993',
    'inexactInteger',
    'let a = 9007199254740993n',
  ],
  ['y = x * 1.0f;', 'y = x * 0.99999999999;', 'digits', 'y = x * 1.0;'],
  [
    'y = x * 0.6931471803691238;',
    'y = x * 0.6931471805599453;',
    'digits',
    'y = x * 0.6931471803691238;',
  ],
  ['y = x * 0.6931471805599;', 'y = x * 0.6931471850599;', 'digits', 'y = x * 0.6931471805599;'],
  [
    'int t[2][2] = {{1,2},{3,4}};',
    'const t = [[1,2],[3,9]];',
    'digits',
    'const t = [[1,2],[3,4]];',
  ],
  [
    'double t[] = {2.5, 3.25, 4.5};',
    'const t = [1, 2.5, 3.52, 4.5];',
    'digits',
    'const t = [1, 2.5, 3.25, 4.5];',
  ],
  [
    'double t[] = {2.5, 3.25, 4.5};',
    'const t = [4.5, 3.52, 2.5];',
    'digits',
    'const t = [4.5, 3.25, 2.5];',
  ],
  [
    'struct p t[] = {{1.5, 2.5}};',
    'const t = [{a: 1.5, b: 2.6}];',
    'digits',
    'const t = [{a: 1.5, b: 2.5}];',
  ],
  [
    'double my_f(void) { const double h = 0.5; }',
    'function f() { const h = 0.6; }',
    'digits',
    'function f() { const h = 0.5; }',
  ],
])('finds the fault in %j ported as %j', (c, port, messageId, output) => {
  const report = soleReport(port, against(c, { name: 'port.ts' }));
  expect([report.messageId, report.outputs[0]]).toEqual([messageId, output]);
});

it.each([
  ['float h = 0.5f;', 'const h = 0.5;'],
  ['float k = 0.1f;', 'const k = 0.10000000149011612;'],
  ['float k = 0.1f;', 'const k = Math.fround(0.1);'],
  ['float k = 0.1f;', 'const k = 0.1; y = Math.fround(k);'],
  ['float t[] = {0.1f};', 'const t = [0.1]; u = new Float32Array(t);'],
  ['p[0] = 0.1f;', 'p[0] = 0.1;'],
  ['double k = 0x1.8p-3;', 'const k = 1.875e-1;'],
  ['long double k = 0.1L;', 'const k = 0.1;'],
  ['int m = 0755;', 'const m = 493, other = 755;'],
  ['x = 0100;', 'y = 100;'],
  ['#define M 0xFFFFFFFFu', 'const M = -1;'],
  ['short t[] = {-1, 2};', 'const t = Int16Array.of(0xffff, 2);'],
  ['int n = 1e3;', 'const n = 1000;'],
  ['y = sinf(0.1);', 'y = Math.sin(Math.fround(0.1));'],
  ['real k = 0.1;', 'const k = Math.fround(0.1);'],
  ['#define K 0.1\nfloat y = K;', 'const K = Math.fround(0.1);'],
  ['float f(void) { return 0.1; }', 'y = Math.fround(0.1);'],
  ['y = x * 0.1f;', 'y = x * Math.fround(0.1); tolerance(0.1);'],
  ['y = x * 0.1f + z * 0.1;', 'y = z * 0.1;'],
  ['y = x * 1.0f;', 'limit = 0.99999999999;'],
  ['y = x * 6.93147180369123816490e-01;', 'bits = n / 0.6931471805599453;'],
  ['y = x > 4294967295.0;', 'y = x > 4294967296.0;'],
  ['int SMALL = 0x32800000;', 'const SMALL = 1.4901161193847656e-8;'],
  ['void f() { int i = 1; i++; }', 'let i = 0; i++;'],
  ['void f() { const int n = 3; }', 'function g() { const n = 4; }'],
  ['#define SIZE 4', 'function g() { const size = 8; }'],
  ['#ifdef A\n#define K 1.5\n#else\n#define K 2.5\n#endif', 'const K = 2.5;'],
  ['#if 0\ndouble k = 0.2;\n#endif\n/* k = 0.1f */ char *s = "0.1f"; int n = 3;', 'const k = 0.1;'],
  ['int t[] = {1, 2, 3, 4};', 'const t = [5, 6, 7, 8];'],
  ['int t[] = {1, 2, 3, 4};', 'const t = [1, 3, 2, 4];'],
  ['struct p t = {1, 2, 3, 4, 5};', 'const t = {b: 2, a: 1, c: 3, d: 4, e: 5};'],
  ['double t[] = {1, X, 2.5, 3.5};', 'const t = [1, 7.5, 2.5];'],
  ['double k = 1.5;', 'const other = 1.6;'],
  ['#define N 8', 'const sizes = [{ N: 1 }, { N: 2 }];'],
  ['#define EPS 1e-7', 'const EPS = 1e-7; function f() { const EPS = 1e-3; }'],
  ['double f(x) double x; { double w = 2.5; }', 'const w = 800;'],
])('is silent for %j ported as %j', (c, port) => {
  expect(lint(port, against(c))).toEqual([]);
});

it('gives each repeat of a constant its own line', () => {
  const c = 'a = x * 0.1f;\nb = y * 0.1f;\nc = z * 0.1f;';
  const port = 'a = x * 0.1;\nb = y * Math.fround(0.1);\nc = z * 0.1;';
  expect(lint(port, against(c)).map(({ message }) => /a\.c:\d/.exec(message)[0])).toEqual([
    'a.c:1',
    'a.c:3',
  ]);
});

it('works out the bits under the configured compiler', () => {
  const c = `double k = ${WRONG_AT_160}, j = ${X87_TIE};`;
  const kinds = (port, settings) => lint(port, against(c, { settings })).map((m) => m.messageId);
  expect(kinds('const k = 0.5000000000000001')).toEqual([]);
  expect(kinds('const k = 0.5000000000000002')).toEqual([]);
  expect(kinds('const k = 0.5000000000000001', { legacy: 160 })).toEqual([]);
  expect(kinds('const k = 0.5000000000000001', { legacy: 192 })).toEqual(['digits']);
  expect(kinds(`const k = ${WRONG_AT_160}`, { legacy: 160 })).toEqual(['conversion']);
  expect(kinds(`const j = ${X87_TIE}`, { via: 'x87' })).toEqual(['conversion']);
});

it.each([
  [
    'float k = 7.038531e-26f;',
    'Math.fround(7.038531e-26); // 0x15ae43fd',
    [only, 'no-double-rounding'],
  ],
  ['float k = 7.038531e-26;', 'Math.fround(7.038531e-26);', []],
  [`double k = ${WRONG_AT_160};`, WRONG_AT_160, [only, 'no-legacy-gcc-mismatch']],
  ['long k = 9007199254740993;', '9007199254740993', [only, 'no-lossy-literal']],
  ['double k = 9007199254740993;', '9007199254740993', []],
  ['double k = 1e-300;', '1e-400', [only, 'no-lossy-literal']],
  ['double k = 1e-400;', '1e-400', ['no-lossy-literal']],
  ['double k = 1.5;', '1.6; // 0x3FF80000, 0x00000000', [only, 'valid-bits-comment']],
  ['double k = 1.5;', '1.6; // 0x3FF40000, 0x00000000', [only, 'valid-bits-comment']],
])('silences another rule only where C has the same bits: %j ported as %j', (c, value, rules) => {
  const setup = against(c, { only: undefined, settings: { legacy: 160 } });
  const messages = lint(`// @c-source a.c\nconst k = ${value}`, setup);
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(rules.map((rule) => `realbits/${rule}`));
});

it.each([
  ['a warning', '/* eslint realbits/match-c-source: warn */\nconst A = 1e400;'],
  ['disabled', 'const A = 1e400; // eslint-disable-line realbits/match-c-source'],
])("leaves another rule's error standing when its own report is %s", (_, code) => {
  const messages = lint(`// @c-source a.c\n${code}`, against('double A = 1e300;', { only: '' }));
  expect(messages.filter(({ severity }) => severity === 2)).toMatchObject([
    { messageId: 'overflow' },
  ]);
});

describe('sources', () => {
  const port = 'const k = 0.1;';
  const c = '/* é */\r\nfloat k = \\\r\n0.1f;\r\n';
  const folder = scratch({ 'c/port.c': c, 'c/other.h': '', 'my c/a.c': c, 'c/[id].c': c });
  const messagesFor = (code, sources, name = 'js/port.js') =>
    lint(code, { only, options: { sources }, folder, name }).map(({ message }) => message);
  const FOUND = [expect.stringMatching(/0\.1f at \S.*\.c:3\)/)];

  it('is silent without one', () => expect(lint(port, { only })).toEqual([]));

  it('takes paths, globs and {name}, relative to the file', () => {
    expect(messagesFor(port, ['../c/{name}.c'])).toEqual(FOUND);
    expect(messagesFor(port, ['../c/port.c', '../*/{name}.{c,h}'])).toEqual(FOUND);
    expect(messagesFor(port, [join(folder, 'c/p*.c')])).toEqual(FOUND);
    expect(messagesFor(port, ['../*/{name}.c'], 'js/[id].js')).toEqual(FOUND);
  });

  it.each([
    '// @c-source ../c/port.c',
    '/* Ported from @c-source ../c/port.c by hand */',
    '/**\n * @c-source ../my c/a.c\n */',
    '// @c-source "../my c/a.c"',
  ])('takes %j, even where the configured source is absent', (comment) => {
    expect(messagesFor(`${comment}\n${port}`, ['absent.c'])).toEqual(FOUND);
  });

  it.each([
    '../c/other.h ../c/port.c',
    '../c/other.h, "../my c/a.c"',
    '"../c/other.h" and ../c/p*.{c,h} by hand',
  ])('takes every path of the tag %j', (paths) => {
    expect(messagesFor(`// @c-source ${paths}\n${port}`, [])).toEqual(FOUND);
  });

  it('asks no source of a file without constants', () => {
    expect(messagesFor('export const [a] = [b[0]];', ['../c/{name}.c'], 'js/index.js')).toEqual([]);
    expect(messagesFor(port, ['../c/{name}.c'], 'js/index.js')).toHaveLength(1);
  });

  it('reports once a source that it cannot use', () => {
    writeFiles(folder, { 'big.c': '', 'binary.c': Buffer.from([127, 69, 76, 70, 2, 1, 0, 0]) });
    writeFiles(folder, { 'long.c': `\nx = 0.${'1'.repeat(20_001)};` });
    truncateSync(join(folder, 'big.c'), 64 * 2 ** 20 + 1);
    mkdirSync(join(folder, 'folder.c'));
    for (const [source, cause] of [
      ['../absent.c', 'no such file or folder'],
      ['../*.cc', 'no file matches it'],
      ['../folder.c', 'it is a folder that holds no C or C++'],
      ['../binary.c', 'it is a binary file'],
      ['../big.c', 'it is larger than the limit of 64 MiB'],
      ['../long.c', 'a constant on line 2 has more than 20,000 digits'],
    ]) {
      expect(messagesFor(`${port} f(0.2);`, [source])).toEqual([
        // A path opens from the current folder, and a pattern stays as it was written.
        `Not checked against the C source ${/\*|folder|absent/.test(source) ? source : source.slice(3)}: ${cause}.`,
      ]);
    }
    expect(messagesFor('// @c-source', [])).toEqual([expect.stringContaining('needs a path')]);
  });

  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${c}`)],
    ['Latin-1', Buffer.from(c, 'latin1')],
    ['UTF-16LE', Buffer.from(`\ufeff${c}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${c}`, 'utf16le').swap16()],
    ['UTF-16LE without a mark', Buffer.from(c, 'utf16le')],
  ])('reads %s', (_, bytes) => {
    expect(lintOnce(port, against(bytes)).map(({ message }) => message)).toEqual(FOUND);
  });

  it('parses a file once, and again after an edit of the same size', () => {
    const setup = against('double k = 0.1;');
    readC.mockClear();
    expect(lint(port, setup)).toEqual([]);
    expect(readC).toHaveBeenCalledTimes(1);
    writeFiles(setup.folder, { 'a.c': 'double k = 0.2;' });
    expect(lint(port, setup)).toHaveLength(1);
    expect(readC).toHaveBeenCalledTimes(2);
  });
});
