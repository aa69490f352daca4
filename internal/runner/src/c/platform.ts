// What differs between the systems on which the C is built. A new one gets its entry here.

export interface Platform {
  /** What the object format puts before each name of C. */
  readonly symbolPrefix: string;
  readonly linkFlags: readonly string[];
}

const PLATFORMS: Partial<Record<NodeJS.Platform, Platform>> = {
  linux: { symbolPrefix: '', linkFlags: ['-Wl,--allow-multiple-definition,--no-demangle', '-ldl'] },
  darwin: { symbolPrefix: '_', linkFlags: [] },
};

export const PLATFORM: Platform = PLATFORMS[process.platform] ?? {
  symbolPrefix: '',
  linkFlags: [],
};

export const LONG_DOUBLE = process.arch === 'x64' ? 'x87' : 'binary128';
