// npm run accuracy [-- port…]
// Checks real ports, counts the findings by their labels, and shows what has changed since the last run.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { spawnRealbits, ROOT } from '../support/tools.js';
import { download, DOWNLOADS } from './download.js';

const LABELS = ['true', 'meant', 'even', 'false', 'unlabelled'];
const all = JSON.parse(readFileSync(join(ROOT, 'test/accuracy/ports.json'), 'utf8'));
const names = process.argv.slice(2);
const unknown = names.find((name) => !all.some((port) => port.name === name));
if (unknown) throw new Error(`No port "${unknown}" in test/accuracy/ports.json.`);

function findingsOf({ port, files, c, sources }): Record<string, string> {
  const [cwd, original] = [download(port), download(c)];
  const flags = ['--arithmetic', '--floats', 'double', '--no-gitignore', '--format', 'json'];
  const named = sources.flatMap((pattern) => ['--c-source', join(original, pattern)]);
  const { stdout, stderr } = spawnRealbits(['check', ...files, ...named, ...flags], { cwd });
  if (!stdout) throw new Error(stderr);
  return Object.fromEntries(
    JSON.parse(stdout).flatMap(({ filePath, messages }) =>
      messages
        .filter(
          ({ ruleId, messageId }) => ruleId?.includes('match-c-') && messageId !== 'unreadable',
        )
        .map(({ line, message }) => [
          `${relative(cwd, filePath)}:${line}`,
          message.replaceAll(`${relative(cwd, original)}/`, ''),
        ]),
    ),
  );
}

const rows = all
  .filter(({ name }) => names.length === 0 || names.includes(name))
  .map((port) => {
    const findings = findingsOf(port);
    const labelOf = (place) =>
      LABELS.find((label) => port.labels[label]?.includes(place)) ?? 'unlabelled';
    const log = join(DOWNLOADS, `${port.name}.json`);
    const earlier = existsSync(log) ? JSON.parse(readFileSync(log, 'utf8')) : findings;
    writeFileSync(log, JSON.stringify(findings));
    const show = (sign, place, message) =>
      console.log(`${sign} ${port.name} ${place} (${labelOf(place)}) ${message}`);
    for (const [place, message] of Object.entries(earlier))
      if (!(place in findings)) show('-', place, message);
    for (const [place, message] of Object.entries(findings))
      if (!(place in earlier) || labelOf(place) === 'unlabelled')
        show(place in earlier ? '?' : '+', place, message);
    for (const place of port.labels.true ?? [])
      if (!(place in findings)) show('!', place, 'is missed');
    const counts = LABELS.map((label) => [
      label,
      Object.keys(findings).filter((place) => labelOf(place) === label).length,
    ]);
    return [port.name, Object.fromEntries(counts)];
  });
const total = LABELS.map((label) => [
  label,
  rows.reduce((sum, [, counts]) => sum + counts[label], 0),
]);
console.table({ ...Object.fromEntries(rows), all: Object.fromEntries(total) });
