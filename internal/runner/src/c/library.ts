// What of the system's libraries the C may use. Any other name that no source defines becomes a trap.
import { load, store } from '@realbits/utils/cache';
import type { Compiler } from './compiler.js';
import { isMangled } from './symbols.js';

const MATHS_HEADERS = ['math.h', 'complex.h'];
/** Old C declares these as functions, and the driver has them. */
const MATHS_MACROS = ['isfinite', 'isnan', 'isinf', 'signbit'];
/** All that these declare stays inside the process. */
const HARMLESS_HEADERS = ['string.h', 'strings.h', 'ctype.h', 'wctype.h', 'fenv.h', 'setjmp.h'];

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

/** The harmless part of <stdlib.h> and <stdio.h>. */
const HARMLESS = setOf(`malloc calloc realloc free aligned_alloc posix_memalign qsort bsearch
  abs labs llabs div ldiv lldiv atof atoi atol atoll strtod strtof strtold strtol strtoll strtoul
  strtoull sprintf snprintf vsprintf vsnprintf sscanf wcschr wcsrchr wcslen wcscmp wcsncmp wmemchr wcwidth signgam _tlv_bootstrap`);
/** The driver stands in for these, or needs them itself. */
const OF_THE_DRIVER = setOf(`printf fprintf vprintf vfprintf putc fputc puts fputs putchar fwrite
  fflush perror abort exit _exit _Exit atexit stdout stderr dlsym`);

const OUTSIDE =
  /^_*(?:f?open(?:at|dir)?|freopen|creat|tmpfile|mks?temp|remove|unlink(?:at)?|rename|mkdir|rmdir|ch(?:dir|mod|own)|[fl]?x?stat|access|truncate|(?:sym)?link|p?(?:read|write)|f?get[cs]|getchar|fread|(?:isoc\d+_)?f?scanf|system|popen|v?fork|exec[lv]\w*|posix_spawnp?|kill|raise|syscall|socket|connect|bind|getaddrinfo|gethostbyname|dlopen|pthread_create)(?:64)?(?:_2|_chk)?$|^_Z\w*(?:fstream|filebuf|filesystem)/;

/** Whether it reaches files, processes or the network. */
export const touchesOutside = (symbol: string): boolean => OUTSIDE.test(symbol);

/** The standard keeps these for the compiler and its libraries. Mangled names are among them. */
const isReserved = (symbol: string): boolean => /^_[_A-Z]/.test(symbol);

export const isOfTheDriver = (symbol: string): boolean =>
  OF_THE_DRIVER.has(symbol) || /^(?:realbits_|__sanitizer_cov_)/.test(symbol);

async function functionsOf(compiler: Compiler, headers: readonly string[]): Promise<Set<string>> {
  const key = ['library', compiler.identity, headers];
  const kept = load<Set<string>>(key);
  if (kept) return kept;
  const { isOk, output } = await compiler.compile(
    ['-D_GNU_SOURCE', '-E', '-P', '-x', 'c', '-'],
    Buffer.from(headers.map((header) => `#include <${header}>\n`).join('')),
  );
  const names = new Set(output.match(/\w+(?=\s*\()/g));
  if (isOk) store(key, names);
  return names;
}

export class Library {
  private constructor(
    private readonly maths: ReadonlySet<string>,
    private readonly harmless: ReadonlySet<string>,
  ) {}

  /** Asks the compiler what its headers declare. */
  static async of(compiler: Compiler): Promise<Library> {
    const [maths, harmless] = await Promise.all([
      functionsOf(compiler, MATHS_HEADERS),
      functionsOf(compiler, HARMLESS_HEADERS),
    ]);
    return new Library(new Set([...maths, ...MATHS_MACROS]), new Set([...harmless, ...HARMLESS]));
  }

  /** Whether the linker may take it from the system, if the system has it. */
  allows(symbol: string): boolean {
    const isKnown = this.maths.has(symbol) || this.harmless.has(symbol) || isReserved(symbol);
    return isOfTheDriver(symbol) || (isKnown && !touchesOutside(symbol));
  }

  /** Numeric C often brings its own `exp` or `__kernel_sin`, and then means that one. */
  mayBeOwn(symbol: string, sourceName: string): boolean {
    if (isMangled(symbol)) return !sourceName.startsWith('std::');
    return !this.allows(symbol) || this.maths.has(symbol) || symbol.startsWith('__');
  }

  /** `modff` is left out, since it writes through a pointer to its type. */
  readonly isFloatFunction = (name: string): boolean =>
    name.endsWith('f') &&
    name !== 'modff' &&
    !isReserved(name) &&
    this.maths.has(name) &&
    this.maths.has(name.slice(0, -1));
}
