import { expect, it } from 'vitest';
import { realbits } from './support/command.js';
import { CLI, need, onPath, run } from './support/tools.js';
import { readVectors } from './support/vectors.js';

const explain = (...args) => realbits(['explain', ...args]);
const json = async (...args) => JSON.parse((await explain('--json', ...args)).stdout);

it('traces 9.1 at 16 bits as the reference table does', async () => {
  const { stdout, status } = await explain('9.1', '--precision', '16', '--trace');
  const rows = stdout.match(/^ +\d+ +[01]{16} .*/gm).map((row) => row.trim().split(/ {2,}/));
  expect(rows).toEqual(readVectors('division-91-10').map(Object.values));
  expect(stdout).toMatch(/ 0\.1001000110011001 × 2\^4, inexact\n$/);
  expect(status).toBe(0);
});

it('traces every multiplication', async () => {
  const [{ trace }] = await json('12e5', '--trace');
  expect(trace.steps.map(({ operation }) => operation)).toEqual([
    'n = n × 10 + 1',
    'n = n × 10 + 2',
    'n = n × 10^1',
    '10^2 = 10^1 × 10^1',
    '10^4 = 10^2 × 10^2',
    'n = n × 10^4',
  ]);
});

it('takes negative numbers, suffixes, formats and via', async () => {
  const bitsOf = async (...args) => (await json(...args)).map(({ stored }) => stored.bits);
  expect(await bitsOf('-1.5f', '-0x1p3', '-.5E0')).toEqual([
    '0xbfc00000',
    '0xc020000000000000',
    '0xbfe0000000000000',
  ]);
  expect(await bitsOf('--format', 'x87', '0.1')).toEqual(['0x3ffbcccccccccccccccd']);
  const row = readVectors('two-step').find(
    (each) => each.via === 'x87' && each.direct !== each.gcc192,
  );
  expect(
    await json(row.literal, '--via', 'x87', '--format', row.format, '--legacy', '192'),
  ).toMatchObject([
    { correct: { bits: `0x${row.direct}` }, legacy: [{ agrees: false, bits: `0x${row.gcc192}` }] },
  ]);
});

it('names what is wrong with one literal, and explains the others', async () => {
  expect(await explain('1.2.3', '0.5')).toEqual({
    status: 2,
    stdout: expect.stringContaining('0x3fe0000000000000'),
    stderr: 'realbits: cannot explain "1.2.3": Unexpected character "." at position 3\n',
  });
  expect((await explain('1', '--precision', '7')).stderr).toContain('from 8 to');
  expect((await explain('1', '--via', 'binary32')).stderr).toContain('narrower');
});

it('colours a terminal, unless NO_COLOR is set', async (context) => {
  need(context, onPath('script'), 'script');
  const onTerminal = (env) =>
    run('script', ['-qec', `node '${CLI}' explain 0.1`, '/dev/null'], {
      env: { TERM: 'xterm', ...env },
    }).stdout;
  expect(onTerminal({})).toContain('\x1b[32m✓');
  expect(onTerminal({ NO_COLOR: '1' })).not.toContain('\x1b');
  expect((await explain('0.1')).stdout).not.toContain('\x1b');
});

it('reads bits backwards', async () => {
  const valuesOf = async (...args) =>
    (await json('--bits', ...args)).map(({ format, stored }) => [format, Number(stored.exact)]);
  const bytes = Buffer.from('3FE62E42FEE00000', 'hex');
  const double = [['binary64', bytes.readDoubleBE()]];
  expect(await valuesOf('0x3FE62E42FEE00000')).toEqual(double);
  expect(await valuesOf('0x3FE62E42,', '0xFEE00000')).toEqual(double);
  expect(await valuesOf('3FE62E42 FEE00000')).toEqual(double);
  expect(await valuesOf('0x3FE62E42', '0xFEE00000', '--format', 'binary32')).toEqual([
    ['binary32', bytes.readFloatBE(0)],
    ['binary32', bytes.readFloatBE(4)],
  ]);
  expect(await valuesOf('0x7fc00001', '0x3fff8000000000000000', '0xc000')).toEqual([
    ['binary32', NaN],
    ['x87', 1],
    ['binary16', -2],
  ]);
  expect(await explain('--bits', '0x3ff', '--format', 'binary64')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('it has 3 hex digits, and binary64 has 16'),
  });
});

it('takes Infinity and NaN', async () => {
  expect((await json('Infinity', '-Infinity', 'NaN')).map(({ stored }) => stored.bits)).toEqual([
    '0x7ff0000000000000',
    '0xfff0000000000000',
    '0x7ff8000000000000',
  ]);
  expect((await explain('NaN', '--format', 'x87')).stdout).toContain('0x7fffc000000000000000');
});

it('draws the bits in colour', async () => {
  const { stdout } = await realbits(['explain', '-1.5f'], { env: { FORCE_COLOR: '1' } });
  expect(stdout).toContain('\x1b[102m\x1b[30m01111111\x1b[39m');
  expect(stdout).toContain(' round ');
});

it('evaluates a C expression', async () => {
  const expressions = ['1.0f/3', 'DBL_MIN', '-(1u << 31)', 'std::numeric_limits<float>::epsilon()'];
  expect(
    (await json(...expressions)).map(({ format, stored }) => [format, Number(stored.exact)]),
  ).toEqual([
    ['binary32', Math.fround(1 / 3)],
    ['binary64', 2 ** -1022],
    ['binary64', 2 ** 31],
    ['binary32', 2 ** -23],
  ]);
  expect((await explain('x + 1')).stderr).toContain('no constant expression');
  expect((await explain('LONG_MAX')).stderr).toContain('depends on the width of long');
});

it('takes a constant as a port writes it', async () => {
  const results = await json(
    ...['Math.fround(0.1)', '-Math.fround(1 / 3)', 'Math.fround(7.038531e-26)', 'Number.EPSILON'],
    ...[
      'Math.fround(Math.PI)',
      '2 ** -52',
      'Math.PI / 180',
      'Math.f16round(0.1)',
      'Math.f16round(1 / 3)',
    ],
  );
  expect(results.map(({ format, stored }) => [format, Number(stored.exact)])).toEqual([
    ['binary32', Math.fround(0.1)],
    ['binary32', -Math.fround(1 / 3)],
    ['binary32', Math.fround(7.038531e-26)],
    ['binary64', Number.EPSILON],
    ['binary32', Math.fround(Math.PI)],
    ['binary64', 2 ** -52],
    ['binary64', Math.PI / 180],
    // A half has 11 bits: 0.1 × 2^14 is 1638.4, and 2^12 / 3 is 1365.3.
    ['binary16', 1638 / 2 ** 14],
    ['binary16', 1365 / 2 ** 12],
  ]);
  expect((await explain('Math.fround(0.1)', '--trace')).stdout).toMatch(
    /^Math\.fround\(0\.1\)\n[^]*GCC does {2}1 ÷ 10\^1[^]*n = n ÷ d/,
  );
  expect((await explain('Math.fround(0.1)', '--html')).stdout).toContain('"format":"binary32"');
  expect((await explain('10 ** -9')).stderr).toContain('engines differ');
  for (const text of ['process.exit(7)', 'Math.sin(1)', '1); (2', 'Math.fround(x)'])
    expect(await explain(text)).toMatchObject({ status: 2, stdout: '' });
});
