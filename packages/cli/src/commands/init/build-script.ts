import type { JsonFile } from "./json-file.js";
import type { Manifest, Table } from "./manifest.js";

function invocations(command: string): RegExp {
  return new RegExp(`(?<=^|[\\s;&|("']|\\.bin/)${command}(?=$|[\\s;&|)"'])`, "g");
}

/** `build`, and the scripts that it may run: by name, by a pattern such as `build:*`, or as a hook. */
function scriptsOfBuild(scripts: Table): string[] {
  const found = new Set(["build"]);
  for (const name of found) {
    const words = (scripts[name] ?? "")
      .split(/[\s;&|()"']+/)
      .map((word) => word.replace(/^npm:/, ""));
    const isNamed = (other: string): boolean =>
      words.some(
        (word) =>
          word === other || (/.\*$/.test(word) && other.startsWith(word.replace(/\*+$/, ""))),
      );
    for (const other of Object.keys(scripts)) {
      if (isNamed(other) || [`pre${name}`, `post${name}`].includes(other)) found.add(other);
    }
  }
  return [...found];
}

/** Makes the build use `command` in place of `tsc`. `expands` tells whether it then does. */
export function setBuildScript(
  manifest: JsonFile<Manifest>,
  command: string,
  hasReferences: boolean,
): { changes: string[]; expands: boolean } {
  const { scripts = {} } = manifest.value;
  const { build, prepare = "", postinstall = "" } = scripts;
  // Plain tsc ignores the plugin in silence, unless `ts-patch install` has patched it.
  if (`${prepare} ${postinstall}`.includes("ts-patch install") && build !== undefined) {
    return { changes: [], expands: true };
  }
  // A script may itself be called `tsc`.
  const replaced = (text: string): string =>
    text.replace(invocations("tsc"), (tsc, at: number) =>
      tsc in scripts && /\b(run|run-s|run-p|yarn|pnpm) +$/.test(text.slice(0, at)) ? tsc : command,
    );
  const edited = scriptsOfBuild(scripts).map((name) => {
    const old = scripts[name];
    return {
      name,
      old,
      text: old === undefined ? `${command}${hasReferences ? " -b" : ""}` : replaced(old),
    };
  });
  const changed = edited.filter(({ old, text }) => text !== old);
  for (const { name, text } of changed) manifest.set(["scripts", name], text);
  return {
    changes: changed.map(({ name, text }) => `package.json: set the ${name} script to "${text}"`),
    expands: edited.some(({ text }) => invocations(command).test(text)),
  };
}
