// `inputln/transformer`: the plugin signatures of ts-patch and ttypescript.
import type ts from "typescript";
import { createIncrementalTransformer, type PluginExtras } from "../plugins/incremental.js";
import { createMarkerTransformer, type TransformerOptions } from "../plugins/transformer.js";

type Factory = ts.TransformerFactory<ts.SourceFile>;

/**
 * A `before` transformer for ts-loader, or for any host that has a program. A host that keeps its
 * transformers between builds must pass a function that gives the current program.
 */
export function createTransformer(
  program: ts.Program | (() => ts.Program | undefined) | undefined,
  options: TransformerOptions = {},
): Factory {
  return createMarkerTransformer(
    () => (typeof program === "function" ? program() : program)?.getTypeChecker(),
    options,
  );
}

/**
 * Whether the host prints added diagnostics. ttypescript, ts-node and `transpileModule` accept them
 * and never print them, so under those hosts the transformer throws instead.
 */
function showsDiagnostics(program: ts.Program, { ts, library }: PluginExtras): boolean {
  const isTtypescript = library === undefined && parseInt(ts?.version ?? "") < 5;
  const isTsNode = library === "typescript" && Symbol.for("ts-node.register.instance") in process;
  return !isTtypescript && !isTsNode && !program.getCompilerOptions().noResolve;
}

/** `{ "transform": "inputln/transformer" }` */
export default function plugin(
  program: ts.Program | undefined,
  _config?: unknown,
  extras: PluginExtras = {},
): Factory {
  if (!program) return createTransformer(program, { ts: extras.ts });
  return createIncrementalTransformer(
    program,
    showsDiagnostics(program, extras) ? extras : { ts: extras.ts },
  );
}

/** `{ "transform": "inputln/transformer", "type": "checker", "import": "checker" }` */
export function checker(typeChecker: ts.TypeChecker): Factory {
  return createMarkerTransformer(() => typeChecker, {});
}

/** `{ "transform": "inputln/transformer", "type": "raw", "import": "raw" }` */
export function raw(
  context: ts.TransformationContext,
  program: ts.Program | undefined,
): ts.Transformer<ts.SourceFile> {
  return createTransformer(program)(context);
}
