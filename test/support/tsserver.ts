import { spawn } from 'node:child_process';
import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT, scratch } from './tools.js';

export const typescriptFolder = (name = 'typescript') =>
  realpathSync(join(ROOT, 'test/node_modules', name));

/** A project whose tsconfig.json loads the built plugin with these settings. */
export function pluginProject(files, settings = {}) {
  const plugins = [{ name: 'realbits/typescript-plugin', ...settings }];
  const tsconfig = { compilerOptions: { plugins, allowJs: true, noEmit: true, lib: ['es2022'] } };
  const folder = scratch({ ...files, 'tsconfig.json': JSON.stringify(tsconfig) });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/realbits'));
  return folder;
}

export function startTsserver(folder, typescript = typescriptFolder()) {
  const args = [
    join(typescript, 'lib/tsserver.js'),
    '--disableAutomaticTypingAcquisition',
    ...['--pluginProbeLocations', folder],
    ...['--logVerbosity', 'normal', '--logFile', join(folder, 'tsserver.log')],
  ];
  const child = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const waiting = new Map();
  createInterface({ input: child.stdout }).on('line', (line) => {
    const message = line.startsWith('{') && JSON.parse(line);
    waiting.get(message.request_seq)?.(message);
  });
  let seq = 0;
  return {
    request(command, args) {
      child.stdin.write(
        `${JSON.stringify({ seq: ++seq, type: 'request', command, arguments: args })}\n`,
      );
      return new Promise((resolve) => waiting.set(seq, resolve));
    },
    stop: () => child.kill(),
  };
}
