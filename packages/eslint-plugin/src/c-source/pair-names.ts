import { compare, isSameNumber, isSlip, significantDigits, type Pair } from './compare.js';
import { kinshipOf, looseName, type Kinship, type Named } from './names.js';
import type { CNumber, Original } from './original.js';
import { alignTables } from './pair-tables.js';
import type { PortNumber } from './port.js';

// A name as common as `x` or `result` identifies nothing, and would make pairing quadratic.
const MAX_NAMESAKES = 64;
const DISTINCTIVE_DIGITS = 4;
const CONVINCING_ANCHORS = 3;

/** One side may compare the bits, as in `ix < 0x32800000`, where the other compares the value. */
function mayBeBitPattern({ port, original }: Pair): boolean {
  const { integer } = port.literal;
  const pattern = integer ? port.literal : original.literal;
  return integer !== original.literal.integer && pattern.digits.length >= 8;
}

/** The weaker the evidence of the name, the more the value must look like its counterpart. */
function isCredible(pair: Pair, kinship: Kinship): boolean {
  if (!pair.difference) return true;
  if (kinship === 'certain' && !mayBeBitPattern(pair)) return true;
  if (kinship !== 'possible') return isSlip(pair);
  const isDistinctive =
    significantDigits(pair.original.literal).length >= DISTINCTIVE_DIGITS &&
    pair.original.integer === undefined;
  return isDistinctive && isSlip(pair);
}

function pairNumber(definition: Named<PortNumber>, namesakes: readonly Named<CNumber>[]): Pair[] {
  const [port] = definition.entries;
  const candidates = namesakes.flatMap((namesake) => {
    const [original] = namesake.entries;
    if (!port || !original) return [];
    const pair = compare(port, original);
    return isCredible(pair, kinshipOf(definition, namesake)) ? pair : [];
  });
  // There are several under `#if`, or in several files. Any that agrees will do.
  const best =
    candidates.find((pair) => !pair.difference) ??
    candidates.find(isSlip) ??
    (namesakes.length === 1 ? candidates[0] : undefined);
  return best ? [best] : [];
}

function pairTable(definition: Named<PortNumber>, namesakes: readonly Named<CNumber>[]): Pair[] {
  const candidates = namesakes.map((namesake) => {
    const { pairs, anchors, positional } = alignTables(definition, namesake);
    const byName = kinshipOf(definition, namesake) === 'possible' ? 'possible' : 'likely';
    const isSameTable = positional && (byName === 'likely' || anchors > CONVINCING_ANCHORS);
    const credible = pairs.filter((pair) => isCredible(pair, isSameTable ? 'certain' : byName));
    return { credible, score: anchors + pairs.filter((pair) => !pair.difference).length };
  });
  return candidates.sort((a, b) => b.score - a.score)[0]?.credible ?? [];
}

/** Pairs the port's named numbers and tables with those of the same name in C. */
export function pairByName(
  definitions: readonly Named<PortNumber>[],
  originals: readonly Original[],
): Map<PortNumber, Pair> {
  const pairs = new Map<PortNumber, Pair>();
  for (const definition of definitions) {
    const groups = originals.map(({ byName }) => byName.get(looseName(definition.name)) ?? []);
    if (groups.some((group) => group.length > MAX_NAMESAKES)) continue;
    const alike = groups.flat().filter(({ isTable }) => isTable === definition.isTable);
    const exact = alike.filter(({ name }) => name === definition.name);
    const namesakes = exact.length > 0 ? exact : alike;
    for (const pair of (definition.isTable ? pairTable : pairNumber)(definition, namesakes)) {
      const earlier = pairs.get(pair.port);
      if (!earlier || (earlier.difference && !pair.difference)) pairs.set(pair.port, pair);
    }
  }
  // If the port has a constant under its name, any other holder of that name is something else.
  const ported = new Set([...pairs.values()].filter(isSameNumber).map((pair) => pair.original));
  return new Map([...pairs].filter(([, pair]) => isSameNumber(pair) || !ported.has(pair.original)));
}
