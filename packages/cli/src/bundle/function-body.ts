// A judge may run the bundle as a script or as a module, so it can have no import or export.
import MagicString from "magic-string";
import ts from "typescript";
import { Scope, walk } from "#transformer";
import { hasTopLevelAwait, RUNTIME_MODULES } from "../linking.js";

export interface Body {
  readonly text: string;
  /** The name through which the text reaches the runtime and Node's modules. */
  readonly parameter: string;
  readonly isAsync: boolean;
  /** As the members of an object literal. */
  readonly exports: readonly string[];
  /** The names that it uses of each of the runtime's entries. */
  readonly runtimeImports: ReadonlyMap<string, ReadonlySet<string> | "all">;
}

function pair(key: ts.Node | undefined, value: ts.Node): string {
  return key && key.getText() !== value.getText()
    ? `${key.getText()}: ${value.getText()}`
    : value.getText();
}

/** Turns a module that esbuild has linked into the body of a function. */
export function toFunctionBody(code: string): Body {
  const file = ts.createSourceFile(
    "linked.js",
    code.replace(/^#!.*\n/, ""),
    ts.ScriptTarget.Latest,
    true,
  );
  const text = new MagicString(file.text);
  const nodes: ts.Node[] = [];
  walk(file, (node) => nodes.push(node));
  const identifiers = nodes.filter(ts.isIdentifier);
  const parameter = new Scope(identifiers.map((each) => each.text)).fresh("runtime");
  const runtimeImports = new Map<string, Set<string> | "all">();
  const exports: string[] = [];

  /** The expression for a module, of which `names` are used. */
  function moduleValue(specifier: string, names: readonly string[] | "all"): string {
    const runtime = RUNTIME_MODULES.exec(specifier);
    // Node 15 cannot require a name that starts with "node:".
    if (!runtime) {
      return `${parameter}.builtin(${JSON.stringify(specifier.replace(/^node:(?!test|sqlite)/, ""))})`;
    }
    const entry = runtime[1] ?? "index";
    const known = runtimeImports.get(entry) ?? [];
    runtimeImports.set(
      entry,
      known === "all" || names === "all" ? "all" : new Set([...known, ...names]),
    );
    return parameter;
  }

  function membersUsed(namespace: ts.Identifier): string[] | "all" {
    const uses = identifiers
      .filter((each) => each.text === namespace.text && each !== namespace)
      .map(({ parent }) => parent);
    const isMember = (use: ts.Node): use is ts.PropertyAccessExpression =>
      ts.isPropertyAccessExpression(use) && use.name.text !== namespace.text;
    return uses.every(isMember) ? uses.map(({ name }) => name.text) : "all";
  }

  /** The imported name or, for the parsers, each member of it that is used, as in `p.int`. */
  function namesUsed({ name, propertyName = name }: ts.ImportSpecifier): string[] {
    const members = propertyName.text === "p" ? membersUsed(name) : "all";
    return members === "all" ? [propertyName.text] : members.map((member) => `p.${member}`);
  }

  function declarations(
    specifier: string,
    { name, namedBindings: bindings }: Partial<ts.ImportClause> = {},
  ): string[] {
    const wholes = [
      name,
      bindings && ts.isNamespaceImport(bindings) ? bindings.name : undefined,
    ].flatMap((each) => each ?? []);
    const named = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
    const lines = wholes.map(
      (whole) => `const ${whole.text} = ${moduleValue(specifier, membersUsed(whole))};`,
    );
    if (named.length === 0) return lines;
    const value = moduleValue(specifier, named.flatMap(namesUsed));
    return [
      ...lines,
      `const { ${named.map((each) => pair(each.propertyName, each.name)).join(", ")} } = ${value};`,
    ];
  }

  for (const node of nodes) {
    if (ts.isImportDeclaration(node) && ts.isStringLiteral(node.moduleSpecifier)) {
      text.update(
        node.getStart(),
        node.end,
        declarations(node.moduleSpecifier.text, node.importClause).join("\n"),
      );
    } else if (ts.isExportDeclaration(node)) {
      const { exportClause } = node;
      if (exportClause && ts.isNamedExports(exportClause)) {
        exports.push(
          ...exportClause.elements.map((each) => pair(each.name, each.propertyName ?? each.name)),
        );
      }
      text.remove(node.getStart(), node.end);
    } else if (ts.isExportAssignment(node)) {
      text.remove(node.getStart(), node.expression.getStart());
    } else if (
      ts.isCallExpression(node) &&
      ts.isIdentifier(node.expression) &&
      node.expression.text === "__require"
    ) {
      const [specifier] = node.arguments;
      if (specifier && ts.isStringLiteral(specifier)) {
        text.update(node.getStart(), node.end, moduleValue(specifier.text, "all"));
      }
    }
  }
  return {
    text: text.toString().trim(),
    parameter,
    isAsync: hasTopLevelAwait(file),
    exports,
    runtimeImports,
  };
}
