// The command with some reasons for doubt turned off. It is a build of its own, so the product needs no switch.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildCli } from '../../scripts/build.js';
import { ROOT } from '../support/tools.js';

const OUTDIR = 'test/accuracy/dist';

/** `names` are those of the functions in internal/compare/src/doubts. Gives the path of the command. */
export async function buildWithout(names: readonly string[]): Promise<string> {
  const known = new Set<string>();
  const turnOff = (entry: string, name: string): string => {
    known.add(name);
    return names.includes(name) ? 'holds: () => false' : entry;
  };
  const filter = /compare[\\/]src[\\/]doubts[\\/]/;
  await buildCli(OUTDIR, [
    {
      name: 'without-doubts',
      setup: (build) =>
        build.onLoad({ filter }, ({ path }) => ({
          contents: readFileSync(path, 'utf8').replace(/holds: (\w+)/g, turnOff),
          loader: 'ts',
        })),
    },
  ]);
  const unknown = names.find((name) => !known.has(name));
  if (unknown)
    throw new Error(`No reason "${unknown}". There are: ${[...known].sort().join(', ')}.`);
  return join(ROOT, OUTDIR, 'realbits.cjs');
}
