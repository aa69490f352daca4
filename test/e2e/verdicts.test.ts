// Each verdict of `realbits test` must be true. The expected ones follow from what the two texts say.
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { pairsOf, portOf } from '../support/running.js';
import { need, onPath, writeFiles } from '../support/tools.js';

const expectedOf = (rows) => Object.fromEntries(rows.map(([name, , , state]) => [name, state]));
const CONFIG = { 'realbits.json': '{ "sources": ["."] }' };

beforeEach((context) => need(context, onPath('cc'), 'gcc'));

// prettier-ignore
const WRONG = [
  ['unsigned_left_signed', 'uint32_t @(uint32_t x) { return x ^ x << 13; }', '(x) => x ^ x << 13'],
  ['hash_without_wrap', 'int @(int h) { return h * 1103515245 + 12345; }', '(h) => h * 1103515245 + 12345'],
  ['hash_without_imul', 'int @(int h) { return h * 1103515245 + 12347; }', '(h) => (h * 1103515245 + 12347) | 0'],
  ['lossy_generator', 'double @(uint32_t s) { return (s * 1103515245u + 7) / 4294967296.0; }', '(s) => ((s * 1103515245 + 7) % 4294967296) / 4294967296'],
  ['trunc_for_lrint', 'double @(float x) { return fabs(x) > 99 ? 0 : lrint(x); }', '(x) => (Math.abs(x) > 99 ? 0 : Math.trunc(x) + 0)'],
  ['scaled_threshold', 'double @(double x) { if (x * 3.7 < 12.5) return 1; return 2; }', '(x) => { if (x * 3.7 <= 12.5) return 1; return 2; }'],
  ['moved_threshold', 'double @(double x) { if (x * 3.7 < 12.34567891) return 1; return 2; }', '(x) => { if (x * 3.7 < 12.34567892) return 1; return 2; }'],
  ['narrow_window', 'double @(double x, double k) { if (x * k > 731.25 && x * k < 731.26) return 5; return 2; }', '(x, k) => { if (x * k > 731.25 && x * k < 731.26) return 6; return 2; }'],
  ['scaled_equality', 'int @(unsigned short n) { if (n * 7 + 3 == 86418) return 5; return 2; }', '(n) => { if (n * 7 + 3 === 86418) return 6; return 2; }'],
  ['negative_tie', 'double @(double x) { return fabs(x) > 1e6 ? 0 : round(x * 137) + 7; }', '(x) => (Math.abs(x) > 1e6 ? 0 : Math.round(x * 137) + 7)'],
  ['slow_branch', 'double @(double x) { if (x <= 0) return 0; double s = 0; for (int i = 0; i < 1000000; i++) s += x / (i + 1.0); return s; }', '(x) => { if (x <= 0) return 0; let s = 0; for (let i = 0; i < 1000000; i++) s += x / (i + 2.0); return s; }'],
  ['like_a_boolean_elsewhere', 'double @(double x, int n) { return x * n; }', '(x, n) => x * n * n, show = (n = false) => n'],
  ['else_of_a_mode', 'enum { GAIN_LOW, GAIN_MID, GAIN_HIGH }; double @(int mode) { return mode == GAIN_LOW ? 1 : mode == GAIN_MID ? 2 : 4; }', '(mode) => (mode === 0 ? 1 : mode === 1 ? 2 : 3)'],
  ['short_table', 'int @(int i) { static const int T[] = {3, 5, 8}; const int *p = T; return p[i]; }', '(i) => [3, 5][i]'],
  ['with_local_arrays', 'static int last(const int *v, int n) { return v[n - 1]; } int @(unsigned char n) { int fixed[3] = {1, 2, n}, sized[n + 1]; sized[n] = 4; return last(fixed, 3) + last(sized, n + 1); }', '(n) => n + 5'],
  ['division_reordered', 'int @(short x, short to, short from) { return from ? x * to / from : 0; }', '(x, to, from) => (from ? Math.trunc(x / from * to) : 0)'],
  ['nan_by_its_bits', 'int @(float x) { union { float f; uint32_t u; } v = {x}; return (v.u & 0x7fffffff) > 0x7f800000 ? 2 : 1; }', '(x) => 1'],
  ['sign_by_its_bits', 'int @(float x) { union { float f; uint32_t u; } v = {x}; return v.u >> 31; }', '(x) => (x < 0 ? 1 : 0)'],
  ['wrap_of_a_sum', 'int32_t @(int32_t a) { uint32_t r = (uint32_t)a / 3 + 1431655700u; return (int32_t)r + 0u + (r == r); }', '(a) => ((Math.floor((a >>> 0) / 3) + 1431655700) | 0) + 1'],
  ['narrow_mask', 'int @(uint32_t c) { return (c & 0xfffe) == 0xfffe; }', '(c) => (c & 0x1fffe) === 0xfffe'],
  ['extra_in_a_pattern', 'int @(unsigned short c) { return c < 32; }', String.raw`(c) => /[\0-\x1f\ufeff]/.test(String.fromCharCode(c))`],
  ['swallows_nan', 'double @(double x) { return x + 0.75; }', '(x) => (Number.isNaN(x) ? 0 : x + 0.75)'],
  ['below_a_negative_shift', 'int @(short x) { int whole = x >> 11, part = x - (whole << 11); return whole < -15 ? 0 : part + 1; }', '(x) => { const whole = x >> 11, part = x - (whole << 11); return whole < -5 ? 0 : part + 1; }'],
  ['infinity_by_its_exponent', 'int @(float x) { union { float f; uint32_t u; } v = {x}; return (v.u >> 23 & 0xff) == 0xff ? 31 : 1; }', '(x) => 1'],
  ['string_for_number', 'double @(double x) { return x + 0.25; }', '(x) => String(x + 0.25)'],
  ['keeps_state', 'double @(double x) { double sum = 0; sum += x; return sum; }', '((sum) => function keeps_state(x) { sum += x; return sum; })(0)'],
].map((row) => [...row, 'different']);

