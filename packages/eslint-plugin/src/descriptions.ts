/** Apart from the rules, so that a report can list them without loading them. */
export const DESCRIPTIONS = {
  'match-c-source': 'Require constants to have the bits they have in the C source',
  'no-double-rounding':
    "Disallow float32 literals that round to other bits than C's float constant",
  'no-legacy-gcc-mismatch':
    'Disallow literals that GCC before 4.9 converted to other bits than the correct ones',
  'no-lossy-literal':
    'Disallow 64-bit integers that a double alters, and overflow to infinity or zero',
  'valid-bits-comment': "Require a comment that states a constant's bits to be right",
};
