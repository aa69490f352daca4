import { Linter } from 'eslint';
import plugin from 'eslint-plugin-realbits';
import { describe, expect, it } from 'vitest';
import { lint, lintOnce, soleReport } from '../../../test/support/lint.js';
import { scratch } from '../../../test/support/tools.js';

const only = 'match-c-arithmetic';
const PARAMETERS = 'int n, int k, unsigned hash, double x, double y, double *v';
const HEAD = 'prepare(n, k, hash); begin(x, y, v);';
const around = (body) => `function shape(n, k, hash, x, y, v) { ${HEAD} ${body} }`;
const against = (body) => ({
  only,
  options: { sources: ['a.c'] },
  folder: scratch({ 'a.c': `#include <math.h>\ndouble shape(${PARAMETERS}) { ${HEAD}\n${body} }` }),
});

it.each([
  ['if (x > 50) { use(n); y = x * y + n; }', /for x = (?:5[1-9]|[6-9]\d|\d{3})/],
  ['if (x <= 50) return 0; use(n); y = x * y + n;', /for x = (?:5[1-9]|[6-9]\d|\d{3})/],
  ['if (x >= -3) { use(n); } else { y = x * y + n; }', /for x = -(?:[4-9]|\d\d)/],
])('gives a counterexample that reaches its statement in %s', (code, inputs) => {
  expect(soleReport(around(code.replace('+ n', '- n')), against(code)).message).toMatch(inputs);
});

it('gives the C line and a repair, which is never applied by itself', () => {
  const report = soleReport(around('n = k / 2; use(n + 1);'), against('n = k / 2; use(n + 1);'));
  expect(report).toMatchObject({
    message:
      'C truncates k / 2 and the port does not, so they differ unless the division is exact (a.c:3).',
    suggestions: [{ desc: 'Write Math.trunc(k / 2).' }],
  });
  expect(report.fix).toBeUndefined();
});

it.each([
  ['integerDivision', 'n /= 2;', 'n /= 2;', 'n = Math.trunc(n / 2);'],
  [
    'integerDivision',
    'x = v[n / 3 + k / 2];',
    'x = v[n / 3 + k / 2];',
    'x = v[Math.trunc(n / 3) + Math.trunc(k / 2)];',
  ],
  [
    'integerDivision',
    'k = (int)(x * 4.0); n = k / 2;',
    'k = Math.trunc(x * 4); n = k / 2;',
    'k = Math.trunc(x * 4); n = Math.trunc(k / 2);',
  ],
  ['integerConversion', 'n *= 0.9;', 'n *= 0.9;', 'n = Math.trunc(n * 0.9);'],
  ['addedTruncation', 'x = (double)n / k;', 'x = (n / k) | 0;', 'x = n / k;'],
  ['grouping', 'x = y * (x + n) - k;', 'x = y * x + n - k;', 'x = y * (x + n) - k;'],
  ['grouping', 'x += y * (n < k ? y : 1);', 'x += y * n < k ? y : 1;', 'x += y * (n < k ? y : 1);'],
  ['operator', 'x = x * y - n * k;', 'x = x * y + n * k;', 'x = x * y - n * k;'],
  ['operator', 'x = x + y * n + k;', 'x = x + y + n + k;', 'x = x + y * n + k;'],
  ['operator', 'x -= y * n;', 'x += y * n;', 'x -= y * n;'],
  ['function', 'x = cos(y * n) + k;', 'x = Math.sin(y * n) + k;', 'x = Math.cos(y * n) + k;'],
  ['function', 'x = ceil(y / n) + k;', 'x = Math.floor(y / n) + k;', 'x = Math.ceil(y / n) + k;'],
  ['arguments', 'x = atan2(y, x + n);', 'x = Math.atan2(x + n, y);', 'x = Math.atan2(y, x + n);'],
  [
    'comparison',
    'if (x * y >= 0.75) stop(n);',
    'if (x * y > 0.75) stop(n);',
    'if (x * y >= 0.75) stop(n);',
  ],
  [
    'loopBound',
    'for (k = 0; k < n - 1; k++) x += v[k];',
    'for (k = 0; k < n; k++) x += v[k];',
    'for (k = 0; k < n - 1; k++) x += v[k];',
  ],
  [
    'index',
    'x = v[0] * y; y = v[1] * x; x = v[2] + y * n;',
    'x = v[0] * y; y = v[1] * x; x = v[1] + y * n;',
    'x = v[0] * y; y = v[1] * x; x = v[2] + y * n;',
  ],
  ['variable', 'x = x * n + y * k;', 'x = x * n + y * n;', 'x = x * n + y * k;'],
  ['imul', 'hash *= 0x27d4eb2du;', 'hash *= 0x27d4eb2d;', 'hash = Math.imul(hash, 0x27d4eb2d);'],
])('reports %s for %j ported as %j', (messageId, c, port, repaired) => {
  expect(soleReport(around(port), against(c))).toMatchObject({
    messageId,
    outputs: [around(repaired)],
  });
});