// prettier-ignore
const OTHERS = [
  ['wrapping_hash', 'int @(int h) { return h * 1103515245 + 12345; }', '(h) => (Math.imul(h, 1103515245) + 12345) | 0', 'identical'],
  ['rare_overflow', 'int @(int a, int b) { return (a + b) / 2; }', '(a, b) => Math.trunc((a + b) / 2)', 'identical'],
  ['overflow_on_a_branch', 'int @(int a) { if (a > 1 << 30)\n return a * 4;\n return a; }', '(a) => (a > 1 << 30 ? (a * 4) | 0 : a)', 'identical'],
  ['both_refuse', 'double @(double x) { if (x < 0) abort(); if (x > 9) return NAN; return x; }', '(x) => { if (x < 0 || x > 9) throw new RangeError(); return x; }', 'identical'],
  ['named_modes', 'enum { MODE_A = 3, MODE_B }; int @(int mode) { switch (mode) { case MODE_A: return 7; case MODE_B: return 9; } return 0; }', '(mode) => { if (mode !== 3 && mode !== 4) throw new RangeError(); return mode === 3 ? 7 : 9; }', 'identical'],
  ['past_a_global', 'static int at(const int *t, int i) { return t[i]; } int @(int i) { static const int T[] = {3, 5, 8}; return at(T, i); }', '(i) => [3, 5, 8][i]', 'partial'],
  ['past_a_local', 'int @(short i) { int t[] = {3, 5, 8}; return at(t, i); }', '(i) => [3, 5, 8][i]', 'partial'],
  ['past_the_heap', 'int @(signed char i) { int *t = calloc(3, sizeof *t); int v = t[i]; free(t); return v; }', '(i) => [0, 0, 0][i]', 'partial'],
  ['unlinked', 'double elsewhere(double); double @(double x) { return x > 0 ? elsewhere(x) : 0; }', '(x) => (x > 0 ? 12345 : 0)', 'partial'],
  ['endless', 'double @(double x) { if (x > 7) for (;;) x++; return x; }', '(x) => (x > 7 ? 1 : x)', 'partial'],
  ['after_a_warning', 'double @(double x) { if (x < 0) { puts("low"); return 0; } return x; }', '(x) => (x < 0 ? 1 : x)', 'partial'],
  ['one_for_nonzero', 'double @(double x, int n) { return n ? x : 2; }', '(x, n) => (n === 1 ? x : 2)', 'partial'],
];

