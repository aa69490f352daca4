import type { Verdict } from '@realbits/compare';
import { cast, shortestSpelling } from '@realbits/converter';
import { fromNumber, roundedTo } from '@realbits/converter/internal';
import type { List } from '@realbits/description';
import {
  findVariable,
  isConstant,
  needsLiteral,
  placeOf,
  takesBigInt,
  type Place,
  type PlaceFormat,
  type PortConstant,
  type SourceCode,
} from '@realbits/port-reader';
import type { Settings } from '@realbits/settings';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { asBigInt, rewrite } from '../rewrite.js';
import { spellInJavaScript } from './spelling.js';

export interface Suggestion {
  readonly spelling: string;
  /** What tells it from another suggestion for the same constant. */
  readonly how?: string;
  readonly fix: TSESLint.ReportFixFunction;
}

const isOperand = ({ parent }: TSESTree.Node): boolean =>
  /^(?:Binary|Unary|Member|TSAs|TSSatisfies|TSNonNull)Expression$/.test(parent?.type ?? '');
const negated = (text: string): string => (text.startsWith('-') ? text.slice(1) : `-${text}`);
const isLiteralText = (text: string): boolean => /^-?[\w.]+(?:(?<=e)[-+]\d+)?$/i.test(text);

/** C's spelling if it gives the right bits, and else the shortest one. */
function spell({ c, sign }: Verdict, format: PlaceFormat, mustBeLiteral: boolean): string {
  const own = spellInJavaScript(c);
  const gives = own && Object.is(roundedTo(own.value, format), c.value);
  const isUsable =
    own && gives && Number.isFinite(own.value) && (own.level === 2 || (sign > 0 && !mustBeLiteral));
  if (isUsable) return sign > 0 ? own.text : negated(own.text);
  return shortestSpelling(cast(fromNumber(c.value * sign, 'binary64'), format));
}

function spellInteger({ c, sign }: Verdict): string {
  const whole = (c.integer ?? BigInt(c.value)) * BigInt(sign);
  const [radix, prefix] = /^0x/i.test(c.literal ?? '')
    ? [16, '0x']
    : /^0\d/.test(c.literal ?? '')
      ? [8, '0o']
      : [10, ''];
  return whole.toString(radix).replace(/^-?/, `$&${prefix}`);
}

class Suggester {
  private readonly port: PortConstant;
  private readonly place: Place | undefined;
  private readonly mustBeLiteral: boolean;

  constructor(
    private readonly pair: Verdict,
    private readonly sourceCode: SourceCode,
    private readonly settings: Settings,
  ) {
    this.port = pair.port as PortConstant;
    const { literalNode, name, node } = this.port;
    const place = literalNode && !name ? placeOf(literalNode, sourceCode, settings) : undefined;
    this.place = place;
    this.mustBeLiteral = place ? needsLiteral(place) : node.parent?.type === 'TSEnumMember';
  }

  /** Replaces the whole constant, with any sign and rounding. */
  private replaceAll(spelling: string): Suggestion {
    const { node } = this.port;
    if (node.type === 'TSEnumMember')
      return { spelling, fix: (fixer) => fixer.insertTextAfter(node, ` = ${spelling}`) };
    const isShorthand = node.parent?.type === 'Property' && node.parent.shorthand;
    const text =
      isOperand(node) && !/^[\w.]+(?:\(.*\))?$/.test(spelling) ? `(${spelling})` : spelling;
    const before = isShorthand
      ? `${this.port.text}: `
      : /\w/.test(this.sourceCode.text.charAt(node.range[0] - 1))
        ? ' '
        : '';
    return { spelling, fix: (fixer) => fixer.replaceText(node, before + text) };
  }

  /** Keeps what stands around a lone literal. `wrap` goes around the number. */
  private replace(text: string, wrap = (number: string): string => number): Suggestion {
    if (!this.place || !isLiteralText(text)) return this.replaceAll(wrap(text));
    const spelling = text.replace(/[^-].*/, wrap);
    return { spelling, fix: rewrite(this.place, text, this.sourceCode, wrap) };
  }

  private forInteger(): Suggestion[] {
    const { pair, port, place } = this;
    const text = spellInteger(pair);
    const { integer, value } = pair.c;
    if (port.integer === undefined && (integer === undefined || BigInt(value) === integer))
      return [this.replace(text)];
    const isAllowed =
      port.integer !== undefined || (place ? takesBigInt(place) : !this.mustBeLiteral);
    return isAllowed ? [this.replace(asBigInt(text))] : [];
  }

  suggest(): Suggestion[] {
    const { pair, port, place, mustBeLiteral, sourceCode } = this;
    const { value, width, rounding } = pair.c;
    const narrow = place?.format === 'binary16' ? 'binary16' : 'binary32';
    const fitsFloat = roundedTo(value, narrow) === value;
    const canRound = !mustBeLiteral && !findVariable(sourceCode, port.node, 'Math');
    const fround = (number: string): string => `Math.fround(${number})`;
    if (port.rounding === 'float') {
      const isInArray =
        !/^(?:Call|Unary)Expression$/.test(port.node.type) || (place && !place.call);
      if (!fitsFloat) return isInArray ? [] : [this.replaceAll(spell(pair, 'binary64', false))];
      if (place || isInArray) return [this.replace(spell(pair, narrow, true))];
    } else if (width !== undefined) return this.forInteger();
    if (port.integer !== undefined) return [];

    if (rounding === 'float' && this.settings.floats === 'double') {
      // The port has doubles on purpose, so it gets C's digits, and no rounding.
      const c = { ...pair.c, value: pair.c.written };
      return [this.replace(spell({ ...pair, c }, 'binary64', mustBeLiteral))];
    }
    const exact = this.replace(spell(pair, 'binary64', mustBeLiteral));
    const float = rounding === 'float' && fitsFloat && canRound && spell(pair, 'binary32', false);
    return !float || float === exact.spelling
      ? [exact]
      : [this.replace(float, fround), { ...exact, how: ' with all its digits' }];
  }
}

/** Ways to give the port's constant the bits of its counterpart. */
export function suggestionsFor(
  pair: Verdict,
  sourceCode: SourceCode,
  settings: Settings,
): Suggestion[] {
  return new Suggester(pair, sourceCode, settings).suggest();
}

/** Makes each innermost array of a table a `Float32Array`, if they are all plain arrays of numbers. */
export function asFloat32Arrays(
  list: List,
  sourceCode: SourceCode,
): TSESLint.ReportFixFunction | undefined {
  const rowsOf = (each: List): (List | undefined)[] => {
    if (each.entries.every(isConstant)) return [each];
    return each.entries.flatMap((entry) => (entry.kind === 'list' ? rowsOf(entry) : undefined));
  };
  const arrays = rowsOf(list).map(
    (row) => (row?.entries[0] as PortConstant | undefined)?.node.parent,
  );
  if (!arrays.every((array) => array?.type === 'ArrayExpression')) return undefined;
  if (arrays[0] && findVariable(sourceCode, arrays[0], 'Float32Array')) return undefined;
  return (fixer) =>
    arrays.flatMap((array) => {
      const { parent } = array;
      if (parent.type === 'NewExpression' && sourceCode.getText(parent.callee) === 'Float64Array') {
        return fixer.replaceText(parent.callee, 'Float32Array');
      }
      // `as const` is an error on anything but a literal.
      const outer = parent.type === 'TSAsExpression' ? parent : array;
      return [
        fixer.insertTextBefore(outer, 'new Float32Array('),
        fixer.insertTextAfter(outer, ')'),
      ];
    });
}
