import { installedVersion } from "#transformer";
import { setBuildScript } from "./build-script.js";
import { JsonFile } from "./json-file.js";
import {
  addPackages,
  findDependency,
  majorOf,
  typescriptVersion,
  type Manifest,
} from "./manifest.js";
import { detectPackageManager, runInstall } from "./package-manager.js";
import { chooseToolchain, adviceWithoutTransformers, type Toolchain } from "./toolchain.js";
import {
  addPlugins,
  EDITOR_PLUGIN,
  emitsJavaScript,
  openTsconfigs,
  TRANSFORMER_PLUGIN,
  type Tsconfig,
} from "./tsconfigs.js";
import { addVitePlugin } from "./vite-config.js";

const BUNDLER_ADVICE =
  "inputln/esbuild, inputln/rollup or inputln/webpack to your bundler, or use inputln run.";
const EDITOR_ADVICE = "For marker errors in the editor, have it use the workspace's TypeScript.";

function saveAndReport(changes: readonly string[], files: readonly JsonFile<unknown>[]): void {
  for (const file of files) file.save();
  console.log(changes.length > 0 ? changes.join("\n") : "Already set up: nothing was changed.");
}

/** In a Vite project TypeScript only checks, so its version matters to the editor alone. */
function initForVite(tsconfigs: readonly Tsconfig[], hasEditorPlugins: boolean): void {
  const edited = hasEditorPlugins ? tsconfigs : [];
  const changes = [
    ...addVitePlugin(),
    ...edited.flatMap((each) => addPlugins(each, [EDITOR_PLUGIN])),
  ];
  saveAndReport(
    changes,
    edited.map(({ file }) => file),
  );
  console.log("Vite now expands markers, in its builds and in its dev server.");
  if (hasEditorPlugins) console.log(EDITOR_ADVICE);
}

function isInstalled(packages: Toolchain["packages"]): boolean {
  return Object.entries(packages).every(([name, wanted]) => {
    const found = installedVersion(name, process.cwd());
    return name.startsWith("@types/") ? found !== undefined : majorOf(found) === majorOf(wanted);
  });
}

export async function init({ install }: { readonly install: boolean }): Promise<void> {
  const manifest = new JsonFile<Manifest>("package.json", { private: true });
  const { tsconfigs, hasReferences } = openTsconfigs();
  const version = typescriptVersion(manifest, process.cwd());
  const toolchain = chooseToolchain(majorOf(version), process.versions.node);
  const isBuiltByTsc = tsconfigs.some(emitsJavaScript);
  if (!isBuiltByTsc && findDependency(manifest, "vite")) {
    initForVite(tsconfigs, toolchain !== undefined);
    return;
  }
  if (!toolchain) {
    console.log(adviceWithoutTransformers(version ?? ""));
    return;
  }

  const files = [manifest, ...tsconfigs.map(({ file }) => file)];
  const isNew = tsconfigs.some(({ file }) => !file.existed);
  const packages = {
    ...toolchain.packages,
    ...(isNew && { "@types/node": `^${parseInt(process.versions.node)}` }),
  };
  const build = setBuildScript(manifest, toolchain.command, hasReferences);
  const changes = [
    ...files.filter(({ existed }) => !existed).map(({ path }) => `${path}: created`),
    ...tsconfigs.flatMap((each) => addPlugins(each, [TRANSFORMER_PLUGIN, EDITOR_PLUGIN])),
    ...addPackages(manifest, packages),
    ...build.changes,
  ];
  saveAndReport(changes, files);
  if (toolchain.warning) console.log(toolchain.warning);

  const manager = await detectPackageManager();
  if (!isInstalled(packages)) {
    if (install) runInstall(manager);
    else console.log(`Next: ${manager.install.join(" && ")}`);
  }
  if (isBuiltByTsc && build.expandsMarkers) console.log(`Build with: ${manager.name} run build`);
  else if (isBuiltByTsc) {
    console.log(
      `The build script runs no tsc, so it expands nothing yet. Have it run ${toolchain.command}, add ${BUNDLER_ADVICE}`,
    );
  } else console.log(`TypeScript emits nothing here, so it expands nothing. Add ${BUNDLER_ADVICE}`);
  console.log(EDITOR_ADVICE);
}