// prettier-ignore
const CLOSE = [
  ['by_zero', 'double @(double x) { return x < 0 ? -x : x; }', '(x) => Math.abs(x)', ['zero']],
  ['by_floats', 'float @(float x) { float y = x / 3; return y + x / 7; }', '(x) => { const y = x / 3; return y + x / 7; }', ['floats']],
  ['by_library', 'double @(double x) { return fabs(x) > 20 ? 0 : tanh(x) + cbrt(x) - pow(1.25, x); }', '(x) => (Math.abs(x) > 20 ? 0 : Math.tanh(x) + Math.cbrt(x) - 1.25 ** x)', ['library']],
  ['by_order', 'double @(double x) { if (fabs(x) > 1e9) return 0; double y = x / 3; return y + 1; }', '(x) => { if (Math.abs(x) > 1e9) return 0;\n const y = x * (1 / 3);\n return y + 1; }', ['order']],
  ['by_the_port_alone', 'double @(double x) { if (x < 0 || x > 1) return 0; return 7.25 * x + 0; }', '(x) => { if (x < 0 || x > 1) return 0; return 29 * ((7.25 * x + 4) / 29) - 4; }', ['order']],
  ['at_a_step', 'double @(double x) { if (x / 3.7 < 12.3) return 1; return 2; }', '(x) => { if (x * (1 / 3.7) < 12.3) return 1; return 2; }'],
];

describe.each(['gcc', 'clang'])('with %s', (CC) => {
  beforeEach((context) => need(context, onPath(CC), CC));

  it('calls each wrong port different', () => {
    expect(portOf(pairsOf(WRONG)).run('', { CC }).states).toEqual(expectedOf(WRONG));
  });

  it('gives no finding for what it cannot judge, and does not call that identical', () => {
    const { states, messages, of } = portOf(pairsOf(OTHERS)).run('', { CC });
    expect([states, messages]).toEqual([expectedOf(OTHERS), []]);
    expect([of.wrapping_hash.wraps, of.rare_overflow.wraps]).toEqual([true, undefined]);
    expect(of.rare_overflow.inputCount + of.rare_overflow.dropped.undefined).toBe(2000);
    expect(of.past_a_global.inputCount).toBe(3);
    expect(of.unlinked.reason).toMatch(/^Code at a\.c:16 .* needs elsewhere, which is not linked/);
  });

  it('shows why a result is close', () => {
    const { of, messages } = portOf(pairsOf(CLOSE)).run('', { CC });
    expect(messages).toEqual([]);
    for (const [name, , , kinds] of CLOSE.filter((row) => row[3]))
      expect([of[name].state, of[name].closeReasons.map(({ kind }) => kind)], name).toEqual([
        'close',
        kinds,
      ]);
    expect(of.by_order.closeReasons).toMatchObject([{ line: 5 }]);
    expect(['cbrt', 'pow', 'tanh']).toEqual(
      expect.arrayContaining(of.by_library.closeReasons[0].names),
    );
  });
});

it('says where the differing inputs lie, and the range that it offers leaves them out', () => {
  const { cwd, run } = portOf(
    pairsOf([
      [
        'century',
        'int @(int year) { return year / 100 - (year < 1); }',
        '(year) => Math.trunc(year / 100)',
      ],
    ]),
  );
  const [{ message }] = run().messages;
  expect(message).toContain('only for year < 1.');
  const [, entry] = /set ("ranges": \{.*?\})/.exec(message);
  writeFiles(cwd, { 'realbits.json': `{ "test": { "functions": { "century": { ${entry} } } } }` });
  expect(run().states).toEqual({ century: 'identical' });
});

it('reports a file that does not load, once', () => {
  const files = pairsOf([
    ['one', 'int @(void) { return 1; }', '() => 1'],
    ['two', 'int @(void) { return 2; }', '() => 2'],
  ]);
  expect(portOf({ ...files, 'a.js': `Math.fruond(1);\n${files['a.js']}` }).run()).toMatchObject({
    status: 1,
    messages: [{ messageId: 'load', message: expect.stringContaining('fruond is not a function') }],
  });
});

