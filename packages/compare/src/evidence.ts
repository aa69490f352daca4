// Every weight and threshold of the pairing. They were set on the ports of docs/accuracy.md.
// A false report costs more than a missed one, so a doubtful constant stays unpaired.

/** What one shared constant says, by its telling digits: 3 is in every program, 0.7152 in few. */
export const weightOfDigits = (digits: number): number => [0, 0.4, 0.8, 1.5, 2.5][digits] ?? 3;

/** What one shared name says: `x` is in every function, `linearSlop` in few. */
export const weightOfName = (name: string): number =>
  name.length <= 2 ? 0.4 : name.length <= 5 ? 0.7 : 1;

export const FILES = {
  /** The evidence from which a C file counts as one that the port file came from. */
  kin: 6,
  /** One short function can give that much by chance, but not this much. */
  closeKin: 12,
  /** What the same base name adds. It is not enough alone: `util.c` is everywhere. */
  sameName: 4,
  /** A namesake in a file with less than this share of the best file's evidence is passed over. */
  rival: 0.5,
} as const;

export const TABLES = {
  /** C tables that are aligned in full with each table of the port. */
  candidates: 4,
  /** Evidence from shared entries that makes two tables one, without and with a shared name. */
  unnamed: 5,
  named: 0.4,
  /** The share of entries that must agree for that. */
  same: 0.5,
  /** From this share on, an entry between agreeing neighbours is a counterpart however it differs. */
  positional: 0.7,
  /** With more gaps than this, the port has reshaped the table and not lost a row. */
  gaps: 3,
  /** Agreeing entries without which a gap is not reported. */
  gapAnchors: 3,
  /** From this many entries on, a difference that they have in common is a rule and no slip. */
  recast: 4,
} as const;

export const ROUTINES = {
  /** What the same name adds, and one that differs by a prefix. */
  sameName: 2.5,
  similarName: 1.5,
  /** The evidence that makes a C function a counterpart, in a kin file and in any other. */
  inKin: 0.35,
  elsewhere: 4,
  /** The least share of the two functions' names and constants that they have in common. */
  overlap: 0.12,
  /** Outside kin files it takes this share, or this many long and rare constants. */
  overlapElsewhere: 0.45,
  telling: 2,
  /** Of a share without any such constant, names must give this much. */
  leastByNames: 1.5,
  /** Or a smaller share whose names are this much evidence. */
  plenty: 10,
  overlapOfPlenty: 0.33,
  /** A port may join C functions. Each further one must explain this much that the others do not. */
  further: 0.8,
  most: 8,
} as const;

export const CONTEXT = {
  /** Tokens on each side of a constant, and how fast their weight falls with distance. */
  window: 12,
  fading: 0.12,
  operator: 0.3,
  trivial: 0.4,
  /** Of the C constants with its value, those nearest in place are tried. */
  candidates: 24,
  /** The likeness of context that an equal pair needs, by telling digits. */
  equal: [Infinity, 1.2, 0.9, 0.25, 0],
  /** In a very short function, this share of all that could agree will do. */
  equalShare: 0.33,
  /** The likeness that a pair needs which is one slip apart. */
  slip: [Infinity, 4.5, 3, 2.2, 1.5, 1.2, 0.5],
  /** Less will do with this many tokens the same on one side, or in the very same statement. */
  sameStatement: 2.2,
  run: 6,
  /** And with other neighbours, if it stands opposite and amid this much that agrees. */
  amid: [Infinity, Infinity, 3.5, 2.5],
  amidShare: [1, 1, 0.5, 0.35],
  /** For a minus that the port has put on a literal: these digits, or this share of its context. */
  signDigits: 3,
  signShare: 0.45,
  /** For a telling slip in a statement as short as `a = 0.6`. */
  shortStatement: 1.3,
  /**
   * The share of its context that must agree besides: for a longer statement, for a short one with
   * a small integer one slip apart, and for a short one with any other value.
   */
  longShare: 0.45,
  slipShare: 0.55,
  shortShare: 0.8,
  /** Less for an assignment to a long name, in functions of one name. */
  namedShare: 0.4,
  /** An index needs this run, and a function may have this many wrong ones. */
  indexRun: 9,
  wrongIndices: 2,
  /** What it adds to stand opposite each other when the two functions are aligned as wholes. */
  aligned: 2,
  /** By how much a different pair must beat an equal pair that wants one of its constants. */
  margin: 1,
} as const;

export const STRAYS = {
  /** With this many telling digits, equal constants in kin files are the same wherever they stand. */
  equal: 4,
  /** And in any file. */
  equalAnywhere: 7,
  /** With this many, two that are one slip apart are. */
  slip: 7,
} as const;

/** The entry for a number of digits, or the last for any more. */
export const byDigits = (table: readonly number[], digits: number): number =>
  table[Math.min(digits, table.length - 1)] ?? Infinity;
