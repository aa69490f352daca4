// Which branch of an `#if` a reading takes, and which others a build could take.
import { memoize } from '@realbits/utils';
import { evaluateCondition } from './condition.js';
import type { Expander } from './expand.js';
import { flatten, type Block, type Branch, type Conditional, type Directive } from './outline.js';
import type { StandardMacro } from './standard.js';
import type { State } from './state.js';
import { copyToken, type Token } from './token.js';

/** The truth of undecided conditions, by their text. */
export type Assumptions = ReadonlyMap<string, boolean>;

/** A branch that some build could take. */
export interface Choice {
  readonly conditional: Conditional;
  readonly branch: Branch;
  readonly needs: Assumptions;
  readonly taken: boolean;
}

/** `#ifdef A`, `#if defined(A)` and `#if !A` are all about the one unknown `A`. */
function unknownOf({ name, tokens }: Directive): { key: string; negated: boolean } {
  const text = tokens.map((token) => token.text).join(' ');
  const [, not, macro] = /^(?:\( )?(! )?(?:defined )?(?:\( )?(\w+)(?: \))*$/.exec(text) ?? [];
  return { key: macro ?? text, negated: name.endsWith('ndef') || not !== undefined };
}

/** An include guard or a default: `#ifndef N`, with `N` defined or declared inside. */
const providesItself = memoize((branch: Branch): boolean => {
  const { key, negated } = unknownOf(branch.head);
  const provides = (block: Exclude<Block, Conditional>): boolean =>
    block.kind === 'code'
      ? block.tokens.some(({ text }) => text === key)
      : block.name === 'define' && block.tokens[0]?.text === key;
  return negated && flatten(branch.blocks).some(provides);
});

const isError = ({ blocks }: Branch): boolean =>
  blocks.some((block) => block.kind === 'directive' && block.name === 'error');

export class Chooser {
  readonly choices: Choice[] = [];

  constructor(
    private readonly state: State,
    private readonly expander: Expander,
    private readonly standard: ReadonlyMap<string, StandardMacro>,
    private readonly knowsCppVersion: boolean,
  ) {}

  private isDefined(name: string): { holds: boolean; sure: boolean } {
    const { defined, tentative, standardHeaders } = this.state;
    const known = defined.get(name);
    if (known !== undefined) return { holds: known, sure: !tentative.get(name) };
    const holds = !!standardHeaders.get(this.standard.get(name)?.header ?? '');
    return { holds, sure: holds };
  }

  private test(branch: Branch): { holds: boolean; sure: boolean } {
    const { name, tokens } = branch.head;
    if (name === 'else') return { holds: true, sure: true };
    const doubtful = new Set<Token>();
    const resolved: Token[] = [];
    const resolve = (macro: Token, negated = false): void => {
      const { holds, sure } = this.isDefined(macro.text);
      const token = copyToken(macro, { kind: 'number', text: holds === negated ? '0' : '1' });
      resolved.push(token);
      // A guard decides itself, whatever led to its header.
      if (!sure && !providesItself(branch)) doubtful.add(token);
    };
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at] as Token;
      const bracket = tokens[at + 1]?.text === '(' ? 1 : 0;
      if (name.endsWith('def')) {
        resolve(token, name.endsWith('ndef'));
        break;
      } else if (token.text === 'defined') {
        resolve(tokens[at + 1 + bracket] ?? token);
        at += 1 + 2 * bracket;
      } else if (this.state.defined.get(token.text) === false) resolve(token);
      else resolved.push(token);
    }
    const isDoubtful = (token: Token): boolean =>
      doubtful.has(token) ||
      (token.from !== undefined &&
        (this.isTentative(token.from.use) || isDoubtful(token.from.use)));
    return evaluateCondition(this.expander.expand(resolved), isDoubtful);
  }

  /** Which C++ standard the compiler follows is not known either. */
  private isTentative({ text }: Token): boolean {
    return !!this.state.tentative.get(text) || (text === '__cplusplus' && !this.knowsCppVersion);
  }

  /** Where the file has since changed a macro, the same condition is another unknown. */
  private unknownAt(head: Directive): { key: string; negated: boolean } {
    const { key, negated } = unknownOf(head);
    const changed = head.tokens.find(({ text }) => this.state.defined.get(text) !== undefined);
    return { key: changed ? `${key} at ${changed.file.path}:${changed.line}` : key, negated };
  }

  /** Takes one branch, and notes each other that a build could take. */
  choose(conditional: Conditional, outer: Assumptions): Pick<Choice, 'branch' | 'needs'> {
    const options: (Pick<Choice, 'branch' | 'needs'> & { isLikely: boolean })[] = [];
    let needs = outer;
    for (const branch of conditional.branches) {
      const { holds, sure } = this.test(branch);
      if (sure && holds) {
        options.push({ branch, needs, isLikely: true });
        break;
      }
      if (sure) continue;
      const { key, negated } = this.unknownAt(branch.head);
      if (needs.get(key) !== negated) {
        const isLikely = (this.state.assumed.get(key) ?? holds !== negated) !== negated;
        options.push({ branch, needs: new Map(needs).set(key, !negated), isLikely });
        if (needs.has(key)) break;
      }
      needs = new Map(needs).set(key, negated);
    }
    const legal = options.filter(({ branch }) => !isError(branch));
    const viable = legal.length > 0 ? legal : options;
    const chosen = viable.find(({ isLikely }) => isLikely) ?? (viable[0] as (typeof viable)[0]);
    if (viable.length > 1) {
      for (const each of viable)
        this.choices.push({ ...each, conditional, taken: each === chosen });
    }
    return chosen;
  }
}
