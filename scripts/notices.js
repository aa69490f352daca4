// The licences of other people's code in a bundle, also of what their packages have bundled in turn.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './workspace.js';

const PACKAGE = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/;
const MIT_HOLDER = /^\/\/ (Copyright .*)\. MIT licen[cs]e\.$/gim;

const read = (/** @type {string[]} */ ...path) => readFileSync(join(ROOT, ...path), 'utf8');

/** @param {string} path */
function noticeOf(path) {
  const { name, version, license } = JSON.parse(read(path, 'package.json'));
  const texts = readdirSync(join(ROOT, path))
    .filter((file) => /^(?:licen[cs]e|thirdpartynotice)/i.test(file))
    .map((file) => read(path, file));
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/**
 * The packages that a file's source map names. Each must be a devDependency of the root, for its licence.
 * @param {string} input
 * @param {ReadonlySet<string | undefined>} bundled The packages that have a notice in any case.
 */
function packagesInside(input, bundled) {
  /** @type {string[]} */
  const sources = existsSync(join(ROOT, `${input}.map`))
    ? (JSON.parse(read(`${input}.map`)).sources ?? [])
    : [];
  return sources.flatMap((source) => {
    const name = PACKAGE.exec(source)?.[1];
    if (bundled.has(name)) return [];
    if (name && !existsSync(join(ROOT, 'node_modules', name)))
      throw new Error(`${input} holds ${name}. Add that to devDependencies, for its licence.`);
    return name ? `node_modules/${name}` : [];
  });
}

/**
 * @param {string[]} inputs
 * @param {string} folder
 */
export function writeNotices(inputs, folder) {
  const foreign = inputs.filter((input) => PACKAGE.test(input));
  const bundled = new Set(foreign.map((input) => PACKAGE.exec(input)?.[1]));
  const packages = new Set(
    foreign.flatMap((input) => [PACKAGE.exec(input)?.[0] ?? '', ...packagesInside(input, bundled)]),
  );
  const notices = new Set([...packages].sort().map(noticeOf));
  // Code that was copied in, such as Deno's std/path, has only its header to say so.
  const holders = new Set(
    foreign.flatMap((input) => [...read(input).matchAll(MIT_HOLDER)].map(([, holder]) => holder)),
  );
  const terms = read('LICENSE').replace(/^[^]*?(?=Permission is)/, '');
  const title = foreign.some((input) => input.includes('std__path')) ? "Deno's std/path" : 'Code';
  if (holders.size > 0)
    notices.add(
      [`${title}, inside the packages above (MIT)`, [...holders].join('\n'), terms].join('\n\n'),
    );
  writeFileSync(
    join(ROOT, folder, 'THIRD-PARTY-NOTICES.txt'),
    [...notices].join(`\n\n${'-'.repeat(72)}\n\n`),
  );
}
