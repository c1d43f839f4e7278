// Unless it only transpiles, ts-loader checks all of a project against the text that it is given, and
// writes declarations from that. So it gets the text as written, and expands it with our transformer.
import { resolve } from "node:path";
import ts from "typescript";
import { formatDiagnostics } from "../../diagnostics/problem.js";
import { transformerFor } from "../transformer.js";

type GetTransformers = (
  program: ts.Program,
  getProgram: () => ts.Program,
) => ts.CustomTransformers | undefined;

interface Options {
  readonly transpileOnly?: boolean;
  readonly happyPackMode?: boolean;
  /** Or the path of a module that exports it. */
  readonly getCustomTransformers?: GetTransformers | string;
}

export interface Loader {
  readonly loader?: string;
  readonly options?: Options | string | null;
}

const made = new WeakSet();

/** By path. They are not thrown, since ts-loader also emits where an exception would end webpack. */
export const markerErrors = new Map<string, string>();

function noting(getProgram: () => ts.Program): ts.TransformerFactory<ts.SourceFile> {
  const found: ts.Diagnostic[] = [];
  const factory = transformerFor(() => getProgram().getTypeChecker(), {
    addDiagnostic: (each) => found.push(each),
  });
  return (context) => (file) => {
    const expanded = factory(context)(file);
    const path = resolve(file.fileName);
    if (found.length > 0) markerErrors.set(path, formatDiagnostics(ts, found.splice(0)));
    else markerErrors.delete(path);
    return expanded;
  };
}

function withOurs(own: Options["getCustomTransformers"]): GetTransformers {
  const get: GetTransformers = (program, getProgram) => {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const getTheirs = typeof own === "string" ? (require(own) as GetTransformers) : own;
    const theirs = getTheirs?.(program, getProgram);
    return { ...theirs, before: [noting(getProgram), ...(theirs?.before ?? [])] };
  };
  // ts-loader tells one set of options from another by their text.
  return Object.assign(get, { toString: () => `inputln ${String(own)}` });
}

function checkingOptions({ loader = "", options }: Loader): Options | undefined {
  if (!/[\\/]ts-loader[\\/]index\.js$/.test(loader) || typeof options === "string") {
    return undefined;
  }
  return options?.transpileOnly || options?.happyPackMode ? undefined : (options ?? {});
}

/** Gives such a ts-loader the transformer, and trades our loader at the path `own` for one after it. */
export function useTransformer(loaders: Loader[], own: string): void {
  for (const [index, each] of loaders.entries()) {
    const options = made.has(each) ? undefined : checkingOptions(each);
    if (!options) continue;
    const getCustomTransformers = withOurs(options.getCustomTransformers);
    made.add((loaders[index] = { ...each, options: { ...options, getCustomTransformers } }));
  }
  const index = loaders.findIndex(({ loader }) => loader === own);
  if (index < 0 || !loaders.some((each) => made.has(each))) return;
  const [ours] = loaders.splice(index, 1);
  loaders.unshift({ ...ours, loader: require.resolve("./after-ts-loader.js") });
}