describe("the user's build", () => {
  const built = (rows, ...commands) => {
    const port = portOf(pairsOf(rows));
    const entries = commands.map((command) => ({
      directory: port.cwd,
      file: 'a.c',
      command: `${command} -c a.c`,
    }));
    writeFiles(port.cwd, { 'compile_commands.json': JSON.stringify(entries) });
    return port.run('--compile-commands . --runs 300');
  };
  const LOW = [['low', 'int @(int a) { char c = (char)a; return c; }', '(a) => a & 255']];
  const STEP = [
    [
      'step',
      'unsigned long @(unsigned long s) { return s * 69069UL + 1UL; }',
      '(s) => (Math.imul(s, 69069) + 1) >>> 0',
    ],
  ];
  const SCALE = [
    ['scale', 'double @(double x) { return x * 0.1 + x / 3.25; }', '(x) => x * 0.1 + x / 3.25'],
  ];

  it.each([
    [LOW, ['gcc -fsigned-char'], 'different'],
    [LOW, ['gcc -funsigned-char'], 'identical'],
    [LOW, ['gcc -fsigned-char', 'gcc -funsigned-char'], 'identical'],
    [LOW, ['arm-none-eabi-gcc'], 'partial'],
    [STEP, ['gcc'], 'different'],
    [STEP, ['cl.exe'], 'identical'],
    [STEP, ['gcc -m32'], 'partial'],
    [
      [['sum', 'int @(int a, int b) { return a + b; }', '(a, b) => a + b']],
      ['gcc -fwrapv'],
      'different',
    ],
    [SCALE, ['gcc -O2 -ffp-contract=off'], 'identical'],
    [SCALE, ['gcc @missing.rsp'], 'notRun'],
  ])('is followed: %#', (rows, commands, state) => {
    expect(Object.values(built(rows, ...commands).states)).toEqual([state]);
  });

  it('is named as the reason where its optimisations change the result', () => {
    expect(built(SCALE, 'gcc -O2 -ffast-math').of.scale.closeReasons).toMatchObject([
      { kind: 'build', names: ['-ffast-math'] },
    ]);
  });

  it('is compiled anew when the script that CC names has changed', () => {
    const { cwd, run } = portOf(pairsOf(LOW));
    const stateWith = (flag) => {
      writeFiles(cwd, { mycc: `#!/bin/sh\nexec cc ${flag} "$@"\n` });
      chmodSync(join(cwd, 'mycc'), 0o755);
      return run('--runs 50', { CC: './mycc' }).states.low;
    };
    expect(['-funsigned-char', '-fsigned-char'].map(stateWith)).toEqual(['identical', 'different']);
  });
});

describe('the gate', () => {
  const PARTLY = [
    ['whole', 'double @(double x) { return x * 2.5; }', '(x) => x * 2.5'],
    [
      'unlinked',
      'double elsewhere(double); double @(double x) { return x > 0 ? elsewhere(x) : 0; }',
      '(x) => (x > 0 ? 12345 : 0)',
    ],
    ['handle', 'double @(void *p) { return 1.5; }', '(p) => 1.5'],
    ['renamed', '', '(x) => Math.cbrt(x) / 7'],
  ];

  it('passes with --strict only once all that did not run has been accepted', () => {
    const { run, text } = portOf({ ...pairsOf(PARTLY), ...CONFIG });
    expect(run().status).toBe(0);
    expect(text().stdout).not.toContain('100%');
    expect(run('--strict')).toMatchObject({
      status: 1,
      messages: [
        { line: 2, messageId: 'partial' },
        { line: 3, messageId: 'notRun' },
        { line: 4, messageId: 'notRun' },
      ],
    });
    expect(text('--strict', '--accept', '--reason', 'known').stdout).toContain('Accepted 3');
    expect([text('--prune').stdout, run('--strict --seed other').status]).toEqual([
      'No entry is stale.\n',
      0,
    ]);
  });

  it.each([
    [{ whole: { c: 'hwole' } }, '"c" is hwole'],
    [{ whole: { ranges: { y: [0, 1] } } }, '"ranges" has y'],
    [{ hwole: { skip: true } }, '"test.functions.hwole" names no function'],
  ])('refuses the settings %j', (functions, cause) => {
    const { run } = portOf({
      ...pairsOf(PARTLY),
      'realbits.json': JSON.stringify({ test: { functions } }),
    });
    expect(run()).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  });

  it('says in SARIF that nothing was run', () => {
    const { stdout } = portOf(pairsOf([PARTLY[2]])).text('--format', 'sarif');
    expect(JSON.parse(stdout).runs[0].invocations).toMatchObject([
      {
        executionSuccessful: false,
        toolExecutionNotifications: [{ level: 'error' }, { level: 'warning' }],
      },
    ]);
  });
});

