// Finds the code that needs a file of its own, and so cannot keep its meaning in a bundle.
import { isBuiltin } from "node:module";
import ts from "typescript";
import type { CompiledModule } from "../../shared/modules/module.js";
import {
  declaresAtTopLevel,
  nodesOf,
  parseJavaScript,
  moduleRequestsIn,
} from "../../shared/compile/syntax-queries.js";
import { errorAt } from "../../shared/compile/diagnostics.js";
import { findUnexpandedMarker } from "./runtime-uses.js";

const CANNOT_BUNDLE_CODE = 20200;

const OWN_PATH = /__filename|import\.meta\.(url|filename)/;

function moduleRequestErrors(module: CompiledModule, file: ts.SourceFile): ts.Diagnostic[] {
  const emitted = new Set(
    moduleRequestsIn(parseJavaScript(module.code)).map(({ specifier }) => specifier),
  );
  return moduleRequestsIn(file).flatMap(({ node, specifier, isDynamic }) => {
    const refuse = (message: string): ts.Diagnostic[] => [
      errorAt(node, CANNOT_BUNDLE_CODE, message),
    ];
    if (specifier === undefined) {
      return refuse(
        "A bundle cannot load a module whose name is computed. Write it as a string literal.",
      );
    }
    if (isBuiltin(specifier) || !emitted.has(specifier)) return [];
    if (ts.isCallExpression(node) && !isDynamic && declaresAtTopLevel(file, "require")) {
      return refuse(
        `This require is the file's own, and would look for "${specifier}" beside the bundle. Import it.`,
      );
    }
    const isOptional = ts.findAncestor(node, ts.isTryStatement) !== undefined;
    return module.links[specifier] || isOptional
      ? []
      : refuse(`"${specifier}" does not lead to a module that can be bundled.`);
  });
}

function fileUseMessage(node: ts.Node, isEntry: boolean): string | undefined {
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return undefined;
  const callee = node.expression.getText();
  const argument = node.arguments?.[0]?.getText() ?? "";
  if (callee === "require.resolve" || callee === "import.meta.resolve") {
    return `In a bundle, modules have no files for ${callee} to find. Import what is needed.`;
  }
  if (!/(^|\.)(Worker|fork)$/.test(callee)) return undefined;
  const isOtherFile = /\.[cm]?[jt]sx?["'`]/.test(argument) || (!isEntry && OWN_PATH.test(argument));
  return isOtherFile
    ? "A bundle is one file, so only the entry can be started again, by its own __filename or import.meta.url."
    : undefined;
}

export function unexpandedMarkerError(marker: string, node: ts.Node): ts.Diagnostic {
  return errorAt(
    node,
    CANNOT_BUNDLE_CODE,
    `${marker} is not expanded here. A marker must be imported with "import", in a file that is compiled with its types.`,
  );
}

/** The first use of a name in a file, or failing that the file's start. */
export function firstUseOf(name: string, file: ts.SourceFile): ts.Node {
  const uses = nodesOf(file).filter((node) => ts.isIdentifier(node) && node.text === name);
  return (
    uses.find(
      ({ parent }) => ts.isCallExpression(parent) || ts.isPropertyAccessExpression(parent),
    ) ??
    uses[0] ??
    file
  );
}

export function findUnbundlable(
  module: CompiledModule,
  file: ts.SourceFile,
  isEntry: boolean,
): ts.Diagnostic[] {
  const marker = findUnexpandedMarker(module.code);
  return [
    ...moduleRequestErrors(module, file),
    ...nodesOf(file).flatMap((node) => {
      const message = fileUseMessage(node, isEntry);
      return message === undefined ? [] : [errorAt(node, CANNOT_BUNDLE_CODE, message)];
    }),
    ...(marker === undefined ? [] : [unexpandedMarkerError(marker, firstUseOf(marker, file))]),
  ];
}
