// What differs between the systems on which the C is built. A new one gets its entry here.

export interface Platform {
  /** What the object format puts before each name of C. */
  readonly symbolPrefix: string;
  readonly linkFlags: readonly string[];
  /** The command that gives a line for each address on its standard input. The program's path follows. */
  readonly lineFinder: readonly [string, ...string[]];
  /** The file and the line in a row of its output. */
  readonly linePattern: RegExp;
}

const ELF = {
  symbolPrefix: '',
  lineFinder: ['addr2line', '-e'],
  linePattern: /^(.+?):(\d+)(?: \(.*)?$/,
} as const;

const PLATFORMS: Partial<Record<NodeJS.Platform, Platform>> = {
  linux: { ...ELF, linkFlags: ['-Wl,--allow-multiple-definition,--no-demangle', '-ldl'] },
  darwin: {
    symbolPrefix: '_',
    linkFlags: [],
    lineFinder: ['atos', '-fullPath', '-o'],
    linePattern: /\) \((.+):(\d+)\)$/,
  },
};

export const PLATFORM: Platform = PLATFORMS[process.platform] ?? { ...ELF, linkFlags: [] };

export const LONG_DOUBLE = process.arch === 'x64' ? 'x87' : 'binary128';
