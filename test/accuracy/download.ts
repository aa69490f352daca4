// Pinned ports and their C, from npm and GitHub. Nothing of theirs is built or run.
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { mustRun } from '../support/tools.js';

export const DOWNLOADS = join(
  process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'),
  'realbits',
  'accuracy',
);

function fillOnce(name: string, fill: (cwd: string) => void): string {
  const folder = join(DOWNLOADS, name.replace(/[^\w.@-]/g, '+'));
  if (existsSync(folder)) return folder;
  const unfinished = `${folder}.unfinished`;
  rmSync(unfinished, { recursive: true, force: true });
  mkdirSync(unfinished, { recursive: true });
  fill(unfinished);
  renameSync(unfinished, folder);
  return folder;
}

function cloneOf(repository: string): string {
  const mirrored = join(
    process.env.REALBITS_MIRROR ?? DOWNLOADS,
    repository.replace('/', '+'),
    'repo',
  );
  if (existsSync(mirrored)) return mirrored;
  return fillOnce(`clone ${repository}`, (cwd) =>
    mustRun(
      'git',
      ['clone', '--bare', '--filter=blob:none', `https://github.com/${repository}`, '.'],
      { cwd },
    ),
  );
}

/** Takes `npm:name@version`, or `github:owner/name@commit` with optional `:path,path`. */
export function download(pin: string): string {
  const [host, named, paths] = pin.split(':');
  return fillOnce(pin, (cwd) => {
    const [repository, commit] = named.split('@');
    const archive =
      host === 'npm'
        ? mustRun('npm', ['pack', '--silent', '--ignore-scripts', named], { cwd }).trim()
        : 'archive.tar';
    if (host !== 'npm')
      mustRun('git', [
        '-C',
        cloneOf(repository),
        'archive',
        '--prefix=package/',
        '-o',
        join(cwd, archive),
        commit,
        ...(paths?.split(',') ?? []),
      ]);
    mustRun('tar', ['-xf', archive, '--strip-components=1'], { cwd });
    rmSync(join(cwd, archive));
  });
}
