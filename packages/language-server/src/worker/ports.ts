// From a C file to the places that port it. The port's files need not be open.
import { dirname } from 'node:path';
import type { Place, Sources } from '@realbits/aligner';
import { lint } from '@realbits/linter/engine';
import { MAX_MEBIBYTES, scriptOf } from '@realbits/port-reader/parse';
import type { Config } from '@realbits/settings';
import { decodeSource, expandGlob, readLimited } from '@realbits/utils/files';
import type { Analysis } from '../analysis.js';
import { inProtocol } from './lines.js';
import type { EditorWorkspace } from './workspace.js';

const SCRIPTS = '**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte}';

interface Known {
  readonly text: string;
  readonly config: Config;
  readonly ports: Analysis['ports'];
}

export class PortFinder {
  private readonly known = new Map<string, Known>();

  constructor(
    private readonly sources: Sources,
    private readonly workspace: EditorWorkspace,
  ) {}

  forget(): void {
    this.known.clear();
  }

  private portsIn(path: string, config: Config): Analysis['ports'] {
    const text = this.workspace.textOf(path) ?? decodeSource(readLimited(path, MAX_MEBIBYTES));
    const known = this.known.get(path);
    if (known?.text === text && known.config === config) return known.ports;
    const overrides = { settings: {}, sources: [], cwd: config.folder };
    const settings = { ...config.settings, arithmetic: true };
    const { result } = lint({
      path,
      text,
      script: scriptOf(path, text),
      config,
      overrides,
      settings,
      sources: this.sources,
      detail: 'constants',
    });
    const hasOtherBreaks = /[\u2028\u2029]/.test(text);
    const placeAt = (ownLine: number, start: number, end: number): Place => {
      const { line = ownLine, column = start + 1 } = hasOtherBreaks
        ? inProtocol(text, { line: ownLine, column: start + 1 })
        : {};
      return { path, line, start: column - 1, end: column - 1 + end - start };
    };
    const ports = [
      ...(result.constants ?? []).flatMap(({ origin, line, start, end }) =>
        origin ? { origin, port: placeAt(line, start, end), isConstant: true } : [],
      ),
      ...(result.aligned ?? []).map(({ origin, line, start }) => ({
        origin,
        port: placeAt(line, start, start),
        isConstant: false,
      })),
    ];
    this.known.set(path, { text, config, ports });
    return ports;
  }

  find(
    cPath: string,
    folders: readonly string[],
    configIn: (folder: string) => Config | undefined,
  ): Analysis['ports'] {
    const files = new Set(
      [...new Set(folders.map(configIn))].flatMap((config) =>
        config ? expandGlob(SCRIPTS, config.folder) : [],
      ),
    );
    return [...files].flatMap((path) => {
      try {
        const config = this.workspace.mayRead(path) ? configIn(dirname(path)) : undefined;
        return config && !config.ignores(path)
          ? this.portsIn(path, config).filter(({ origin }) => origin.path === cPath)
          : [];
      } catch {
        // Its own analysis says why, once it is opened.
        return [];
      }
    });
  }
}
