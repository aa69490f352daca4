import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT, run, scratch } from '../support/tools.js';

/** What users get, not the source. */
export const built = (path: string) => createRequire(import.meta.url)(join(ROOT, 'packages', path));

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function time(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Runs the contenders in turn, so that a busy moment hits them alike. Gives each one's results. */
export function inTurns<Result>(rounds: number, contenders: (() => Result)[]): Result[][] {
  const results = contenders.map((): Result[] => []);
  for (let round = 0; round < rounds; round++) {
    contenders.forEach((contender, index) => results[index].push(contender()));
  }
  return results;
}

/** Median milliseconds of each, after a round to warm up. */
export const race = (rounds: number, works: (() => unknown)[]) =>
  inTurns(
    rounds + 1,
    works.map((work) => () => time(work)),
  ).map((times) => median(times.slice(1)));

// Linux's maxRSS starts from the parent's, which would hide a small process behind this one.
const probe = scratch({
  'peak.cjs': `const fs = require('node:fs');
    const status = '/proc/self/status';
    const peak = () => fs.existsSync(status)
      ? /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync(status, 'utf8'))[1]
      : String(process.resourceUsage().maxRSS);
    if (require('node:worker_threads').isMainThread) {
      process.on('exit', () => fs.writeFileSync(__dirname + '/peak', peak()));
    }`,
});

/** Median wall time and peak memory of each Node command, worker threads included. */
export function raceCommands(rounds: number, cwd: string, commands: string[][]) {
  const contenders = commands.map((args) => () => {
    const ms = time(() => {
      const { status, stderr } = run(process.execPath, ['-r', join(probe, 'peak.cjs'), ...args], {
        cwd,
      });
      if (status !== 0 && status !== 1) throw new Error(`${args.join(' ')}: ${stderr}`);
    });
    return { ms, mib: Number(readFileSync(join(probe, 'peak'), 'utf8')) / 1024 };
  });
  return inTurns(rounds, contenders).map((runs) => ({
    ms: median(runs.map(({ ms }) => ms)),
    mib: median(runs.map(({ mib }) => mib)),
  }));
}

const figure = (value: number) => String(Number(value.toPrecision(3)));

export function printRow(work: string, measured: number, beside: number, unit: string) {
  console.log(
    `| ${work} | ${figure(measured)} ${unit} | ${figure(beside)} ${unit} | ${figure(measured / beside)}× |`,
  );
}
