import { describe, expect, it } from 'vitest';
import { compared, portOf } from '../../../test/support/compare.js';
import { stepsOf } from '../src/align/steps.js';

/** Each certain pair of steps, as the texts of their statements. */
function linedUp(c, code) {
  const textOf = (text, { statement: { start, end } }) => text.slice(start, end).replace(/;$/, '');
  return compared(c, code)
    .alignment.steps.filter(({ isCertain }) => isCertain)
    .map((match) => `${textOf(code, match.port)} | ${textOf(c, match.c)}`);
}

const reasonsIn = (c, code) =>
  Object.fromEntries(
    compared(c, code)
      .states()
      .map(({ constant, state, pair }) => [
        constant.text,
        pair ? `${state} by ${pair.reason}` : state,
      ]),
  );

describe('files and functions', () => {
  const c = {
    'orbit.c':
      'double orb_anomaly(double mean, double ecc) { return mean + 0.8517 * ecc + 0.00341 * ecc * ecc; }',
    'drag.c': 'double drag(double mean, double speed) { return mean + 0.5 * speed * speed; }',
  };

  it('matches a function by its rare constants, whatever it is called', () => {
    const { alignment } = compared(
      c,
      'const solve = (mean, ecc) => mean + 0.8517 * ecc + 0.00341 * ecc * ecc;',
    );
    expect(alignment.functions).toMatchObject([
      { port: { name: 'solve' }, c: { name: 'orb_anomaly' }, hasSameName: false },
    ]);
  });

  it.each([
    'class Rise { step(t) { return this.gain * t + this.curve[t] * 18; } }',
    'Rise.prototype.step = function (t) { return this.gain * t + this.curve[t] * 18; };',
    'Rise.prototype = { step(t) { return this.gain * t + this.curve[t] * 18; } };',
  ])('matches a method in its own class, though a sibling is more like it: %s', (port) => {
    const cpp = `class API b2Rise : public Base { DECLARE public: double step(int t) { return gain * t + curve[t] * 12; } };
      double b2Fall::step(int t) { return gain * t + curve[t] * 18; }`;
    const { functions } = compared({ 'a.cpp': cpp }, port).alignment;
    expect(functions.filter(({ port }) => port.name).map(({ c }) => c.owner)).toEqual(['b2Rise']);
  });

  it('matches none by common words alone', () => {
    expect(compared(c, 'const half = (mean, x) => mean + 0.5 * x;').alignment.functions).toEqual(
      [],
    );
  });
});

describe('steps', () => {
  it('splits chains, commas and assignments inside conditions', () => {
    const [, routine] = portOf(
      'function f() { a = b = 0, i++; if ((n -= 2) !== 0) return { x: n }; }',
    ).routines;
    expect(
      stepsOf(routine).map(({ keyword, target, value }) =>
        `${target?.text ?? ''} ${keyword} ${value.operator ?? value.text ?? '{}'}`.trim(),
      ),
    ).toEqual(['b = 0', 'a = b', 'i = +', 'n = -', 'if n', 'x = n', 'return {}']);
  });

  it('lines up moved and changed statements, and leaves an added one', () => {
    const c =
      'void mix(void) { gain = level * 0.75 + bias; phase = start + rate * time; total += gain * phase; }';
    const port =
      'function mix() { phase = start + rate * time; log(phase); gain = level * 0.75 - bias; total += gain * phase; }';
    expect(linedUp(c, port)).toEqual([
      'phase = start + rate * time | phase = start + rate * time',
      'gain = level * 0.75 - bias | gain = level * 0.75 + bias',
      'total += gain * phase | total += gain * phase',
    ]);
  });

  it('learns renamed variables from the steps that are aligned', () => {
    const c =
      'double mix(double lo, double hi) { double d = hi * 0.375 - lo; return d * d + hi / 0.625 + lo; }';
    const port =
      'function mix(low, high) { const d = high * 0.375 - low; return d * d + high / 0.625 + low; }';
    expect(compared(c, port).alignment.functions[0].renames).toEqual(
      new Map([
        ['high', 'hi'],
        ['low', 'lo'],
      ]),
    );
  });
});

describe('constants', () => {
  it('keeps why each pair was made', () => {
    const c = `#define SLACK 0.005
      double tab[] = {0.31415, -0.27182, 1.61803};
      double drift(double e) { return 3.616 - 13.247 * e; }
      double other(void) { return 6.283185307179 * 57.29517; }`;
    const port =
      'const SLACK = 0.005, lon = [0.31415, -0.27182, 1.68103]; const drift = (e) => 3.616 - 13.247 * e; show(first, second, third, 57.29517, 19);';
    expect(reasonsIn(c, port)).toEqual({
      '0.005': 'equal by name',
      '0.31415': 'equal by table',
      '-0.27182': 'equal by table',
      '1.68103': 'different by table',
      '3.616': 'equal by statement',
      '13.247': 'equal by statement',
      '57.29517': 'equal by digits',
      19: 'unpaired',
    });
  });

  it('leaves a small entry unpaired when its table is not the one that C has', () => {
    const c = 'int pick(int k) { int order[] = {31, 17, 24, 19, 23, 27}; return order[k] * 4711; }';
    const port = 'function pick(k) { const base = [19, 13, 31, 43, 17, 59]; return k * 4711; }';
    expect(reasonsIn(c, port)).toMatchObject({
      17: 'unpaired',
      19: 'unpaired',
      31: 'unpaired',
      4711: 'equal by statement',
    });
  });

  it.each([
    ['class Mix { static ROTATE = 0; }', 1],
    ['const Property = { rotate: 0 };', 0],
  ])('takes a static member for a namesake only in its own class: %s', (port, count) => {
    const cpp = 'class Mix { static const int ROTATE = 1; };';
    expect(compared({ 'a.cpp': cpp }, port).findings).toHaveLength(count);
  });

  it.each([
    ['0x2000 * (Math.PI / 32768)', 0],
    ['0.785', 0],
    ['0x2001', 1],
  ])('knows a change of unit from a typo: %s', (value, count) => {
    const { findings } = compared('#define ROLL_RATE 0x2000', `const ROLL_RATE = ${value};`);
    expect(findings).toHaveLength(count);
  });

  it('takes no empty vector for a longer table of its name', () => {
    const c = 'double a[][3] = {{0.387, 0, 0}, {0.723, 0, 0}, {1.523, 3e-10, 0}};';
    expect(compared(c, 'const a = [0, 0, 0];').findings).toEqual([]);
  });

  it('compares each part of a table that the port has split', () => {
    const c =
      'double all[] = {2640.96, 63.52, 11.75, 11.21, -4.55, 2.02, 1.98, -1.72, -1.41, -1.26};';
    const { findings } = compared(
      c,
      'const head = [2640.96, 63.52, 11.75, 11.21, -4.55], tail = [2.02, 1.98, -1.27, -1.41, -1.26];',
    );
    expect(findings).toMatchObject([{ pairs: [{ port: { value: -1.27 }, c: { value: -1.72 } }] }]);
  });
});
