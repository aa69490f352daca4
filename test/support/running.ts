// `realbits test` on a few files.
import { scratch, spawnRealbits } from './tools.js';

const ARGS = ['test', '--c-source', '.'];

/** Its `run` gives the exit code, the findings, and each function by its name. */
export function portOf(files) {
  const cwd = scratch(files);
  function run(flags = '', env = {}) {
    const args = [...ARGS, '--format', 'json', ...flags.split(' ').filter(Boolean)];
    const { status, stdout, stderr } = spawnRealbits(args, { cwd, env });
    const results = stdout.startsWith('[') ? JSON.parse(stdout) : [];
    const functions = results.flatMap((each) => each.functions ?? []);
    return {
      status,
      stderr,
      results,
      messages: results.flatMap(({ messages }) => messages),
      of: Object.fromEntries(functions.map((each) => [each.name, each])),
      states: Object.fromEntries(functions.map(({ name, state }) => [name, state])),
    };
  }
  return { cwd, run, text: (...args) => spawnRealbits([...ARGS, ...args], { cwd }) };
}

/** From rows of a name, a head and a body in C, the port's arrow function, and whatever follows. */
export function pairsOf(rows, prelude = '') {
  return {
    'a.c': `#include <math.h>\n#include <stdio.h>\n#include <stdlib.h>\n#include <stdint.h>\n${prelude}\n${rows.map(([name, c]) => c.replace('@', name)).join('\n')}\n`,
    'a.js': rows.map(([name, , port]) => `export const ${name} = ${port};\n`).join(''),
  };
}
