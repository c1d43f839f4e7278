// The layout of what the runtimes in one process share. reader/other-releases.ts says how it may change.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../support/project.mjs";
import { declarationsOf, nodesOf, programOf } from "./declarations.mjs";

const SOURCES = join(ROOT, "packages/runtime/src");

/** Errors and parsers go from one copy of the runtime to another too. */
const PASSED = ["Problem", "ParserImpl"];

function symbolsIn(checker, type) {
  const symbol = type.aliasSymbol ?? type.symbol;
  const isAnonymous = type.objectFlags & ts.ObjectFlags.Anonymous && !type.aliasSymbol;
  const parts = isAnonymous
    ? type.getProperties().map((each) => checker.getTypeOfSymbol(each))
    : (type.types ?? type.typeArguments ?? []);
  return [
    ...(symbol && !isAnonymous ? [symbol] : []),
    ...parts.flatMap((part) => symbolsIn(checker, part)),
  ];
}

function layout() {
  const paths = readdirSync(SOURCES, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => join(SOURCES, name));
  const program = programOf(paths);
  const checker = program.getTypeChecker();
  const nodes = paths.flatMap((path) => nodesOf(program.getSourceFile(path)));
  const values = nodes
    .filter((node) => ts.isCallExpression(node) && node.expression.escapedText === "shared")
    .map((call) => [call.arguments[0].text, checker.getTypeAtLocation(call)]);
  const passed = nodes.filter(
    (node) => ts.isInterfaceDeclaration(node) && PASSED.includes(node.name.text),
  );
  const symbols = [
    ...values.flatMap(([, type]) => symbolsIn(checker, type)),
    ...passed.map(({ name }) => checker.getSymbolAtLocation(name)),
  ];
  return [
    ...values
      .map(
        ([key, type]) =>
          `${key}: ${checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)}`,
      )
      .sort(),
    "",
    ...declarationsOf(checker, symbols),
    "",
  ].join("\n");
}

test("the shared state has the layout of its number; for a new one, see reader/other-releases.ts", async () => {
  const source = readFileSync(join(SOURCES, "reader/other-releases.ts"), "utf8");
  const [, number] = /const LAYOUT = (\d+)/.exec(source);
  await expect(layout()).toMatchFileSnapshot(`layout-${number}.snap`);
});
