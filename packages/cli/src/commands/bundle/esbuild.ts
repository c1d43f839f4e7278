import * as esbuild from "esbuild";
import { CommandError } from "../../shared/base/errors.js";

/**
 * Bundles code that is JavaScript already: the runtime, or packages. The user's own code never goes
 * through esbuild.
 */
export async function bundleWithEsbuild(
  options: esbuild.BuildOptions,
): Promise<{ code: string; inputs: string[] }> {
  try {
    const { outputFiles, metafile, warnings } = await esbuild.build({
      absWorkingDir: process.cwd(),
      bundle: true,
      platform: "node",
      // The oldest Node that a judge runs.
      target: "node15.8",
      supported: { "optional-chain": true, "regexp-unicode-property-escapes": true },
      legalComments: "inline",
      logLevel: "silent",
      ...options,
      write: false,
      metafile: true,
    });
    for (const warning of await esbuild.formatMessages(warnings, { kind: "warning" })) {
      console.error(warning.trimEnd());
    }
    return { code: outputFiles[0]?.text ?? "", inputs: Object.keys(metafile.inputs) };
  } catch (error) {
    const { errors } = error as Partial<esbuild.BuildFailure>;
    if (!errors) throw error;
    throw new CommandError(
      (await esbuild.formatMessages(errors, { kind: "error" })).join("").trimEnd(),
    );
  }
}
