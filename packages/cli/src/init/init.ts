import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { installedVersion, readConfig } from "#transformer";
import { badInput } from "../failure.js";
import { orFailure } from "../projects.js";
import { isObject, JsonFile } from "./json-file.js";
import { chooseToolchain, routesWithoutTransformers, type Toolchain } from "./toolchain.js";

type Table = Partial<Record<string, string>>;

interface Manifest {
  readonly private?: boolean;
  readonly scripts?: Table;
  readonly dependencies?: Table;
  readonly devDependencies?: Table;
}

interface TsConfig {
  readonly compilerOptions?: {
    readonly plugins?: readonly Table[];
    readonly [option: string]: unknown;
  };
}

const PLUGINS: readonly Table[] = [{ transform: "inputln/transformer" }, { name: "inputln" }];

const NEW_TSCONFIG: TsConfig = {
  compilerOptions: {
    strict: true,
    target: "es2022",
    module: "nodenext",
    types: ["node"],
    rootDir: ".",
    outDir: "dist",
    sourceMap: true,
    skipLibCheck: true,
  },
};

function majorOf(version: string | undefined): number | undefined {
  const digits = version === undefined ? undefined : /\d+/.exec(version)?.[0];
  return digits === undefined ? undefined : Number(digits);
}

function declared(
  manifest: JsonFile<Manifest>,
  name: string,
): { table: string; range: string } | undefined {
  const table = (["devDependencies", "dependencies"] as const).find(
    (each) => manifest.value[each]?.[name] !== undefined,
  );
  return table && { table, range: manifest.value[table]?.[name] ?? "" };
}

/** The TypeScript that the project has chosen, if it has. */
function typescriptVersion(manifest: JsonFile<Manifest>, directory: string): string | undefined {
  const range = declared(manifest, "typescript")?.range;
  const installed = installedVersion("typescript", directory);
  if (range === undefined) {
    // Undeclared, one below 7 may be only the one that inputln brought along.
    const isChosen =
      (majorOf(installed) ?? 0) >= 7 || installedVersion("ts-patch", directory) !== undefined;
    return isChosen ? installed : undefined;
  }
  const fixesMajor = /^[~^=]?\d[^|]*$/.test(range);
  if (fixesMajor && majorOf(installed) !== majorOf(range)) return range;
  // An open range, such as "latest", installs the newest.
  return installed ?? "7";
}

function addPlugins(tsconfig: JsonFile<TsConfig>): string[] {
  const { compilerOptions = {} } = tsconfig.value;
  if (!isObject(compilerOptions) || !Array.isArray(compilerOptions.plugins ?? [])) {
    throw badInput(
      'tsconfig.json must have an object as "compilerOptions", and a list as its "plugins". Nothing was changed.',
    );
  }
  // A list of its own hides the one that the file inherits, so that one is carried over.
  const effective = tsconfig.existed
    ? orFailure(() => readConfig(resolve(tsconfig.path))).options.plugins
    : undefined;
  const present = (effective ?? []) as unknown as readonly Table[];
  const missing = PLUGINS.filter(
    (plugin) =>
      !present.some((each) => Object.entries(plugin).every(([key, value]) => each[key] === value)),
  );
  if (missing.length === 0) return [];
  if (!compilerOptions.plugins) {
    tsconfig.set(["compilerOptions", "plugins"], [...present, ...missing]);
  } else for (const plugin of missing) tsconfig.set(["compilerOptions", "plugins", -1], plugin);
  return missing.map(
    (plugin) =>
      `tsconfig.json: added the ${plugin.name ? "editor " : ""}plugin ${Object.values(plugin).join()}`,
  );
}

function addPackages(manifest: JsonFile<Manifest>, packages: Toolchain["packages"]): string[] {
  return Object.entries(packages).flatMap(([name, range]) => {
    const present = declared(manifest, name);
    // Each ts-patch serves one major version of TypeScript.
    const isMismatched =
      name === "ts-patch" && (majorOf(present?.range) ?? majorOf(range)) !== majorOf(range);
    if (present && !isMismatched) return [];
    manifest.set([present?.table ?? "devDependencies", name], range);
    return [
      `package.json: ${present ? `changed ${name} from ${present.range} to` : `added ${name}`} ${range}`,
    ];
  });
}

function setBuildScript(manifest: JsonFile<Manifest>, command: string): string[] {
  const { build, prepare = "", postinstall = "" } = manifest.value.scripts ?? {};
  // Plain tsc ignores the plugin in silence, unless `ts-patch install` has patched it.
  if (`${prepare} ${postinstall}`.includes("ts-patch install") && build !== undefined) return [];
  const script = build?.replace(/(?<=^|[\s;&|])tsc(?=$|[\s;&|])/g, command) ?? command;
  if (script === build) return [];
  manifest.set(["scripts", "build"], script);
  return [`package.json: set the build script to "${script}"`];
}

function installCommand(): string {
  const locks = {
    "pnpm-lock.yaml": "pnpm",
    "yarn.lock": "yarn",
    "bun.lock": "bun",
    "bun.lockb": "bun",
  };
  return `${Object.entries(locks).find(([lock]) => existsSync(lock))?.[1] ?? "npm"} install`;
}

export function init({ install }: { readonly install: boolean }): void {
  const here = process.cwd();
  const manifest = new JsonFile<Manifest>("package.json", { private: true });
  const tsconfig = new JsonFile("tsconfig.json", NEW_TSCONFIG);

  const version = typescriptVersion(manifest, here);
  const toolchain = chooseToolchain(majorOf(version), process.versions.node);
  if (!toolchain) {
    console.log(routesWithoutTransformers(version ?? ""));
    return;
  }

  const packages = {
    ...toolchain.packages,
    ...(!tsconfig.existed && { "@types/node": `^${parseInt(process.versions.node)}` }),
  };
  const changes = [
    ...[manifest, tsconfig].filter(({ existed }) => !existed).map(({ path }) => `${path}: created`),
    ...addPlugins(tsconfig),
    ...addPackages(manifest, packages),
    ...setBuildScript(manifest, toolchain.command),
  ];
  tsconfig.save();
  manifest.save();
  console.log(changes.length > 0 ? changes.join("\n") : "Already set up: nothing was changed.");
  if (toolchain.warning) console.log(toolchain.warning);

  const isInstalled = Object.entries(packages).every(([name, wanted]) => {
    const found = installedVersion(name, here);
    return name.startsWith("@types/") ? found !== undefined : majorOf(found) === majorOf(wanted);
  });
  if (!isInstalled) {
    const command = installCommand();
    console.log(install ? `Running ${command}` : `Next: ${command}`);
    if (
      install &&
      spawnSync(command, { shell: true, stdio: ["ignore", "inherit", "inherit"] }).status !== 0
    ) {
      throw badInput(`${command} failed. The files are set up: run it again once that is mended.`);
    }
  }
  console.log(`Build with: npx ${toolchain.command}`);
  console.log("For marker errors in the editor, have it use the workspace's TypeScript.");
}
