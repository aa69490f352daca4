import ts from 'typescript';
import { expect, it } from 'vitest';
import init from '../src/index.js';

it('forwards every argument, and on a failure logs and returns the original answer', () => {
  const logged = [];
  const service = init({ typescript: ts }).create({
    config: { name: 'realbits/typescript-plugin' },
    project: { projectService: { logger: { info: (line) => logged.push(line) } } },
    languageService: {
      getQuickInfoAtPosition: (...args) => ({ args }),
      getProgram() {
        throw new Error('no program');
      },
    },
  });
  expect(service.getQuickInfoAtPosition('a.ts', 1, 500, 2)).toEqual({ args: ['a.ts', 1, 500, 2] });
  expect(logged).toEqual([expect.stringContaining('[realbits] Error: no program')]);
});
