import { groupBy } from '@realbits/utils';
import type * as TypeScript from 'typescript';
import type { Source } from '../places.js';

type Api = typeof TypeScript;
type Node = TypeScript.Node;

interface Names {
  readonly declared: Map<string, TypeScript.Identifier[]>;
  readonly written: Map<string, TypeScript.Identifier[]>;
}

const namesByFile = new WeakMap<TypeScript.SourceFile, Names>();

function declaresValue(ts: Api, name: TypeScript.Identifier): boolean {
  const { parent } = name;
  const isDeclaration =
    ts.isVariableDeclaration(parent) ||
    ts.isBindingElement(parent) ||
    ts.isParameter(parent) ||
    ts.isFunctionDeclaration(parent) ||
    ts.isFunctionExpression(parent) ||
    ts.isClassLike(parent) ||
    ts.isEnumDeclaration(parent) ||
    ts.isModuleDeclaration(parent) ||
    ts.isImportClause(parent) ||
    ts.isImportSpecifier(parent) ||
    ts.isNamespaceImport(parent) ||
    ts.isImportEqualsDeclaration(parent);
  return isDeclaration && parent.name === name;
}

function isWritten(ts: Api, name: TypeScript.Identifier): boolean {
  let target: Node = name;
  // Climbs out of a destructuring pattern, which parses as a literal.
  while (
    ts.isArrayLiteralExpression(target.parent) ||
    ts.isObjectLiteralExpression(target.parent) ||
    ts.isShorthandPropertyAssignment(target.parent) ||
    (ts.isPropertyAssignment(target.parent) && target.parent.initializer === target)
  ) {
    target = target.parent;
  }
  const { parent } = target;
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) {
    return parent.initializer === target;
  }
  return (
    ts.isBinaryExpression(parent) &&
    parent.left === target &&
    parent.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
    parent.operatorToken.kind <= ts.SyntaxKind.LastAssignment
  );
}

function namesOf(ts: Api, file: TypeScript.SourceFile): Names {
  const known = namesByFile.get(file);
  if (known) return known;
  const declared: TypeScript.Identifier[] = [];
  const written: TypeScript.Identifier[] = [];
  const pending: Node[] = [file];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!ts.isIdentifier(node)) node.forEachChild((child) => void pending.push(child));
    else if (declaresValue(ts, node)) declared.push(node);
    else if (isWritten(ts, node)) written.push(node);
  }
  const names = {
    declared: groupBy(declared, (name) => name.text),
    written: groupBy(written, (name) => name.text),
  };
  namesByFile.set(file, names);
  return names;
}

function scopeOf(ts: Api, name: TypeScript.Identifier): Node | undefined {
  const { parent } = name;
  if (ts.isFunctionExpression(parent) || ts.isClassExpression(parent)) return parent;
  const root = ts.isBindingElement(parent) ? ts.walkUpBindingElementsAndPatterns(parent) : parent;
  const hoisted =
    ts.isVariableDeclarationList(root.parent) && !(root.parent.flags & ts.NodeFlags.BlockScoped);
  return ts.findAncestor(
    root.parent,
    (node) =>
      ts.isFunctionLike(node) ||
      ts.isSourceFile(node) ||
      ts.isModuleBlock(node) ||
      ts.isClassStaticBlockDeclaration(node) ||
      (!hoisted &&
        (ts.isBlock(node) ||
          ts.isCaseBlock(node) ||
          ts.isCatchClause(node) ||
          ts.isIterationStatement(node, false))),
  );
}

function initialiserOf(ts: Api, declaration: Node): Source<Node> | undefined {
  if (ts.isVariableDeclaration(declaration)) {
    return declaration.initializer && { node: declaration.initializer };
  }
  if (!ts.isBindingElement(declaration) || declaration.dotDotDotToken) return undefined;
  const pattern = declaration.parent;
  const key = declaration.propertyName ?? declaration.name;
  const node = ts.isVariableDeclaration(pattern.parent) && pattern.parent.initializer;
  const isNamed = ts.isIdentifier(key) || ts.isStringLiteral(key);
  if (!node || !isNamed || !ts.isObjectBindingPattern(pattern)) return undefined;
  return { node, property: key.text };
}

/** Resolves a name by syntax alone, because the VS Code extension has no type checker. */
export function bindingOf(
  ts: Api,
  identifier: TypeScript.Identifier,
): Source<Node> | 'global' | undefined {
  const { declared, written } = namesOf(ts, identifier.getSourceFile());
  const byScope = groupBy(declared.get(identifier.text) ?? [], (name) => scopeOf(ts, name));
  const scopeSeenFrom = (use: Node): Node | undefined =>
    ts.findAncestor(use, (node) => byScope.has(node));

  const scope = scopeSeenFrom(identifier);
  if (!scope) return 'global';
  const [declaration, redeclaration] = byScope.get(scope) ?? [];
  const reassigned = written.get(identifier.text)?.some((use) => scopeSeenFrom(use) === scope);
  if (!declaration || redeclaration || reassigned) return undefined;
  return initialiserOf(ts, declaration.parent);
}
