// From the blocks that the driver reports to the lines of the C.
import { memoize } from '@realbits/utils';
import type { Executable } from './linker.js';
import { PLATFORM } from './platform.js';
import type { Toolchain } from './toolchain.js';

export interface CLine {
  readonly path: string;
  readonly line: number;
}

/** A block is known by its distance from this function. */
const ORIGIN = '__sanitizer_cov_trace_pc';

export class LineFinder {
  private readonly originOf = memoize(async ({ path }: Executable): Promise<bigint> => {
    const { output } = await this.toolchain.compiler.nm(['-gP', path]);
    const row = output
      .split('\n')
      .find((line) => line.startsWith(`${PLATFORM.symbolPrefix}${ORIGIN} `));
    return BigInt(`0x${row?.split(' ')[2] ?? 0}`);
  });

  constructor(private readonly toolchain: Toolchain) {}

  /** One for each block. It is unset where the system has no tool that knows. */
  async linesOf(executable: Executable, blocks: readonly number[]): Promise<(CLine | undefined)[]> {
    const origin = await this.originOf(executable);
    // A block's number is where its first call returns to, which may be on the next line.
    const addresses = blocks.map((block) => `0x${(origin + BigInt(block) - 1n).toString(16)}\n`);
    const [command, ...flags] = PLATFORM.lineFinder;
    const { output } = await this.toolchain.compiler.execute(
      command,
      [...flags, executable.path],
      Buffer.from(addresses.join('')),
    );
    const rows = Buffer.from(output, 'latin1').toString().split('\n');
    return blocks.map((_, at) => {
      const [, path, line] = PLATFORM.linePattern.exec(rows[at] ?? '') ?? [];
      // A macro's code stands in its thunk, which is in no file.
      return path && !path.endsWith('<stdin>') && Number(line) > 0
        ? { path, line: Number(line) }
        : undefined;
    });
  }
}
