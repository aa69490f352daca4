// `realbits test` beside the least that it must do: compile the C, and call each function 2,000 times on each side.
import { CLI, scratch } from '../support/tools.js';
import { printRow, raceCommands } from './measure.js';

function project(count: number, isFaulty = false): string {
  const each = (write) => Array.from({ length: count }, (_, n) => write(n)).join('\n');
  const body = (declare, n, sign = '+') =>
    `{\n  ${declare} sum = ${n}.25;\n  for (${declare} k = 1; k < 20; k++) sum = sum * 0.5 + x / k;\n  return sum ${sign} ${n + 3}.75;\n}`;
  return scratch({
    'a.c': each((n) => `double series${n}(double x) ${body('double', n)}`),
    'a.mjs': each(
      (n) =>
        `export function series${n}(x) ${body('let', n, isFaulty && n % 20 === 0 ? '-' : '+')}`,
    ),
    'main.c': `#include "a.c"\nint main(void) { for (int i = 0; i < 2000; i++) { ${each((n) => `series${n}(i);`)} } }`,
    'plain.mjs': `import { execSync } from 'node:child_process';\nimport * as port from './a.mjs';\nexecSync('cc main.c -o main && ./main');\nfor (const call of Object.values(port)) for (let i = 0; i < 2000; i++) call(i);`,
  });
}

export function benchRunning() {
  const test = [CLI, 'test', 'a.mjs', '--c-source', 'a.c', '--no-cache'];
  const [few] = raceCommands(3, project(20), [test]);
  const [many, plain] = raceCommands(3, project(200), [test, ['plain.mjs']]);
  const [faulty] = raceCommands(3, project(200, true), [test]);
  printRow('test on 200 functions, beside compiling and calling them', many.ms, plain.ms, 'ms');
  printRow('The same, beside 20 functions', many.ms, few.ms, 'ms');
  printRow('With 10 causes to find, beside none', faulty.ms, many.ms, 'ms');
}