it.each([
  ['x = (x + y) * n;', 'x = x * n + y * n;'],
  ['x = x * (y * n);', 'x = x * y * n;'],
  ['if (x < y) first(n); else second(k);', 'if (x >= y) second(k); else first(n);'],
  ['for (k = 1; k <= n; k++) x += v[k];', 'for (k = 0; k < n; k++) x += v[k];'],
  ['for (k = 0; k < n; k++) x += v[k];', 'for (k = 0; k !== n; k++) x += v[k];'],
  ['n = n * (n + 1) / 2;', 'n = n * (n + 1) / 2;'],
  ['if (n % 4) fail(n); k = n / 4;', 'if (n % 4) fail(n); k = n / 4;'],
  ['n = k / 2;', 'n = idiv(k, 2);'],
  ['int whole(double); n = whole(k / 100);', 'n = whole(k / 100);'],
  ['n = k / 2;', 'n = k >> 1;'],
  [
    'k = count(v); if (x) { use(k); k--; } else { use(n, y); if (n < k && v[n] < y) stop(n); use(y, x); }',
    'k = count(v) - 1; if (x) { use(k); k--; } else { use(n, y); if (n <= k && v[n] < y) stop(n); use(y, x); }',
  ],
  [
    'int middle, height; middle = height / 2; use(middle, n);',
    'middle = SCREEN_HEIGHT / 2; use(middle, n);',
  ],
  ['n = (n << 8) | k;', 'n = (n << 8) + k;'],
  ['y = -y; x = x * n + y;', 'x = x * n - y;'],
  ['y = 1 / y; x = (x + n) * y;', 'x = (x + n) / y;'],
  ['n = x;', 'n = x;'],
  // Signed overflow is undefined, so no input shows what C would give.
  ['n = n * 0x27d4eb2d;', 'n = n * 0x27d4eb2d;'],
])('is silent for %j ported as %j', (c, port) =>
  expect(lint(around(port), against(c))).toEqual([]),
);

it('never runs the code that it checks', () => {
  const port = around('x = (globalThis.hasRun = 1) * y + n * k;');
  lint(port, against('x = (hasRun = 1) * y - n * k;'));
  expect(globalThis.hasRun).toBeUndefined();
});

it('says when the source cannot be read', () => {
  expect(
    lint(around('n = k / 2;'), { ...against(''), options: { sources: ['absent.c'] } }),
  ).toMatchObject([{ messageId: 'unreadable' }]);
});

it("is opt-in, takes the other rule's source, and leaves it a wrong sign", () => {
  const { folder } = against('n = k / 2; x = y - 0.375 * x;');
  const idsWith = (config) =>
    new Linter({ cwd: folder })
      .verify(
        around('n = k / 2; x = y + 0.375 * x;'),
        [config, { rules: { 'realbits/match-c-source': ['error', { sources: ['a.c'] }] } }],
        'a.js',
      )
      .map(({ messageId }) => messageId);
  expect([idsWith(plugin.configs.recommended), idsWith(plugin.configs.strict)]).toEqual([
    ['sign'],
    ['integerDivision', 'sign'],
  ]);
});

describe("a function that is not surely C's", () => {
  const check = (c, code) =>
    lintOnce(code, {
      only: 'match-c-arithmetic',
      options: { sources: ['a.c'] },
      folder: scratch({ 'a.c': c }),
    });

  it('is not taken for one that only uses the same macro', () => {
    const steps = (x) =>
      `big = splitter * ${x}; high = big - (big - ${x}); low = ${x} - high; error = error + low * high; carry = error * low - high; total = total + carry * big;`;
    const c = `#define SPLIT(x) ${steps('x')}
      double area(double width, double height, double splitter) {
        double big, high, low, error = 0, carry, total = 0; SPLIT(width); SPLIT(height); return total; }`;
    const helper = `function accumulate(width, height, splitter, error, total) {
      let big, high, low, carry; ${steps('width')} ${steps('height').replace('high;', 'big;')} return total; }`;
    expect(check(c, helper)).toEqual([]);
    expect(check(c, helper.replace('accumulate', 'area'))).toMatchObject([
      { messageId: 'variable' },
    ]);
  });

  it('gets its finding without a repair', () => {
    const stage = (name) =>
      Array.from({ length: 12 }, (_, n) => `${name}${n + 1} = ${name}${n} * gain + offset;`);
    const declared = (name) => `double ${Array.from({ length: 13 }, (_, n) => name + n)};`;
    const c = `${['left', 'right', 'centre'].map(declared).join('')}
      void mix(double gain, double offset) { ${['left', 'right', 'centre'].flatMap(stage).join('')} }`;
    const port = (name) =>
      `function ${name}(gain, offset) { ${stage('left').join('').replace('left5 * gain +', 'left5 * gain -')} }`;
    const [ofPart, ofNamesake] = ['firstChannel', 'mix'].map((name) => check(c, port(name)));
    expect([ofPart, ofNamesake]).toMatchObject([
      [{ messageId: 'operator' }],
      [{ messageId: 'operator' }],
    ]);
    expect([ofPart[0].suggestions, ofNamesake[0].suggestions?.length]).toEqual([undefined, 1]);
  });
});
