// Installs and builds what is missing or stale. It needs only Node and npm.
// With --for-install it leaves out the test tools and the VS Code extension.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, unlessFresh } from './workspace.js';

const PNPM = 'pnpm@10.34.10';
const forInstall = process.argv.includes('--for-install');

// An outer `npm install --global` or `npm pack --dry-run` passes its flags down as variables.
const OUTER_FLAGS =
  /^npm_config_(?:global|location|prefix|local_prefix|dry_run|omit|only|production|json|force)$/i;

function install() {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !OUTER_FLAGS.test(name)),
  );
  const args = [
    ...['--yes', PNPM, 'install', '--frozen-lockfile', '--ignore-scripts', '--prod=false'],
    ...['--config.confirm-modules-purge=false', '--config.update-notifier=false'],
    '--reporter=append-only',
    ...(forInstall ? ['--filter=!@realbits/test', '--filter=!realbits-vscode'] : []),
  ];
  const shell = process.platform === 'win32';
  const result = spawnSync('npx', args, { cwd: ROOT, env, shell, encoding: 'utf8' });
  if (result.status === 0) return;
  console.error(
    `Could not install the dependencies.\n${result.error ?? result.stdout + result.stderr}`,
  );
  process.exit(2);
}

// A plain `npm install` removes the test tools, and pnpm does not notice that they are gone.
const modules = join(ROOT, 'node_modules');
if (existsSync(join(modules, '.realbits-all')) && !existsSync(join(modules, 'vitest'))) {
  rmSync(modules, { recursive: true });
}

const scope = forInstall ? 'packages' : 'all';
await unlessFresh(`node_modules/.realbits-${scope}`, ['pnpm-lock.yaml'], () => {
  console.error('Installing dependencies…');
  install();
});

const inputs = ['packages', 'internal', 'scripts', 'docs', 'pnpm-lock.yaml', 'tsconfig.base.json'];
await unlessFresh('packages/cli/dist/.built', inputs, async () => {
  console.error('Building…');
  const { buildPackages } = await import('./build.js');
  await buildPackages();
});
