import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Node, Project, SyntaxKind } from 'ts-morph';

const tidy = (text) =>
  text
    .replace(/\/\*\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/^(export |declare )+|;$/g, '')
    .trim();

/**
 * One line for each export of a built package, and for each member of it. Types that only a signature names are
 * included, and an alias of primitives is spelled out, so that giving a field another such alias changes nothing.
 */
export function publicTypes(folder) {
  const project = new Project({ compilerOptions: { strict: true, types: [] } });
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const lines = Object.keys(exports).map((entry) => `entry ${entry}`);
  const declarations = new Set();
  for (const [entry, { types }] of Object.entries(exports)) {
    if (!types) continue;
    const file = project.addSourceFileAtPath(join(folder, types));
    for (const [name, found] of file.getExportedDeclarations()) {
      lines.push(`export ${name} from ${entry}`);
      for (const declaration of found) declarations.add(declaration);
    }
  }

  function spell(node) {
    let text = tidy(node.getText());
    for (const reference of node.getDescendantsOfKind(SyntaxKind.TypeReference)) {
      const symbol = reference.getTypeName().getSymbol();
      const [target] = (symbol?.getAliasedSymbol() ?? symbol)?.getDeclarations() ?? [];
      if (!target || target.getSourceFile().isInNodeModules() || Node.isTypeParameterDeclaration(target)) continue;
      const alias = Node.isTypeAliasDeclaration(target) && target.getTypeNode().getText();
      if (/^(number|string|null| \| )+$/.test(alias)) {
        text = text.replace(new RegExp(`\\b${target.getName()}\\b`), alias);
      } else {
        declarations.add(target);
      }
    }
    return text;
  }

  for (const declaration of declarations) {
    if (!Node.isInterfaceDeclaration(declaration) && !Node.isClassDeclaration(declaration)) {
      lines.push(spell(declaration));
      continue;
    }
    const name = declaration.getName();
    for (const clause of declaration.getHeritageClauses()) lines.push(`${name} ${tidy(clause.getText())}`);
    for (const member of declaration.getMembers()) lines.push(`${name}: ${spell(member)}`);
  }
  return lines;
}
