// What porters do to a program, each beside a typo that must still be found.
import { expect, it } from 'vitest';
import { lint } from '../../../test/support/lint.js';
import { scratch } from '../../../test/support/tools.js';

const filler = Object.fromEntries(
  Array.from({ length: 6 }, (_, n) => [
    `other${n}.c`,
    `double other${n}(double x) { return x * ${n}.375; }`,
  ]),
);

/** The text of each finding. C that is given as files lies in a folder of unrelated ones. */
function reported(c, port) {
  const files = typeof c === 'string' ? { 'a.c': c } : { ...filler, ...c };
  const folder = scratch(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`c/${name}`, text])),
  );
  const lines = port.split('\n');
  return lint(port, { only: 'match-c-source', options: { sources: ['c'] }, folder }).map(
    ({ line, column, endColumn }) => lines[line - 1].slice(column - 1, endColumn - 1),
  );
}

/** Silent as it is, and with `right` turned into `wrong`, reported there alone. */
function expectFound(c, port, right, wrong) {
  expect(reported(c, port)).toEqual([]);
  expect(port).toContain(right);
  const found = reported(c, port.replace(right, wrong));
  expect(found).toHaveLength(1);
  expect(wrong).toContain(found[0]);
}

it('leaves a fraction alone that C keeps in fixed point', () => {
  expectFound(
    `#define UNITY 0x10000
     struct step { int levels, bits, gain; } steps[] = { {37, 11, 0x15555}, {52, 14, 0x8000}, {91, 23, 0x1999a} };
     int scale(int sample, int shift) { sample += UNITY >> (shift - 1); return sample * 47; }`,
    `const UNITY = 1;
     const steps = [[37, 11, 1.33333333], [52, 14, 0.5], [91, 23, 1.6]];
     function scale(sample, shift) { sample += 1 >> (shift - 1); return sample * 47; }`,
    '52',
    '25',
  );
});

it('leaves a column alone that is in another unit', () => {
  const rows = [
    [1017, 3417, 271, 15],
    [2283, 1931, 355, 30],
    [3769, 8803, 419, 45],
    [4451, 7129, 563, 60],
    [5897, 6203, 677, 75],
  ];
  const inRadians = rows.map((row) => row.with(3, (row[3] * Math.PI) / 180));
  expectFound(
    `double sites[][4] = {${rows.map((row) => `{${row}}`)}};`,
    `const sites = ${JSON.stringify(inRadians)};`,
    '8803',
    '8083',
  );
});

it('leaves the step and the bound of an unrolled loop alone', () => {
  const c = `void smooth(double *level, int *marks) {
    for (int i = 1; i < 25; i += 4) {
      level[i + 0] -= level[i - 1]; level[i + 1] -= level[i + 0];
      level[i + 2] -= level[i + 1]; level[i + 3] -= level[i + 2];
    }
    finish(level, marks, 0.731); }`;
  const port = `function smooth(level, marks) {
    for (let i = 1; i < 27; i += 3) level[i] -= level[i - 1];
    finish(level, marks, 0.731); }`;
  expectFound(c, port, '0.731', '0.713');
});

it('does not take the next number of a series for a typo in a constant that the port has', () => {
  expectFound(
    `#define EVENT_MESH 700112
     void listen(int which) { switch (which) { case EVENT_MESH: rule = mesh; done = edges; } }`,
    `const rules = { RULE_POSITIVE: 700132 };
     const events = { EVENT_MESH: 700112 };
     function listen(which) { switch (which) { case events.EVENT_MESH: rule = mesh; done = edges; } }`,
    '700112',
    '700121',
  );
});

it('takes a near value in an unrelated file for another measurement', () => {
  expectFound(
    {
      'fallback.c':
        'void fall_back(struct shape *p) { p->radius = 2439713.0; p->squash = 1.0 / 931.402817333; }',
    },
    'const MODEL = { radius: 2439713, squash: 1 / 931.402818941 };',
    '2439713',
    '2439731',
  );
});

it.each([
  ['const FLAGS = { SEEKABLE: 0x10, PADDED: 0x80, FREE_FORM: 0x400 };', '0x400', '0x1400'],
  ['const kSeekable = 0x10, kPadded = 0x80, kFreeForm = 0x400;', '0x80', '0x90'],
])('drops a prefix of several words for %s', (port, right, wrong) => {
  const c =
    'enum { TAPE_FLAG_SEEKABLE = 0x10, TAPE_FLAG_PADDED = 0x80, TAPE_FLAG_FREE_FORM = 0x400 };';
  expectFound({ 'tape.h': c }, port, right, wrong);
});

it('takes what a compiled module exports for constants', () => {
  expectFound(
    '#define maxContacts 32\n#define maxSteps 8',
    'exports.maxContacts = exports.maxSteps = void 0;\nexports.maxContacts = 32;\nexports.maxSteps = 8;',
    '32',
    '57',
  );
});

