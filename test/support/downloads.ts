import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { mustRun, onPath } from './tools.js';

const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'realbits');

/** Installs pinned packages outside the repository, once, and returns their node_modules. */
function installOnce(packages: string[], finish?: (modules: string) => void): string {
  const folder = join(CACHE, packages.join('_').replace(/[^\w.-]/g, '-'));
  const modules = join(folder, 'node_modules');
  if (existsSync(join(folder, 'complete'))) return modules;
  console.error(`Installing ${packages.join(', ')}…`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{}');
  mustRun('npm', ['install', '--ignore-scripts', ...packages], { cwd: folder });
  finish?.(modules);
  writeFileSync(join(folder, 'complete'), '');
  return modules;
}

export const realPackages = () =>
  installOnce(['@stdlib/math@0.4.1', 'astronomia@4.3.0', 'lamejs@1.2.1', 'proj4@2.23.0']);

/** conda-forge's build where micromamba is at hand, and otherwise the copy that npm has. */
export function node24(): string {
  const prefix = join(CACHE, 'nodejs-24');
  const node = join(prefix, 'bin/node');
  if (existsSync(node)) return node;
  if (!onPath('micromamba'))
    return join(
      installOnce([`node-linux-${process.arch}@24.21.0`]),
      `node-linux-${process.arch}/bin/node`,
    );
  mustRun('micromamba', ['create', '-y', '-p', prefix, '-c', 'conda-forge', 'nodejs=24']);
  return node;
}

export function codeServer() {
  const modules = installOnce(['code-server@4.139.1'], (installed) => {
    const vscode = join(installed, 'code-server/lib/vscode');
    for (const cwd of [vscode, join(vscode, 'extensions')]) {
      mustRun('npm', ['install', '--omit=dev', '--ignore-scripts'], { cwd });
    }
  });
  return join(modules, 'code-server/out/node/entry.js');
}
