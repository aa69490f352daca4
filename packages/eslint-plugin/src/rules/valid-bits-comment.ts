import { cast, shortestSpelling, toNumber } from '@realbits/converter';
import { roundedTo } from '@realbits/converter/internal';
import { valueOfText } from '@realbits/description';
import { isNumber, placeOf, signedText, type Place } from '@realbits/port-reader';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { mayHoldClaim, readClaims, restate, type BitsClaim } from '../bits-comment/claim.js';
import { actualValue, isAbout, isTrueOf, type Commented } from '../bits-comment/judge.js';
import { isWholeValue, subjectOf, type Subject } from '../bits-comment/subject.js';
import { parseOrReport, UNCHECKED_MESSAGE } from '../literal.js';
import { rewrite } from '../rewrite.js';
import { defineRule } from '../rule.js';
import { goesAgainstC, pairOf } from '../settled.js';
import { MAX_BITS_COMMENT } from '../suspects.js';

interface BitsComment extends Subject {
  readonly comment: TSESTree.Comment;
  readonly claims: readonly BitsClaim[];
}

/** By the start of the number each is about. A comment after it replaces one before it. */
function findBitsComments(sourceCode: Readonly<TSESLint.SourceCode>): Map<number, BitsComment> {
  const found = new Map<number, BitsComment>();
  for (const comment of sourceCode.getAllComments()) {
    if (!isShort(comment) || !mayHoldClaim(comment.value)) continue;
    const claims = readClaims(comment.value);
    const subject = claims.length > 0 && subjectOf(sourceCode, comment);
    if (subject) found.set(subject.token.range[0], { ...subject, comment, claims });
  }
  return found;
}

function isShort({ loc, value }: TSESTree.Comment): boolean {
  return value.length <= MAX_BITS_COMMENT && loc.end.line - loc.start.line <= 1;
}

function rangeOf(comment: TSESTree.Comment, claim: BitsClaim): TSESTree.Range {
  const start = comment.range[0] + '//'.length + claim.offset;
  return [start, start + claim.text.length];
}

export default defineRule({
  name: 'valid-bits-comment',
  messages: {
    wrongBits: 'These bits are {{statedValue}}; the literal has {{actual}}.',
    unchecked: UNCHECKED_MESSAGE,
    fixComment: 'Change the comment to {{actual}}.',
    fixLiteral: 'Change the literal to {{spelling}}.',
  },
  create(context, settings, { report }) {
    const { sourceCode } = context;
    const comments = findBitsComments(sourceCode);
    if (comments.size === 0) return {};

    function check(place: Place, commented: Commented, found: BitsComment): void {
      const { comment, claims, leading, above } = found;
      const isAboutLineAbove = (claim: BitsClaim): boolean =>
        above !== undefined &&
        Math.fround(Number(above.value)) === Math.fround(Math.abs(toNumber(claim.value)));
      const wrong = claims.filter(
        (claim) =>
          !isTrueOf(commented, claim, settings) &&
          isAbout(commented, claim, leading) &&
          !isAboutLineAbove(claim),
      );
      const [first] = wrong;
      if (!first) return;

      const stated = toNumber(first.value);
      const corrected = (claim: BitsClaim): string => restate(claim, actualValue(commented, claim));
      const spelling = shortestSpelling(cast(first.value, place.format));
      const literalCanSatisfy =
        claims.every((claim) => toNumber(claim.value) === stated) &&
        roundedTo(stated, place.format) === stated &&
        !goesAgainstC(sourceCode.ast, place, spelling);
      // Where C has another value, a comment that agreed with the literal would still be wrong.
      const isLiteralRight = !pairOf(sourceCode.ast, place.literal)?.difference;
      const fixComment: TSESLint.ReportFixFunction = (fixer) =>
        wrong.map((claim) => fixer.replaceTextRange(rangeOf(comment, claim), corrected(claim)));
      const fix = rewrite(place, spelling, sourceCode);
      const [start, end] = rangeOf(comment, first);
      const data = {
        statedValue: shortestSpelling(first.value),

        actual: corrected(first).replace(/\s+/g, ' '),
        spelling,
      };
      report(
        {
          loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
          messageId: 'wrongBits',
          data,
          suggest: [
            ...(isLiteralRight
              ? [{ messageId: 'fixComment', data, fix: fixComment } as const]
              : []),
            ...(literalCanSatisfy ? [{ messageId: 'fixLiteral', data, fix } as const] : []),
          ],
        },
        {
          node: place.literal,
          port: String(valueOfText(place.literal.raw) * (place.negative ? -1 : 1)),
          c: data.statedValue,
        },
      );
    }

    return {
      Literal(node) {
        const found = isNumber(node) && comments.get(node.range[0]);
        const literal = found && parseOrReport(context, node);
        if (!literal || literal.radix !== 10) return;
        const place = placeOf(node, sourceCode, settings);
        const commented = {
          text: signedText(place),
          literal,
          float32: place.format === 'binary32',
        };
        // The four digits of a half's bits are too few to be told from any other number.
        if (place.format !== 'binary16' && isWholeValue(place)) check(place, commented, found);
      },
    };
  },
});
