// The global names of an object file, as `nm` lists them.
import { BuildError, firstError, type Compiler } from './compiler.js';
import { PLATFORM } from './platform.js';

export interface Symbols {
  readonly defined: readonly string[];
  /** For each symbol that another file must define, its name as the source has it. */
  readonly needed: ReadonlyMap<string, string>;
}

/** The last name of a demangled symbol: `area` for `geo::Shape<int>::area(double) const`. */
export function baseNameOf(demangled: string): string {
  let depth = 0;
  let outside = '';
  for (const letter of demangled) {
    if (letter === '(' && depth === 0) break;
    if ('<['.includes(letter)) depth++;
    else if ('>]'.includes(letter)) depth = Math.max(0, depth - 1);
    else if (depth === 0) outside += letter;
  }
  return outside.match(/\w+/g)?.findLast((word) => word !== 'operator') ?? demangled;
}

export const isMangled = (symbol: string): boolean => symbol.startsWith('_Z');

export async function symbolsOf(compiler: Compiler, object: string): Promise<Symbols> {
  const linesOf = async (...flags: string[]): Promise<string[]> => {
    const finished = await compiler.nm([...flags, object]);
    if (finished.isOk) return finished.output.split('\n');
    throw new BuildError(`nm cannot read the compiled C: ${firstError(finished)}`);
  };
  // With -p the order is that of the file, so that the two lists below agree.
  const rows = (await linesOf('-gpP')).flatMap((line) => {
    const [name = '', kind] = line.split(' ');
    return kind ? { symbol: name.slice(PLATFORM.symbolPrefix.length), kind } : [];
  });
  const hasCpp = rows.some(({ symbol, kind }) => kind === 'U' && isMangled(symbol));
  const demangled = hasCpp ? await linesOf('-gpjC') : [];
  return {
    defined: rows.filter(({ kind }) => !'Uwv'.includes(kind)).map(({ symbol }) => symbol),
    needed: new Map(
      rows.flatMap(({ symbol, kind }, at) =>
        kind === 'U' ? [[symbol, (isMangled(symbol) && demangled[at]) || symbol] as const] : [],
      ),
    ),
  };
}
