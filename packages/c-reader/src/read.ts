import { applyDirectives } from './directives.js';
import { Findings } from './findings.js';
import { tokenize } from './lexer.js';
import type { CSource } from './model.js';
import { JoinedText } from './splices.js';
import { StructureReader, type Locate } from './structure.js';
import { resolveType } from './types.js';

/** The numeric constants of C or C++ source, and the names they are given. Never throws. */
export function readC(source: string): CSource {
  const joined = new JoinedText(source);
  const locate: Locate = (first, last) => ({
    line: joined.lineAt(joined.originalOffset(last.start)),
    start: joined.originalOffset(first.start),
    end: joined.originalOffset(last.start + last.text.length - 1) + 1,
  });
  const { code, macros } = applyDirectives(tokenize(joined.text));
  const findings = new Findings();

  for (const { name, takesArguments, body } of macros) {
    if (takesArguments || body.some((token) => token.kind !== 'name')) continue;
    const words = body.map((token) => token.text);
    const type = resolveType(words, findings.aliases);
    if (type) findings.aliases.add(name, type);
  }
  new StructureReader(code, findings, locate).read();
  for (const { name, takesArguments, body } of macros) {
    new StructureReader(body, findings, locate, takesArguments ? undefined : name).read();
  }

  const { constants, definitions, assigned, narrowed } = findings;
  for (const definition of definitions) {
    definition.fixed &&= !assigned.has(definition.name);
    // A port may fairly round such a constant where it defines it.
    if (!definition.isTable && narrowed.has(definition.name)) {
      definition.entries[0]?.conversions.push('unknown');
    }
  }
  return { constants: constants.sort((a, b) => a.start - b.start), definitions };
}