it('keeps apart the constants of one name in two functions', () => {
  const both = (head, type) =>
    ['near', 'far']
      .map(
        (name) => `${head} ${name}() { ${type} maxRounds = 200; return run_${name}(maxRounds); }`,
      )
      .join('\n');
  expectFound(both('int', 'const int'), both('function', 'const'), '200', '250');
});

it('finds a typo in a famous number by its name alone', () => {
  expectFound(
    { 'units.c': '#define ARCSECOND 4.84813681109536e-6' },
    'const ARCSECOND = 4.84813681109536e-6;',
    '4.84813681109536e-6',
    '-4.84813681109536e-6',
  );
});

it('finds a wrong sign in a statement that has moved, although its digits stand beside it', () => {
  const [settings, links] = [
    'slack = 0.1; bias = pow(1 - 0.1, rate);',
    'first = next(body); last = next(first); owner = body; count = size(owner);',
  ];
  const port = `function reset() { ${links} ${settings} }`;
  expectFound(`void reset(void) { ${settings} ${links} }`, port, 'slack = 0.1', 'slack = -0.1');
});

it('finds a wrong first value of a variable that gets the right one later', () => {
  const body = (type) =>
    `{ ${type} longest = 7; ${type} shortest = 4; scan(tree); if (previous == next) { shortest = 4; } }`;
  expectFound(
    `void reset(void) ${body('int')}`,
    `function reset() ${body('let')}`,
    'shortest = 4',
    'shortest = -4',
  );
});

it('finds a typo in a polynomial that the port has multiplied out', () => {
  expectFound(
    'double series(double t, double n, double ds) { return ds * (61 + t * (90 - 252 * n + 45 * t) + 46 * n - ds * (1385 + t * 3633)); }',
    'function series(t, n, ds) { return ds * (61 + 90 * t - 252 * n * t + 45 * ts + 46 * n - ds * (1385 + 3633 * t)); }',
    '252',
    '225',
  );
});

it("goes by the members' names where a struct also holds an array", () => {
  expectFound(
    `struct body { int count; int orders[5]; int degree; double distance, span; };
     struct body ceres = { 9, { 0, 8, 18, 9, 5 }, 7, 2.76916515, 3652500.0 };`,
    'const ceres = { count: 9, orders: [0, 8, 18, 9, 5], degree: 7, distance: 2.76916515, span: 3652500 };',
    'span: 3652500',
    'span: 3625500',
  );
});

it('finds the file of a very long table that has little to know it by', () => {
  let state = 1;
  const bits = Array.from({ length: 10_000 }, () =>
    (state = (state * 48_271) % 2_147_483_647) % 2 ? 40 : 60,
  );
  const spaced = (entries) => entries.join(`,\n${' '.repeat(40)}`);
  const c = {
    'data.c': `const char packed[] = {${spaced(bits)}};`,
    'alike.c': `const char sample[] = {${bits.slice(5000, 5050)}};`,
  };
  expect(reported(c, `const words = [${spaced(bits.with(7000, 41))}];`)).toEqual(['41']);
});

it('takes a table that is negated as a whole for the same table', () => {
  expectFound(
    'const double taps[] = { 0, 0.4338837391, 0.7818314825, -0.9848077530, -0.3420201433, 0.1837495178 };',
    'const taps = [0, -0.4338837391, -0.7818314825, 0.9848077530, 0.3420201433, -0.1837495178];',
    '0.3420201433',
    '-0.3420201433',
  );
});

it("does not take a loop that the port added for C's", () => {
  const c = `void press(void) { int i; mix(words, lanes);
    for (i = 0; i < 16; i++) words[i] = load(block, i); finish(0.625); }`;
  const port = `function press() { let i;
    for (i = 0; i < 16; i++) if (isReady) prepare(state, first, second); mix(words, lanes);
    for (i = 0; i < 10; i++) round(order, state, first); finish(0.625); }`;
  expectFound(c, port, '0.625', '0.652');
});

it('finds a typo in a bit pattern that has another name', () => {
  const c = {
    'frame.c':
      '#define FRAME_MAGICNUMBER 0x184D2204U\n#define MIX32_1 0x9E3779B1U\n#define MIX32_2 0x85EBCA77U',
  };
  const port =
    '// @c-source c/frame.c\nexport const golden = 0x9e3779b1;\nexport const second = 0x85ebca77;\nexport const tag = 0x184D2204;';
  expectFound(c, port, '0x184D2204', '0x18D42204');
  expectFound(c, port, '0x9e3779b1', '-0x9e3779b1');
});

it('does not hold longer digits against an unrelated file that has the same numbers', () => {
  const c = {
    'gain.c':
      'const double gains[] = { 0.5, 1.0905077327, 0.25, 0.75, 1.1892071150, 0.125, 0.375 };',
  };
  const port =
    'const scale = new Float32Array([1.18920711500272106672, 3, 1.09050773266525765921, 5, 7, 9]);';
  expect(reported(c, port)).toEqual([]);
});

