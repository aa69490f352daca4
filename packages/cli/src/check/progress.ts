import { inert } from '../terminal.js';

const INTERVAL_MS = 500;
const CLEAR_LINE = '\r\x1b[K';

export interface Progress {
  update(line: string | undefined): void;
  stop(): void;
}

/** One line on a terminal's standard error, from half a second into the run. */
export function showProgress(stderr: NodeJS.WriteStream = process.stderr): Progress {
  let line: string | undefined;
  let shown = false;
  function draw(): void {
    if (line === undefined) return;
    stderr.write(CLEAR_LINE + inert(line).slice(0, (stderr.columns || 80) - 1));
    shown = true;
  }
  const canRedraw = stderr.isTTY && process.env.TERM !== 'dumb';
  const timer = canRedraw ? setInterval(draw, INTERVAL_MS) : undefined;
  return {
    update: (text) => (line = text),
    stop() {
      clearInterval(timer);
      if (shown) stderr.write(CLEAR_LINE);
    },
  };
}
