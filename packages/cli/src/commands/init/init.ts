import { installedVersion } from "#transformer";
import { setBuildScript } from "./build-script.js";
import { JsonFile } from "./json-file.js";
import { addPackages, declared, majorOf, typescriptVersion, type Manifest } from "./manifest.js";
import { packageManager, runInstall } from "./package-manager.js";
import { chooseToolchain, routesWithoutTransformers, type Toolchain } from "./toolchain.js";
import {
  addPlugins,
  EDITOR,
  emits,
  openTsconfigs,
  TRANSFORMER,
  type Tsconfig,
} from "./tsconfigs.js";
import { addVitePlugin } from "./vite-config.js";

const OTHER_WAYS =
  "inputln/esbuild, inputln/rollup or inputln/webpack to your bundler, or use inputln run.";
const EDITOR_ADVICE = "For marker errors in the editor, have it use the workspace's TypeScript.";

function finish(changes: readonly string[], files: readonly JsonFile<unknown>[]): void {
  for (const file of files) file.save();
  console.log(changes.length > 0 ? changes.join("\n") : "Already set up: nothing was changed.");
}

/** There TypeScript only checks, so its version matters to the editor alone. */
function initForVite(tsconfigs: readonly Tsconfig[], hasEditorPlugins: boolean): void {
  const edited = hasEditorPlugins ? tsconfigs : [];
  const changes = [...addVitePlugin(), ...edited.flatMap((each) => addPlugins(each, [EDITOR]))];
  finish(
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
  const isBuiltByTsc = tsconfigs.some(emits);
  if (!isBuiltByTsc && declared(manifest, "vite")) {
    initForVite(tsconfigs, toolchain !== undefined);
    return;
  }
  if (!toolchain) {
    console.log(routesWithoutTransformers(version ?? ""));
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
    ...tsconfigs.flatMap((each) => addPlugins(each, [TRANSFORMER, EDITOR])),
    ...addPackages(manifest, packages),
    ...build.changes,
  ];
  finish(changes, files);
  if (toolchain.warning) console.log(toolchain.warning);

  const manager = await packageManager();
  if (!isInstalled(packages)) {
    if (install) runInstall(manager);
    else console.log(`Next: ${manager.install.join(" && ")}`);
  }
  if (isBuiltByTsc && build.expands) console.log(`Build with: ${manager.name} run build`);
  else if (isBuiltByTsc) {
    console.log(
      `The build script runs no tsc, so it expands nothing yet. Have it run ${toolchain.command}, add ${OTHER_WAYS}`,
    );
  } else console.log(`TypeScript emits nothing here, so it expands nothing. Add ${OTHER_WAYS}`);
  console.log(EDITOR_ADVICE);
}
