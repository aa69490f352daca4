// What of the system's libraries the C may use. Any other name that no source defines becomes a trap.

const MATHS = `a?(?:sin|cos|tan)h?|atan2|sincos|exp(?:2|10|m1)?|log(?:2|10|1p|b)?|ilogb|pow|sqrt|cbrt|hypot|fabs|floor|ceil|trunc|l{0,2}(?:round|rint)|nearbyint|fm(?:in|ax|od|a)|fdim|remainder|remquo|drem|ldexp|scalbl?n|scalb|frexp|modf|copysign|next(?:after|toward)|nan|erfc?|[lt]?gamma|lgamma_r|[jy][01n]|finite|isnan|isinf|c(?:abs|arg|exp|log|pow|sqrt|real|imag|sin|cos|tan)|conj`;
const MEMORY = String.raw`mem\w+|str(?!ftime)\w+|[mc]alloc|realloc|free|aligned_alloc|posix_memalign|bzero|bcopy|qsort|bsearch|l{0,2}(?:abs|div)|ato[fil]+|is(?:al\w+|digit|xdigit|space|upper|lower|punct|print)|to(?:upper|lower)|v?sn?printf|sscanf|ffsl*|signgam|fe(?:get|set|test|clear|raise)\w+`;
/** The driver stands in for these, or needs them itself. */
const OF_THE_DRIVER = String.raw`v?f?printf|f?put[cs]|putchar|fwrite|fflush|perror|abort|_?exit|_Exit|atexit|std(?:out|err)|dlsym|realbits_\w+`;
/** The helpers of the compiler, and the C++ library. */
const OF_THE_COMPILER = String.raw`__\w+|_[A-Y]\w+|_Z(?:[nd][wal]|(?:N[KR]*|T[ISVT]N?)?(?:S[a-z]|\d+__(?:gnu_cxx|cxxabiv1))|TI[a-zP])\w*`;

const ALLOWED = new RegExp(`^(?:(?:${MATHS})[fl]?|${MEMORY}|${OF_THE_DRIVER}|${OF_THE_COMPILER})$`);
const OVERRIDABLE = new RegExp(`^(?:${MATHS})[fl]?$`);

const OUTSIDE =
  /^_*(?:f?open(?:at|dir)?|freopen|creat|tmpfile|mks?temp|remove|unlink(?:at)?|rename|mkdir|rmdir|ch(?:dir|mod|own)|[fl]?x?stat|access|truncate|(?:sym)?link|p?(?:read|write)|f?get[cs]|getchar|fread|(?:isoc\d+_)?f?scanf|system|popen|v?fork|exec[lv]\w*|posix_spawnp?|kill|raise|syscall|socket|connect|bind|getaddrinfo|gethostbyname|dlopen|pthread_create)(?:64)?(?:_2|_chk)?$|^_Z\w*(?:fstream|filebuf|filesystem)/;

/** Whether it reaches files, processes or the network. */
export const touchesOutside = (symbol: string): boolean => OUTSIDE.test(symbol);

export const isOfLibrary = (symbol: string): boolean =>
  ALLOWED.test(symbol) && !touchesOutside(symbol);

/** Numeric C often brings its own `exp` or `__kernel_sin`, and then means that one. */
export const mayBeOwn = (symbol: string): boolean =>
  !isOfLibrary(symbol) || OVERRIDABLE.test(symbol) || symbol.startsWith('__');

export const isFloatFunction = (name: string): boolean =>
  name.endsWith('f') && name !== 'modff' && new RegExp(`^(?:${MATHS})$`).test(name.slice(0, -1));
