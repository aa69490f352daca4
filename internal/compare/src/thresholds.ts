// What counts as enough evidence. A false finding costs more than a missed one, so what falls short
// is shown as a doubt. Limits that only bound the work stand beside that work.

/** What one shared constant says, by its distinctive digits: 3 is in every program, 0.7152 in few. */
export const weightOfDigits = (digits: number): number => [0, 0.4, 0.8, 1.5, 2.5][digits] ?? 3;

/** What one shared name says: `x` is in every function, `linearSlop` in few. */
export const weightOfName = (name: string): number =>
  name.length <= 2 ? 0.4 : name.length <= 5 ? 0.7 : 1;

export const FILES = {
  /** A C file is related to the port file from this weight on: about two long constants. */
  related: 6,
  /** The same base name is not enough alone, since `util.c` is everywhere. */
  sameName: 4,
} as const;

export const NAMES = {
  /** A named constant that agrees says more of its file than the bare name would. */
  agreeing: 1.5,
  /** From this many agreeing constants, and half of all that the port has, a file gains weight as a whole. */
  fewestOfFile: 2,
  /** This many constants must drop the same prefix, or one in a file that the user has named. */
  fewestWithPrefix: 2,
  /** A file's constant is no rival if the file has less than this share of the best file's weight. */
  rivalShare: 0.5,
} as const;

export const FUNCTIONS = {
  /** The same name is worth a long constant. One that differs by a prefix is worth less. */
  sameName: 2.5,
  similarName: 1.5,
  /** Below this share of their names and constants, two functions have only `i` and `n` in common. */
  overlap: 0.12,
  /** In a file that nothing else speaks for, they must share this weight, and about half of all. */
  alone: 4,
  overlapAlone: 0.45,
  /** A port may join C functions. Each further one must bring a name or two that the others lack. */
  further: 0.8,
  /** A look-alike has a few statements in common with C's function, and not this many. */
  sureSteps: 10,
  /** Two functions of other names are one if more than this share of each is aligned. */
  whole: 0.5,
} as const;

export const STATEMENTS = {
  /** Two statements that share less than half of their tokens are not aligned. */
  similarity: 0.5,
  /** A pair is certain from this weight on, of its own tokens and those of its neighbours. */
  certain: 3.5,
  /** The neighbours on one side count this much at most, so that they cannot vouch for a bare `i = 0` alone. */
  neighbour: 2,
  /** In two functions that are surely one, it counts this much to be first, last, or alone with one's tree. */
  sameFunction: 1.6,
  /**
   * A small difference, such as a short number or `<` for `<=`, is a typo only in code that follows C
   * closely. The port must have this share of its tokens from C, in the steps around.
   */
  closeness: 0.7,
} as const;

export const TABLES = {
  /** Two tables of other names are one from this weight of shared entries on. */
  unnamed: 5,
  /** Half of the entries must agree for that. */
  same: 0.5,
  /** From this share on, an entry between agreeing neighbours is a counterpart however it differs. */
  positional: 0.7,
  /** With more gaps, the port has reshaped the table. With fewer agreeing entries, a gap is a guess. */
  gaps: 3,
  /** From this many entries on, a difference that they have in common is a rule, not a typo. */
  recast: 4,
} as const;

/** The distinctive digits that identify a constant by themselves, by how far we look for it. */
export const DIGITS = {
  /** One shared digit is chance, even where a name or a place has paired the two. */
  beyondChance: 2,
  inStatement: 3,
  inFunction: 4,
  anywhere: 7,
} as const;
