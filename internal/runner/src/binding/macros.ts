// A function-like macro has no types. Its parameters get those that its text asks for.
import {
  isFloating,
  isInteger,
  walk,
  type Description,
  type Expression,
  type Routine,
  type Signature,
} from '@realbits/description';

const callsOf = (name: string, routines: readonly Routine[]): Expression[][] => {
  const found: Expression[][] = [];
  for (const { expression } of routines.flatMap(({ statements }) => statements))
    walk(
      expression,
      (each) =>
        void (each.kind === 'call' && each.operator === name && found.push([...each.operands])),
    );
  return found;
};

/** Integers if it has only whole constants, and divides or works on bits. Otherwise doubles. */
function takesIntegers({ statements }: Routine): boolean {
  let [hasFraction, needsIntegers, divides] = [false, false, false];
  for (const { expression } of statements)
    walk(expression, (each) => {
      hasFraction ||= each.kind === 'call' || (each.kind === 'constant' && !isInteger(each.type));
      needsIntegers ||= each.kind === 'operator' && /^(?:[%&|^~]|<<|>>)$/.test(each.operator);
      divides ||= each.kind === 'operator' && each.operator === '/';
    });
  return needsIntegers || (divides && !hasFraction);
}

export function signatureOfMacro(
  macro: Routine & { signature: Signature },
  { routines }: Description,
): Signature {
  const [passed = []] = callsOf(macro.name, routines);
  const usual = takesIntegers(macro) ? 'int32_t' : 'double';
  const parameters = macro.parameters.map((name, at) => {
    const argument = passed[at];
    const type = argument && argument.kind === 'name' ? argument.type : undefined;
    return {
      name,
      type: {
        kind: 'number',
        name: type && (isInteger(type) || isFloating(type)) ? type : usual,
      } as const,
    };
  });
  return { ...macro.signature, parameters };
}
