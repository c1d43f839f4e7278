// `inputln/transformer`: the plugin signatures of ts-patch and ttypescript.
import type ts from "typescript";
import { transformerFor, type TransformerOptions } from "../hosts/transformer.js";

type Factory = ts.TransformerFactory<ts.SourceFile>;

/** A `before` transformer for ts-loader, or for any host that has a program. */
export function createTransformer(
  program: ts.Program | undefined,
  options: TransformerOptions = {},
): Factory {
  return transformerFor(() => program?.getTypeChecker(), options);
}

/** `{ "transform": "inputln/transformer" }` */
export default function plugin(
  program: ts.Program | undefined,
  _config?: unknown,
  extras: TransformerOptions = {},
): Factory {
  return createTransformer(program, extras);
}

/** `{ "transform": "inputln/transformer", "type": "checker", "import": "checker" }` */
export function checker(typeChecker: ts.TypeChecker): Factory {
  return transformerFor(() => typeChecker, {});
}

/** `{ "transform": "inputln/transformer", "type": "raw", "import": "raw" }` */
export function raw(
  context: ts.TransformationContext,
  program: ts.Program | undefined,
): ts.Transformer<ts.SourceFile> {
  return createTransformer(program)(context);
}
