import { expect, it } from 'vitest';
import { compared } from '../../../test/support/compare.js';
import { judgeArithmetic } from '../src/arithmetic.js';

const HEAD = 'prepare(level, width); count = width * 0.731;';
const inFunction = (c, port, types = 'double level, double width, int type, unsigned char byte') =>
  compared(
    `#include <float.h>\ndouble shape(${types}) { ${HEAD} ${c} }`,
    `function shape(level, width, type, byte) { ${HEAD} ${port} }`,
  );
const valuesOf = (pairs) => pairs.map(({ port, c }) => [port.value, c.value]);

it.each([
  ['a minus that moved', 'return level - 0.375 * width;', 'return -0.375 * width + level;'],
  [
    'a factor that moved',
    'double t = level * 12; return t * 35;',
    'const t = level * 14; return t * 30;',
  ],
  ['a mask for a complement', 'return type & ~0x8000;', 'return type & 0x7fff;'],
  ['a mask wider than its value', 'return byte & 0xff;', 'return byte & 0xfff;'],
  [
    'the same bits with a sign',
    'return paint(type, (int)0xff4c377a);',
    'return paint(type, 0xff4c377a);',
  ],
  [
    'infinity for the largest double',
    'double least = DBL_MAX; return least;',
    'let least = Infinity; return least;',
  ],
  [
    'both signs in two branches',
    'if (type) put(0.05, 1); else put(-0.05, -1);',
    'if (type) gl.put(0.05, 1); else gl.put(-0.05, -1);',
  ],
  [
    'two branches joined in one choice',
    'if (level < 0) level = -89.125; else level = 89.125; use(level);',
    'level = level < 0 ? -89.125 : 89.125; use(level);',
  ],
  [
    'one choice split into two branches',
    'level = type ? width + 25.125 : width - 25.125; use(level);',
    'if (!type) level = width - 25.125; else level = width + 25.125; use(level);',
  ],
  [
    'a bound on a square',
    'const double MOST = 0.01; return type == byte && length(level) < MOST;',
    'const MOST_SQ = 0.01 * 0.01; return type == byte && lengthSquared(level) < MOST_SQ;',
  ],
])('has no finding for %s', (_, c, port) => expect(inFunction(c, port).findings).toEqual([]));

it('finds a short constant when its statement then agrees, in any order of terms', () => {
  const { findings } = inFunction(
    'return level * 3.5 + width / 12;',
    'return width / 12 + 5.3 * level;',
  );
  expect(valuesOf(findings.flatMap(({ pairs }) => pairs))).toEqual([[5.3, 3.5]]);
});

it('sees a factor that moved, though another input of the statement is wrong', () => {
  const { findings } = inFunction(
    'double t = level * 0.25; double u = level * 13.247; return u + t * 12.5;',
    'const t = level; const u = level * 13.274; return u + t * 3.125;',
  );
  expect(valuesOf(findings.flatMap(({ pairs }) => pairs))).toEqual([[13.274, 13.247]]);
});

it('pairs no member by its name alone where C has it in several records', () => {
  const c = (...lasts) => `typedef struct { int firstframe, lastframe; } move_t;
    ${lasts.map((last, at) => `move_t move${at} = { .firstframe = ${at}, .lastframe = ${last} };`).join('\n')}`;
  const port = 'const leap = { firstframe: 71, lastframe: 102 };';
  expect(compared(c(101, 148, 213), port).findings).toEqual([]);
});

it('leaves in doubt a value that is no typo, and does not count it as compared', () => {
  const comparison = inFunction('return level * 48;', 'return level * 100;');
  expect([comparison.findings, valuesOf(comparison.doubts)]).toEqual([[], [[100, 48]]]);
  expect(comparison.states().at(-1).state).toBe('unpaired');
});

it.each([
  ['noWrap', 'byte = byte * 3 + type;', 'byte = byte * 3 + type;'],
  ['signedness', 'type = (unsigned)type >> byte;', 'type = type >> byte;'],
  ['floorForCast', 'type = (int)(level / 3);', 'type = Math.floor(level / 3);'],
  ['roundedLater', 'type = byte - type / 2;', 'type = Math.floor(byte - type / 2);'],
  [
    'missingStatement',
    'level *= width; width = 0; finish(level, width);',
    'level *= width; finish(level, width);',
  ],
])('only notes %s', (kind, c, port) => {
  const arithmetic = judgeArithmetic(inFunction(c, port).alignment, 'double');
  expect([arithmetic.faults, arithmetic.notes().map((note) => note.kind)]).toEqual([[], [kind]]);
});

it('notes unrounded float steps once for a function, unless doubles are meant', () => {
  const { alignment } = inFunction(
    'level = level * width; width = level + width;',
    'level = level * width; width = level + width;',
    'float level, float width',
  );
  expect(
    ['float', 'double'].map((floats) =>
      judgeArithmetic(alignment, floats)
        .notes()
        .map(({ kind }) => kind),
    ),
  ).toEqual([['unroundedFloat'], []]);
});
