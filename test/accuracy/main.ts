// npm run accuracy [-- port…] [--without reason]
// Checks real ports, counts the findings by their labels, and shows what has changed: since the last
// run, or with that reason for doubt turned off.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { CASE_SOURCES, CHECKED_LISTS, readCases, writeCases } from '../support/cases.js';
import { CLI, removeScratchFolders, ROOT, run } from '../support/tools.js';
import { download, DOWNLOADS } from './download.js';
import { buildWithout } from './without-doubts.js';

type Findings = Record<string, string>;

const LABELS = ['true', 'meant', 'even', 'false', 'unlabelled'];
const all = JSON.parse(readFileSync(join(ROOT, 'test/accuracy/ports.json'), 'utf8'));
const { positionals: names, values } = parseArgs({
  allowPositionals: true,
  options: { without: { type: 'string', multiple: true } },
});
const unknown = names.find((name) => !all.some((port) => port.name === name));
if (unknown) throw new Error(`No port "${unknown}" in test/accuracy/ports.json.`);
const variant = values.without && (await buildWithout(values.without));

function check(command: string, cwd: string, args: string[]): Findings {
  // The cache cannot tell the two builds apart.
  const flags = ['--format', 'json', ...(command === CLI ? [] : ['--no-cache'])];
  const { stdout, stderr } = run(process.execPath, [command, 'check', ...args, ...flags], { cwd });
  if (!stdout) throw new Error(stderr);
  return Object.fromEntries(
    JSON.parse(stdout).flatMap(({ filePath, messages }) =>
      messages
        .filter(
          ({ ruleId, messageId }) => ruleId?.includes('match-c-') && messageId !== 'unreadable',
        )
        .map(({ line, message }) => [`${relative(cwd, filePath)}:${line}`, message]),
    ),
  );
}

function findingsOf(command: string, { port, files, c, sources }): Findings {
  const [cwd, cFolder] = [download(port), download(c)];
  const flags = ['--arithmetic', '--floats', 'double', '--no-gitignore'];
  const named = sources.flatMap((pattern) => ['--c-source', join(cFolder, pattern)]);
  return Object.fromEntries(
    Object.entries(check(command, cwd, [...files, ...named, ...flags])).map(([place, message]) => [
      place,
      message.replaceAll(`${relative(cwd, cFolder)}/`, ''),
    ]),
  );
}

let changeCount = 0;

function showChanges(before: Findings, after: Findings, describe: (place: string) => string): void {
  for (const [sign, own, other] of [
    ['-', before, after],
    ['+', after, before],
  ] as const)
    for (const place of Object.keys(own).filter((each) => !(each in other))) {
      console.log(`${sign} ${describe(place)} ${own[place]}`);
      changeCount++;
    }
}

function findingsBeforeAndAfter(port): [Findings, Findings] {
  const findings = findingsOf(CLI, port);
  if (variant) return [findings, findingsOf(variant, port)];
  const log = join(DOWNLOADS, `${port.name}.json`);
  const earlier = existsSync(log) ? JSON.parse(readFileSync(log, 'utf8')) : findings;
  writeFileSync(log, JSON.stringify(findings));
  return [earlier, findings];
}

const rows = all
  .filter(({ name }) => names.length === 0 || names.includes(name))
  .map((port) => {
    const [before, after] = findingsBeforeAndAfter(port);
    const labelOf = (place) =>
      LABELS.find((label) => port.labels[label]?.includes(place)) ?? 'unlabelled';
    const describe = (place) => `${port.name} ${place} (${labelOf(place)})`;
    showChanges(before, after, describe);
    for (const [place, message] of Object.entries(after))
      if (place in before && labelOf(place) === 'unlabelled')
        console.log(`? ${describe(place)} ${message}`);
    for (const place of port.labels.true ?? [])
      if (!(place in after)) console.log(`! ${describe(place)} is missed`);
    const counts = LABELS.map((label) => [
      label,
      Object.keys(after).filter((place) => labelOf(place) === label).length,
    ]);
    return [port.name, Object.fromEntries(counts)];
  });

for (const [list, flag] of variant ? CHECKED_LISTS : []) {
  const cwd = writeCases(readCases(list));
  const [before, after] = [CLI, variant].map((command) =>
    check(command, cwd, ['--c-source', CASE_SOURCES, flag]),
  );
  showChanges(before, after, (place) => `case ${list} ${place}`);
}
removeScratchFolders();

const total = LABELS.map((label) => [
  label,
  rows.reduce((sum, [, counts]) => sum + counts[label], 0),
]);
console.table({ ...Object.fromEntries(rows), all: Object.fromEntries(total) });
if (variant)
  console.log(`Findings that come or go without ${values.without.join(', ')}: ${changeCount}.`);
