/**
 * What one side makes of an integer parameter, there and in the functions that it is handed to.
 * A `flag` is only asked if it is true. It is `open` while nothing says, as when it goes to an unknown function.
 */
export type Role = 'flag' | 'number' | 'open';

/** The role that all of its uses give. A use without one, such as a comparison of two variables, fits any. */
export function roleOfAll(roles: readonly (Role | undefined)[]): Role | undefined {
  return (['number', 'open', 'flag'] as const).find((role) => roles.includes(role));
}
