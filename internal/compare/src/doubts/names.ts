// Doubts about a constant that was paired by its name, or by its digits alone.
import type { MovedSuspect, NameSuspect } from '../differences/claims.js';
import { hasSameScope, isFixed } from '../differences/named-constants.js';
import { distinctiveDigits } from '../numbers.js';
import { DIGITS } from '../thresholds.js';
import { isCutShort, isHex } from '../values/typos.js';
import type { Doubt } from './doubt.js';
import { isSmallWhole } from './values.js';

function isSmallAndLocal(suspect: NameSuspect): boolean {
  const { port, c } = suspect.namesake;
  return (
    isSmallWhole(suspect) &&
    (!!port.scope || !!c.scope || !!c.isMember || !isFixed(suspect.namesake))
  );
}

function hasOtherPrefix({ isSameName, isInRelatedFile, namesake, digits }: NameSuspect): boolean {
  return (
    !isSameName &&
    digits <
      (isInRelatedFile && !namesake.prefix.includes('_') ? DIGITS.inFunction : DIGITS.anywhere)
  );
}

function isInOtherScope({ namesake, digits }: NameSuspect): boolean {
  const { port, c, prefix } = namesake;
  const isVisible = c.scope === undefined && (port.name === c.name || !!prefix);
  // A long name is hardly shared by chance, whatever the function is called.
  const isLong = isFixed(namesake) && port.name === c.name && port.name.length >= 8;
  return (
    !hasSameScope(namesake) &&
    !(isVisible && isFixed(namesake)) &&
    digits < (isLong ? 1 : DIGITS.inStatement)
  );
}

function hasManyValues({ isAmbiguous, digits }: NameSuspect): boolean {
  return isAmbiguous && digits < DIGITS.inFunction;
}

export const NAME_DOUBTS: readonly Doubt<NameSuspect>[] = [
  {
    holds: isSmallAndLocal,
    why: 'It is a small whole number, and no constant of the top level on both sides.',
  },
  { holds: hasOtherPrefix, why: 'The names differ by a prefix that no neighbour drops.' },
  { holds: isInOtherScope, why: 'The two names stand in different functions.' },
  { holds: hasManyValues, why: 'C gives that name several values.' },
];

function isShortened({ port, c }: MovedSuspect): boolean {
  return isCutShort(port, c);
}

function isOfASeries({ port, c, difference, isInFunction }: MovedSuspect): boolean {
  if (!Number.isInteger(port.value) || (isHex(port) && isHex(c)) || difference === 'sign')
    return false;
  const isFar = !isInFunction && distinctiveDigits(c.written) > 2;
  return isFar || difference === 'exponent' || Math.abs(port.value - c.value) === 1;
}

export const MOVED_DOUBTS: readonly Doubt<MovedSuspect>[] = [
  {
    holds: isShortened,
    why: 'It may be cut short on purpose, and no statement ties it to that constant.',
  },
  {
    holds: isOfASeries,
    why: 'Whole numbers come in series, and no statement ties it to that one.',
  },
];
