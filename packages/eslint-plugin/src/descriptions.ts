/** Apart from the rules, so that a report can list them without loading them. */
export const DESCRIPTIONS = {
  'match-c-arithmetic': {
    summary: 'Require statements to compute what they compute in the C source',
    detail:
      'Aligns the statements of the port with those of the C, and reports a missing truncation, a lost bracket, a wrong operator, bound, index or variable, each with an input that shows it.',
    help: 'Apply the suggested repair. If the port differs on purpose, record that with `realbits accept`.',
  },
  'match-c-source': {
    summary: 'Require constants to have the bits they have in the C source',
    detail:
      'Pairs each constant of the port with its counterpart in the C, and reports a mistyped digit, a dropped f, a missing table row and the like.',
    help: "Write C's value. If the port differs on purpose, record that with `realbits accept`.",
  },
  'no-double-rounding': {
    summary: "Disallow float32 literals that round to other bits than C's float constant",
    detail:
      'JavaScript rounds a literal to double and then to float, and C rounds a float constant once. For a few literals the results differ.',
    help: "Write the suggested literal, which gives C's float after both roundings.",
  },
  'no-legacy-gcc-mismatch': {
    summary: 'Disallow literals that GCC before 4.9 converted to other bits than the correct ones',
    detail:
      'GCC before 4.9 converted a few long literals wrongly. JavaScript converts them correctly, so the same text has another value than the C program had.',
    help: 'Write either the value that the C program had or the correct one. `realbits explain` shows how they came about.',
  },
  'no-lossy-literal': {
    summary: 'Disallow 64-bit integers that a double alters, and overflow to infinity or zero',
    detail:
      'A double cannot hold every 64-bit integer, and turns a literal outside its range into infinity or zero.',
    help: 'Use a BigInt, or write the value that the literal really has.',
  },
  'valid-bits-comment': {
    summary: "Require a comment that states a constant's bits to be right",
    detail:
      'Numeric C often gives the bits of a constant in a comment. If they are not those of the literal, one of the two has a typing mistake.',
    help: 'Look the constant up in the C, and correct the comment or the literal.',
  },
};
