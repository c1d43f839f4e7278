// Unless it only transpiles, ts-loader type-checks the project against the text that it is given,
// and writes declarations from that text. So it must get the source as written, and is given our
// transformer to expand it.
import { resolve } from "node:path";
import ts from "typescript";
import { formatDiagnostics } from "../../diagnostics/diagnostic.js";
import { createMarkerTransformer } from "../transformer.js";

type GetTransformers = (
  program: ts.Program,
  getProgram: () => ts.Program,
) => ts.CustomTransformers | undefined;

interface TsLoaderOptions {
  readonly transpileOnly?: boolean;
  readonly happyPackMode?: boolean;
  /** The function, or the path of a module that exports it. */
  readonly getCustomTransformers?: GetTransformers | string;
}

export interface Loader {
  readonly loader?: string;
  readonly options?: TsLoaderOptions | string | null;
}

/** The entries for ts-loader that already have our transformer. */
const patchedLoaders = new WeakSet();

/**
 * The formatted errors of each file that has any, by its path. `after-ts-loader.ts` throws them:
 * ts-loader also emits outside a loader's run, where an exception would end webpack.
 */
export const markerErrors = new Map<string, string>();

/** Our transformer, which stores its errors in `markerErrors` and does not throw. */
function createRecordingTransformer(
  getProgram: () => ts.Program,
): ts.TransformerFactory<ts.SourceFile> {
  const diagnostics: ts.Diagnostic[] = [];
  const factory = createMarkerTransformer(() => getProgram().getTypeChecker(), {
    addDiagnostic: (each) => diagnostics.push(each),
  });
  return (context) => (file) => {
    const expanded = factory(context)(file);
    const path = resolve(file.fileName);
    if (diagnostics.length > 0) {
      markerErrors.set(path, formatDiagnostics(ts, diagnostics.splice(0)));
    } else markerErrors.delete(path);
    return expanded;
  };
}

function withMarkerTransformer(
  userOption: TsLoaderOptions["getCustomTransformers"],
): GetTransformers {
  const get: GetTransformers = (program, getProgram) => {
    const getUserTransformers =
      // eslint-disable-next-line @typescript-eslint/no-require-imports
      typeof userOption === "string" ? (require(userOption) as GetTransformers) : userOption;
    const userTransformers = getUserTransformers?.(program, getProgram);
    return {
      ...userTransformers,
      before: [createRecordingTransformer(getProgram), ...(userTransformers?.before ?? [])],
    };
  };
  // ts-loader tells sets of options apart by their text, so that text includes the user's function.
  return Object.assign(get, { toString: () => `inputln ${String(userOption)}` });
}

/** The loader's options if it is a ts-loader that checks types, or else `undefined`. */
function typeCheckingOptionsOf({ loader = "", options }: Loader): TsLoaderOptions | undefined {
  if (!/[\\/]ts-loader[\\/]index\.js$/.test(loader) || typeof options === "string") {
    return undefined;
  }
  return options?.transpileOnly || options?.happyPackMode ? undefined : (options ?? {});
}

/**
 * Gives our transformer to each ts-loader that checks types. If there is one, our expanding loader
 * is replaced with one that runs after it.
 */
export function patchTsLoader(loaders: Loader[], ourLoaderPath: string): void {
  for (const [index, each] of loaders.entries()) {
    const options = patchedLoaders.has(each) ? undefined : typeCheckingOptionsOf(each);
    if (!options) continue;
    const getCustomTransformers = withMarkerTransformer(options.getCustomTransformers);
    patchedLoaders.add(
      (loaders[index] = { ...each, options: { ...options, getCustomTransformers } }),
    );
  }
  const index = loaders.findIndex(({ loader }) => loader === ourLoaderPath);
  if (index < 0 || !loaders.some((each) => patchedLoaders.has(each))) return;
  const [ours] = loaders.splice(index, 1);
  loaders.unshift({ ...ours, loader: require.resolve("./after-ts-loader.js") });
}
