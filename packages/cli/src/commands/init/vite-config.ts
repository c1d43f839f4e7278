import { existsSync, writeFileSync } from "node:fs";
import MagicString from "magic-string";
import ts from "typescript";
import { commandError } from "../../shared/base/errors.js";
import { openText } from "./text-file.js";

const CONFIG_NAMES = ["js", "mjs", "ts", "cjs", "mts", "cts"].map(
  (extension) => `vite.config.${extension}`,
);
const IMPORT_LINE = 'import inputln from "inputln/vite";';

/** The object that the file exports, by itself or through `defineConfig`. */
function configObject(node: ts.Node | undefined): ts.ObjectLiteralExpression | undefined {
  if (!node || ts.isObjectLiteralExpression(node)) return node;
  if (ts.isCallExpression(node)) {
    return node.expression.getText() === "defineConfig"
      ? configObject(node.arguments[0])
      : undefined;
  }
  if (ts.isArrowFunction(node)) return configObject(node.body);
  const isWrapper =
    ts.isExportAssignment(node) ||
    ts.isParenthesizedExpression(node) ||
    ts.isSatisfiesExpression(node);
  return isWrapper ? configObject(node.expression) : undefined;
}

/** The source with the plugin added, or `undefined` if it is not obvious where that goes. */
function withPlugin(path: string, source: string): string | undefined {
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  const object = configObject(file.statements.find(ts.isExportAssignment));
  if (!object || object.properties.some(ts.isSpreadAssignment)) return undefined;
  const plugins = object.properties.find(({ name }) =>
    /^["']?plugins["']?$/.test(name?.getText() ?? ""),
  );
  const list = plugins && ts.isPropertyAssignment(plugins) ? plugins.initializer : undefined;

  const text = new MagicString(source);
  const lineEnd = source.includes("\r\n") ? "\r\n" : "\n";
  if (!plugins) text.appendLeft(object.getStart() + 1, `${lineEnd}  plugins: [inputln()],`);
  else if (!list || !ts.isArrayLiteralExpression(list)) return undefined;
  else text.appendLeft(list.getStart() + 1, list.elements.length > 0 ? "inputln(), " : "inputln()");
  return text.appendLeft(file.statements[0]?.getStart() ?? 0, IMPORT_LINE + lineEnd).toString();
}

/** Adds the plugin to Vite's configuration, which is made if there is none. */
export function addVitePlugin(): string[] {
  const path = CONFIG_NAMES.find((name) => existsSync(name));
  if (path === undefined) {
    writeFileSync(
      "vite.config.mjs",
      `${IMPORT_LINE}\n\nexport default { plugins: [inputln()] };\n`,
    );
    return ["vite.config.mjs: created, with the plugin inputln/vite"];
  }
  const { text: source = "", save } = openText(path);
  if (source.includes("inputln/vite")) return [];
  const text = withPlugin(path, source);
  if (text === undefined) {
    throw commandError(
      `Vite builds this project. In ${path}, write ${IMPORT_LINE} and add inputln() to the plugins. Nothing was changed.`,
    );
  }
  save(text);
  return [`${path}: added the plugin inputln/vite`];
}
