import type { AlignedFile, CPlaces } from '@realbits/aligner';
import type { Pair } from '@realbits/compare';
import { constantsOf, type Constant } from '@realbits/description';
import { storageIn } from '@realbits/explain/internal';
import {
  childrenOf,
  isNumber,
  placeOf,
  signedText,
  underlined,
  type PortConstant,
  type SourceCode,
} from '@realbits/port-reader';
import type { Settings } from '@realbits/settings';
import type { Counterpart } from '../analysis.js';
import type { Spot } from '../spots.js';
import { shownOf } from './shown.js';

type Node = PortConstant['node'];

/** The name that a constant is given. */
function nameNodeOf({ node }: PortConstant): Node | undefined {
  const holder = node.type === 'TSEnumMember' ? node : node.parent;
  if (holder?.type === 'VariableDeclarator' || holder?.type === 'TSEnumMember') return holder.id;
  return holder && 'key' in holder && holder.key !== node ? holder.key : undefined;
}

export function scriptSpots(
  sourceCode: SourceCode,
  { portFile, comparison }: AlignedFile,
  places: CPlaces,
  settings: Settings,
): Spot[] {
  const spots: Spot[] = [];
  const byLiteral = new Map<Node, Counterpart>();
  const counterpartOf = ({ port: port, c, difference, sign }: Pair): Counterpart => ({
    state: difference ? 'different' : 'equal',
    spelling: c.name ?? c.text,
    place: places.placeOf(c),
    port: shownOf(port),
    c: shownOf(c, sign),
  });
  const pairOf = (constant: Constant): Pair | undefined => {
    const [own, defined] = [
      comparison.pairs.get(constant),
      constant.definition && pairOf(constant.definition),
    ];
    return defined?.difference ? defined : (own ?? defined);
  };

  /** A part of a folded expression has the counterpart of the whole, unless it has its own. */
  function visit(constant: PortConstant, outer: Counterpart | undefined): void {
    const pair = pairOf(constant);
    const counterpart = outer?.state === 'different' || !pair ? outer : counterpartOf(pair);
    const { start, end, literalNode, name, parts } = constant;
    if (literalNode && !name && counterpart) byLiteral.set(literalNode, counterpart);
    if (!literalNode || name)
      spots.push({ start, end, facts: { value: shownOf(constant), counterpart, isUse: !!name } });
    const named = nameNodeOf(constant)?.range;
    if (named)
      spots.push({
        start: named[0],
        end: named[1],
        facts: { value: shownOf(constant), counterpart },
      });
    if (name) return;
    for (const part of parts?.operands ?? []) visit(part as PortConstant, counterpart);
  }
  for (const constant of constantsOf(portFile)) visit(constant as PortConstant, undefined);

  const literals: Spot[] = [];
  const pending: Node[] = [sourceCode.ast];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const child of childrenOf(node, sourceCode)) pending.push(child);
    if (node.type !== 'Literal') continue;
    const counterpart = byLiteral.get(node);
    const isShown = isNumber(node) || 'bigint' in node;
    if (!isShown && !counterpart) continue;
    const place = placeOf(node, sourceCode, settings);
    const [start, end] = underlined(place).range;
    const text = { literal: signedText(place), storage: storageIn(place.format) };
    // A comment between the minus and the digits is neither.
    const from = end - start > node.raw.length + 1 ? node.range[0] : start;
    literals.push({ start: from, end, facts: { ...(isShown && text), counterpart } });
  }
  return [...literals, ...spots];
}
