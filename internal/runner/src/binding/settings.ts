// A name in the settings that matches nothing would let a function go untested, or tested otherwise than meant.
import { readFileSync } from 'node:fs';
import { CONFIG_NAME, type Config } from '@realbits/settings';
import { groupBy } from '@realbits/utils';
import type { FunctionPair, PortFile } from '../reading/port-file.js';
import { namesOfParameters } from './places.js';

/** Throws for the first. `filesOf` gives all the files that a config holds for, since a run may be of a few. */
export function checkNames(
  files: readonly PortFile[],
  pairs: readonly FunctionPair[],
  filesOf: (config: Config) => readonly string[],
): void {
  for (const [config, own] of groupBy(files, (file) => file.config)) {
    for (const [name, { c, ranges = {} }] of Object.entries(config?.test.functions ?? {})) {
      const fail = (cause: string): never => {
        throw new Error(`${CONFIG_NAME}: "test.functions.${name}"${cause}.`);
      };
      if (
        !own.some(({ aligned }) => aligned.portFile.routines.some((each) => each.name === name))
      ) {
        const others = filesOf(config as Config).filter(
          (path) => !own.some((file) => file.path === path),
        );
        if (
          others.some((path) =>
            readFileSync(path, 'utf8')
              .split(/[^\w$]+/)
              .includes(name),
          )
        )
          continue;
        fail(' names no function of the port');
      }
      const named = pairs.filter(({ file, port }) => file.config === config && port.name === name);
      if (c && !named[0]) fail(`: "c" is ${c}, and the C has no such function`);
      const parameters = new Set(
        named.flatMap((pair) => [...namesOfParameters(pair.node), ...pair.c.parameters]),
      );
      const stray = named[0] && Object.keys(ranges).find((each) => !parameters.has(each));
      if (stray)
        fail(
          `: "ranges" has ${stray}, which is none of its parameters (${[...parameters].join(', ')})`,
        );
    }
  }
}
