// The user's compiler, and `nm`.
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import pLimit from 'p-limit';
import { split } from 'shlex';
import type { Scratch } from '../scratch.js';

export interface Finished {
  readonly isOk: boolean;
  readonly output: string;
  readonly errors: string;
}

/** The user's C cannot be built. */
export class BuildError extends Error {
  constructor(
    message: string,
    readonly mayNeedSettings = true,
  ) {
    super(message);
  }
}

const TIMEOUT_MS = 120_000;

/** With these, undefined behaviour traps, each block counts as a step, and no library is needed. */
const CHECKS = [
  ['-fsanitize=undefined,float-cast-overflow', '-fsanitize-undefined-trap-on-error'],
  // GCC and Clang define a left shift of any signed number, and fixed-point code counts on it.
  ['-fno-sanitize=shift-base'],
  ['-fno-sanitize=vptr'],
  ['-fno-sanitize=function'],
  ['-fsanitize-coverage=trace-pc'],
  ['-fsanitize-coverage=trace-cmp'],
  ['-fsanitize-coverage=trace-pc,no-prune'],
  ['-ftrivial-auto-var-init=pattern'],
];
const REQUIRED_CHECKS = [
  '-fsanitize=undefined,float-cast-overflow',
  '-fsanitize-coverage=trace-pc',
];

export class Compiler {
  private readonly limit = pLimit(availableParallelism());
  /** The command, and the flags that come with it. */
  readonly words = split(process.env.CC?.trim() || 'cc');
  /** The first line of its `--version`. */
  version = '';
  isClang = false;
  /** It changes with all that changes the compiler's output, also the flags that a script adds. */
  identity = '';
  /** The flags of `CHECKS` that it takes. */
  checks: readonly string[] = [];

  private constructor(private readonly scratch: Scratch) {}

  /** Throws if there is no compiler that will do. */
  static async find(scratch: Scratch): Promise<Compiler> {
    const compiler = new Compiler(scratch);
    const name = compiler.words.join(' ');
    const [version, commands, nm] = await Promise.all([
      compiler.compile(['--version']),
      compiler.compile(['-###', '-S', '-x', 'c', '/dev/null', '-o', '/dev/null']),
      compiler.nm(['--version']),
    ]);
    if (!version.isOk)
      throw new Error(
        `no C compiler: "${name}" does not run. Install GCC or Clang, or name one in CC.`,
      );
    if (!nm.isOk)
      throw new Error('"nm" does not run. It comes with the compiler, in binutils or LLVM.');
    const takes = async (flags: readonly string[]): Promise<boolean> =>
      (await compiler.compile([...flags, '-fsyntax-only', '-x', 'c', '/dev/null'])).isOk;
    compiler.version = version.output.split('\n', 1).join();
    compiler.isClang = version.output.includes('clang');
    compiler.identity = [
      name,
      process.arch,
      version.output,
      commands.errors.replaceAll(scratch.folder, ''),
    ].join(' ');
    compiler.checks = (
      await Promise.all(CHECKS.map(async (flags) => ((await takes(flags)) ? flags : [])))
    ).flat();
    const lacking = REQUIRED_CHECKS.find((flag) => !compiler.checks.includes(flag));
    if (lacking)
      throw new Error(
        `the C compiler "${name}" does not take ${lacking}. Name GCC or Clang in CC.`,
      );
    return compiler;
  }

  execute(command: string, args: readonly string[], input?: Buffer): Promise<Finished> {
    // A child runs in the temporary folder, where a relative path means nothing.
    const program = command.includes('/') ? resolve(command) : command;
    return this.limit(
      () =>
        new Promise<Finished>((finish) => {
          const child = this.scratch.spawn(program, args, {
            stdio: [input ? 'pipe' : 'ignore', 'pipe', 'pipe'],
          });
          const timer = setTimeout(() => this.scratch.kill(child), TIMEOUT_MS);
          const [output, errors]: [Buffer[], Buffer[]] = [[], []];
          child.stdout?.on('data', (chunk: Buffer) => output.push(chunk));
          child.stderr?.on('data', (chunk: Buffer) => errors.push(chunk));
          child.stdin?.on('error', () => undefined).end(input);
          child
            .on('error', () => undefined)
            .on('close', (code) => {
              clearTimeout(timer);
              // Latin-1 keeps every byte of a source, whatever its encoding.
              finish({
                isOk: code === 0,
                output: Buffer.concat(output).toString('latin1'),
                errors: Buffer.concat(errors).toString(),
              });
            });
        }),
    );
  }

  compile(args: readonly string[], input?: Buffer): Promise<Finished> {
    const [command = 'cc', ...own] = this.words;
    return this.execute(command, [...own, ...args], input);
  }

  nm(args: readonly string[]): Promise<Finished> {
    return this.execute('nm', args);
  }
}

/** The line of a compiler's output that says what went wrong first. */
export function firstError({ errors }: Pick<Finished, 'errors'>): string {
  const line =
    errors.split('\n').find((each) => /\berror\b|undefined reference/.test(each)) ??
    errors.split('\n', 1).join();
  return (
    line
      .replace(/^\S*\/(?=[^/\s]+:\d)/, '')
      .replace(/ (?:fatal )?error:/, '')
      .trim() || 'the compiler gave no reason'
  );
}
