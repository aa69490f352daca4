// Builds realbits.vsix in the repository's root.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildRuntime } from './build.js';
import { ROOT } from './workspace.js';

const source = join(ROOT, 'packages/vscode');
const outdir = 'packages/vscode/dist';
const stage = join(ROOT, outdir);
const readJson = (/** @type {string} */ name) =>
  JSON.parse(readFileSync(join(source, name), 'utf8'));

rmSync(stage, { recursive: true, force: true });
await buildRuntime(outdir, { extension: join(source, 'src/extension.ts') });

// The manifest is a file of its own because the workspace's root already has the name `realbits`.
const manifest = { ...readJson('extension.json'), version: readJson('package.json').version };
writeFileSync(join(stage, 'package.json'), JSON.stringify(manifest, undefined, 2));
cpSync(join(source, 'icon.png'), join(stage, 'icon.png'));
// VS Code shows no picture of an extension's own folder in its README, so the README holds it.
const readme = readFileSync(join(source, 'README.md'), 'utf8').replace(
  /(?<=\]\()[^)]+\.png/g,
  (path) => `data:image/png;base64,${readFileSync(join(source, path), 'base64')}`,
);
writeFileSync(join(stage, 'README.md'), readme);
for (const name of ['LICENSE', 'realbits.schema.json', 'realbits-accepted.schema.json'])
  cpSync(join(ROOT, name), join(stage, name));

const vsce = join(source, 'node_modules/@vscode/vsce/vsce');
const flags = ['--no-dependencies', '--allow-missing-repository', '--no-rewrite-relative-links'];
execFileSync(process.execPath, [vsce, 'package', ...flags, '--out', join(ROOT, 'realbits.vsix')], {
  cwd: stage,
  stdio: 'inherit',
});
