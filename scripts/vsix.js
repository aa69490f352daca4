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
for (const name of ['README.md', 'icon.png']) cpSync(join(source, name), join(stage, name));
for (const name of ['LICENSE', 'realbits.schema.json', 'realbits-accepted.schema.json'])
  cpSync(join(ROOT, name), join(stage, name));

const vsce = join(source, 'node_modules/@vscode/vsce/vsce');
const flags = ['--no-dependencies', '--allow-missing-repository'];
execFileSync(process.execPath, [vsce, 'package', ...flags, '--out', join(ROOT, 'realbits.vsix')], {
  cwd: stage,
  stdio: 'inherit',
});