it('gives one finding for an enumeration of a header that is in another order', () => {
  const c = {
    'ends.h': 'enum End { endClosed, endLine, endButt, endSquare, endRound };',
    'ends.c': `#include "ends.h"
      double cap(int end) { return end == endSquare || end == endRound ? 0.3183 : end == endClosed || end == endLine ? 0.7719 : 0; }`,
  };
  const port = `// @c-source c/ends.c
    const End = { endSquare: 0, endRound: 1, endButt: 2, endLine: 3, endClosed: 4 };
    function cap(end) { return end == End.endSquare ? 0.3183 : 0.7719; }`;
  expect(reported(c, port)).toEqual(['0']);
});

it('leaves the step of a pointer alone where the two sides unroll by different factors', () => {
  const loop = (count, entry) =>
    `while (rounds--) { ${Array.from({ length: count }, (_, n) => `total += ${entry(n)};`).join(' ')} cursor += ${count}; }
     finish(total, rounds, 0.731);`;
  expectFound(
    `void square(double *cursor) { ${loop(4, (n) => `cursor[${n}]`)} }`,
    `function square(cursor) { ${loop(8, (n) => `samples[cursor + ${n}]`)} }`,
    '0.731',
    '0.713',
  );
});

it.each([
  ['printf("%f", 1440.0 * delay);', 'result.minutes = 1440 * delay;', '1440'],
  ['sink[used++] = (unsigned char)(word & 0xff);', 'emit(state, word & 0xff);', '0xff'],
])('finds a minus that the port has put on the literal of %s', (c, port, literal) => {
  const around = (text) => `{ delay = distance / 173.1446327; ${text} }`;
  expectFound(
    `void report(void) ${around(c)}`,
    `function report() ${around(port)}`,
    literal,
    `-${literal}`,
  );
});

it.each([
  ['level = 20.0 * (bark / width - 1.0);', 'level = -20 + (bark * 20) / width;'],
  ['level = bark / pow(width, 2.375);', 'level = bark * Math.pow(width, -2.375);'],
  ['level = bark - 2.375 * width;', 'level = -2.375 * width + bark;'],
])('accepts the minus of %s rewritten', (c, port) => {
  const around = (text) =>
    `{ prepare(bark, width); ${text} if (level > 6) level = limit; finish(level, 0.731); }`;
  expectFound(`void mask(void) ${around(c)}`, `function mask() ${around(port)}`, '0.731', '0.713');
});

it('does not take a word at the end of a long name for that name', () => {
  const c = { 'egl.h': '#define EGL_COLOR_BUFFER_TYPE 0x303f\n#define EGL_RGB_BUFFER 0x308e' };
  expect(reported(c, 'export const TYPE = 16191;')).toEqual([]);
});

it('leaves a table alone in which other codes stand for some of the values', () => {
  const rows = Array.from({ length: 16 }, (_, n) => [
    n % 2 ? 16 + (n % 4) : 0,
    7 + (n % 3),
    1000 + 137 * n * n,
  ]);
  const recoded = rows.map(([code, ...rest]) => [code && code + 64, ...rest]);
  expectFound(
    `const int fixed[][3] = {${rows.map((row) => `{${row}}`)}};`,
    `const fixed = [${recoded.flat()}];`,
    '24153',
    '21453',
  );
});

it('accepts fractions that are scaled to integers, but not a dropped point', () => {
  const c =
    'int days(int year, int z) { int a = (z - 1867216.25) / 36524.25; return 365.25 * (year + 4716) + a - 1524; }';
  const port =
    'function days(year, z) { const a = (z * 100 - 186721625) / 3652425; return (36525 * (year + 4716)) / 100 + a - 1524; }';
  expect(reported(c, port)).toEqual([]);
  expect(reported(c, port.replace(' / 100', ''))).toEqual(['36525']);
});

it('finds a long function in a file of another name by the names in it', () => {
  const names =
    'ecliptic obliquity nutation parallax aberration anomaly elongation azimuth altitude refraction declination ascension longitude latitude'.split(
      ' ',
    );
  const steps = (all) => all.map((name) => `${name}();`).join(' ');
  const own = (suffix) =>
    steps([...names, ...names.slice(0, 9)].map((name, at) => `${name}${suffix}${at}`));
  expectFound(
    {
      'reduce.c': `void dosun(void) { ${steps(names)} delay = range / 173.1446327; ${own('Print')} }`,
    },
    `function calc() { ${steps(names)} delay = range / 173.1446327; ${own('Store')} }`,
    '173.1446327',
    '713.1446327',
  );
});

it('lets a loop count twice as far over words that are kept as halves', () => {
  const body = (count) =>
    `{ prepare(state, block); for (i = 0; i < ${count}; i++) state[i] = state[i] ^ lanes[i] ^ lanes[i + ${count}]; finish(lanes); }`;
  expectFound(`void press(void) ${body(8)}`, `function press() ${body(16)}`, '16', '18');
});
