import type { JsonFile } from "./json-file.js";
import type { Manifest, StringMap } from "./manifest.js";

function invocationPattern(command: string): RegExp {
  return new RegExp(`(?<=^|[\\s;&|("']|\\.bin/)${command}(?=$|[\\s;&|)"'])`, "g");
}

/**
 * The names of `build` and of the scripts that it may run: by name, by a pattern such as `build:*`,
 * or as a hook.
 */
function scriptsOfBuild(scripts: StringMap): string[] {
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

/**
 * Makes the build use `command` in place of `tsc`. `expandsMarkers` tells whether it then runs that
 * command.
 */
export function setBuildScript(
  manifest: JsonFile<Manifest>,
  command: string,
  hasReferences: boolean,
): { changes: string[]; expandsMarkers: boolean } {
  const { scripts = {} } = manifest.value;
  const { build, prepare = "", postinstall = "" } = scripts;
  // Plain tsc ignores the plugin in silence, unless `ts-patch install` has patched it.
  if (`${prepare} ${postinstall}`.includes("ts-patch install") && build !== undefined) {
    return { changes: [], expandsMarkers: true };
  }
  // A script may itself be called `tsc`.
  const replaceTsc = (text: string): string =>
    text.replace(invocationPattern("tsc"), (tsc, offset: number) =>
      tsc in scripts && /\b(run|run-s|run-p|yarn|pnpm) +$/.test(text.slice(0, offset))
        ? tsc
        : command,
    );
  const edited = scriptsOfBuild(scripts).map((name) => {
    const old = scripts[name];
    return {
      name,
      old,
      text: old === undefined ? `${command}${hasReferences ? " -b" : ""}` : replaceTsc(old),
    };
  });
  const changed = edited.filter(({ old, text }) => text !== old);
  for (const { name, text } of changed) manifest.set(["scripts", name], text);
  return {
    changes: changed.map(({ name, text }) => `package.json: set the ${name} script to "${text}"`),
    expandsMarkers: edited.some(({ text }) => invocationPattern(command).test(text)),
  };
}