describe('an accepted entry', () => {
  function afterEdit(row, flags, from, to) {
    const files = pairsOf([row]);
    const { cwd, run, text } = portOf({ ...files, ...CONFIG });
    expect([
      run(flags).status,
      text(...flags.split(' '), '--accept').status,
      run(`${flags} --seed other`).status,
    ]).toEqual([1, 0, 0]);
    writeFiles(cwd, { 'a.js': files['a.js'].replace(from, to) });
    return run(flags).messages.map(({ message }) => message);
  }

  it('hides no other throw in its function', () => {
    const row = [
      'fade',
      'double @(double x) { if (x < 0) return -1; return x * 0.75; }',
      '(x) => { if (x < 0) throw new RangeError(); return x * 0.75; }',
    ];
    expect(afterEdit(row, '--runs 300', 'return', 'if (x > 1) return x.clamp(); return')).toEqual([
      expect.stringContaining('TypeError'),
    ]);
  });

  it('hides no later mistake in its statement or in its table', () => {
    const row = [
      'pick',
      'int @(unsigned char n) { static const int T[] = {31, 59, 90, 120}; return T[n % 4]; }',
      '(n) => { return T[n % 4]; }, T = [31, 58, 90, 120]',
    ];
    expect(afterEdit(row, '--runs 300', '120', '102')).toHaveLength(1);
    expect(
      afterEdit(row, '--runs 300', 'return T[n % 4];', 'return (T[n%4]) // As in C.\n'),
    ).toEqual([]);
  });

  it('hides no later mistake in what feeds its statement', () => {
    const row = [
      'norm',
      'int @(uint32_t a) { return a ? __builtin_clz(a) : 0; }',
      '(a) => { const z = zeros(a); return z; };\nfunction zeros(a) { return Math.clz32(a); }',
    ];
    expect(afterEdit(row, '--runs 300', 'clz32(a)', 'clz32(a & 0x7fffffff)')).toHaveLength(1);
  });

  it('of the maths library hides no other order of operations', () => {
    const row = [
      'soft',
      'double @(double x) { if (fabs(x) > 9) return 0; double y = x / 3; return tanh(y) + cbrt(y); }',
      '(x) => { if (Math.abs(x) > 9) return 0; const y = x / 3; return Math.tanh(y) + Math.cbrt(y); }',
    ];
    expect(afterEdit(row, '--exact', 'x / 3', 'x * (1 / 3)')).toContainEqual(
      expect.stringContaining('another order of operations'),
    );
  });

  it.each(['2.82842712474619', '2.8284271247461903'])(
    'holds with the result of any Node: %s',
    (value) => {
      const accepted = [
        {
          file: 'a.js',
          rule: 'test',
          place: 'curve: return',
          port: `curve(2) is ${value}`,
          c: '1',
        },
      ];
      const { cwd, run } = portOf({
        ...pairsOf([
          [
            'curve',
            'double @(double x) { if (x > 1) x = 1; return pow(x, 1.5); }',
            '(x) => { return Math.pow(x, 1.5); }',
          ],
        ]),
        ...CONFIG,
        'realbits-accepted.json': JSON.stringify({ version: 1, accepted }),
      });
      expect([run().status, run('--prune').status]).toEqual([0, 0]);
      expect(
        JSON.parse(readFileSync(join(cwd, 'realbits-accepted.json'), 'utf8')).accepted,
      ).toEqual(accepted);
    },
  );
});
