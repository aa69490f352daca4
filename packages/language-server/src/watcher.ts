// Editors watch only their workspace, and the C often lies beside it. So the server looks for itself.
import { stat } from 'node:fs/promises';

const INTERVAL_MS = 1000;

const stampOf = (path: string): Promise<{ text: string; changedAt: number }> =>
  stat(path).then(
    ({ size, ino, mtimeMs, ctimeMs }) => ({
      text: `${size} ${ino} ${mtimeMs} ${ctimeMs}`,
      changedAt: ctimeMs,
    }),
    () => ({ text: '', changedAt: 0 }),
  );

/** `watched` gives each path with the time at which it was last read. */
export function watch(
  watched: () => ReadonlyMap<string, number>,
  onChange: (path: string) => void,
): void {
  let stamps = new Map<string, string>();
  async function look(): Promise<void> {
    const earlier = stamps;
    stamps = new Map();
    for (const [path, readAt] of watched()) {
      const { text, changedAt } = await stampOf(path);
      stamps.set(path, text);
      if (earlier.has(path) ? earlier.get(path) !== text : changedAt >= readAt) onChange(path);
    }
    setTimeout(() => void look(), INTERVAL_MS).unref();
  }
  void look();
}
