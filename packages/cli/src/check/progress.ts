import { basename } from 'node:path';
import { inert } from '../terminal.js';

const INTERVAL_MS = 500;
const CLEAR_LINE = '\r\x1b[K';

export interface Progress {
  update(done: number): void;
  stop(): void;
}

/** One line on a terminal's standard error, from half a second into the run. */
export function showProgress(files: readonly string[]): Progress {
  const { stderr } = process;
  let done = 0;
  let shown = false;
  function draw(): void {
    const current = files[done];
    if (current === undefined) return;
    const line = `Checking ${done + 1} of ${files.length}: ${inert(basename(current))}`;
    stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
    shown = true;
  }
  const canRedraw = stderr.isTTY && process.env.TERM !== 'dumb';
  const timer = canRedraw ? setInterval(draw, INTERVAL_MS) : undefined;
  return {
    update: (count) => (done = count),
    stop() {
      clearInterval(timer);
      if (shown) stderr.write(CLEAR_LINE);
    },
  };
}
