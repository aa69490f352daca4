import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratch } from '../../../test/support/tools.js';
import { Watchpoints } from '../src/causes/watchpoints.js';
import {
  array,
  bindingOf,
  call,
  DOUBLE,
  INT,
  number,
  portExecutor,
  readPort,
  struct,
} from './support.js';

const shown = (outcomes) =>
  outcomes.map(({ status, values, text }) => values ?? [status, text].join(' ').trim());
const run = async (executor, testCases, setsUpEach = false) =>
  shown(
    await executor.run(testCases, {
      steps: testCases.map(() => 1000),
      milliseconds: 60_000,
      setsUpEach,
    }),
  );

it('passes numbers, booleans, BigInts, arrays and objects in each direction', async () => {
  const cwd = scratch({
    'a.js': `export const kinds = (flag, n) => (flag === true ? n + 1n : -0);
      export function spread(m, out, count) {
        out.x = m[1][0];
        out.v[1] = ++count[0];
        return m[0][0] > 0 ? { x: m[0][1], v: new Int32Array([7, -1]) } : { x: 1 };
      }`,
  });
  const point = struct('struct point', { x: DOUBLE, v: array(INT, 2) });
  const wide = number('int64_t');
  const kinds = bindingOf(
    'kinds',
    { flag: { shape: INT, as: 'boolean' }, n: { shape: wide, as: 'bigint' } },
    wide,
    { cwd },
  );
  const parameters = {
    m: array(array(DOUBLE, 2), 2),
    out: { shape: point, direction: 'out' },
    count: { shape: INT, direction: 'inout' },
  };
  const spread = bindingOf('spread', parameters, point, { cwd });
  const calls = [
    call(kinds, 1, 2n ** 60n),
    call(kinds, 0, 0n),
    call(spread, 1, 2, 3, 4, 7),
    call(spread, 0, 0, 0, 0, 0),
  ];
  expect(
    await run(
      portExecutor(),
      calls.map((each) => [each]),
    ),
  ).toEqual([[2n ** 60n + 1n], [-0], [2, 7, -1, 3, 0, 8, 8], 'noNumber undefined']);
});

it('keeps state along a sequence, and forgets it at a set-up', async () => {
  const cwd = scratch({
    'a.js':
      'let total = 100;\nexport const clear = () => (total = 0), add = (n) => void (total += n), sum = () => total;',
  });
  const add = bindingOf('add', { n: INT }, undefined, { cwd, setUp: { port: 'clear()' } });
  const sum = bindingOf('sum', {}, INT, { cwd });
  const sequence = [call(add, 2), call(sum), call(add, 3), call(sum)];
  const executor = portExecutor();
  expect(await run(executor, [sequence, sequence])).toEqual([
    [2, 5],
    [7, 10],
  ]);
  expect(await run(executor, [sequence, sequence], true)).toEqual([
    [2, 5],
    [2, 5],
  ]);
});

it('loses only its own test case to each kind of failure, and says which statements ran', async () => {
  const { cwd, file } = await readPort({
    'a.c': 'int fail(int how) { return -how; }',
    'a.js': `import fs from 'node:fs';
      export function fail(how) {
        if (how === 1) throw new RangeError('no');
        while (how === 2) try { how = 2; } catch {}
        if (how === 3) fs.readdirSync('.');
        if (how === 4) return 'four';
        if (how === 5) process.reallyExit(1);
        if (how === 6)
          return 0;
        return -how;
      }`,
  });
  const watchpoints = new Watchpoints();
  watchpoints.add(file);
  const executor = portExecutor(watchpoints.texts.counted);
  const fail = bindingOf('fail', { how: INT }, INT, { cwd });
  expect(
    await run(
      executor,
      [9, 1, 2, 3, 4, 5, 8].map((how) => [call(fail, how)]),
    ),
  ).toEqual([
    [-9],
    'threw RangeError: no',
    'tooLong',
    'touched fs.readdirSync',
    'noNumber a value of type string',
    'crashed',
    [-8],
  ]);
  const lines = [...executor.takeReached()].map(
    (id) => file.lines.positionAt(watchpoints.statements[id].node.range[0]).line,
  );
  expect(new Set(lines)).toEqual(new Set([3, 4, 5, 6, 7, 8, 10]));
});

it('says why a function cannot be called', async () => {
  const cwd = scratch({
    'a.js': 'const hidden = () => 1;\nexport {};',
    'b.js': 'export const f = missing;',
  });
  const executor = portExecutor();
  expect(await executor.load({ path: join(cwd, 'a.js'), name: 'hidden' })).toMatchObject({
    isHidden: true,
  });
  expect(await executor.load({ path: join(cwd, 'b.js'), name: 'f' })).toEqual({
    error: 'ReferenceError: missing is not defined',
  });
});
