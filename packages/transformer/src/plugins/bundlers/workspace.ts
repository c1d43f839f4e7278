import { dirname, resolve } from "node:path";
import ts from "typescript";
import { findConfig, readConfig, type Config } from "../../own-program/config.js";
import { Project } from "../../own-program/project.js";

interface ProjectEntry {
  project: Project | undefined;
  isCurrent: boolean;
  readonly roots: Set<string>;
}

/** The projects of the files that a bundler asks about, kept between its builds. */
export class Workspace {
  private readonly entries = new Map<string, ProjectEntry>();
  private readonly configs = new Map<string, Config | undefined>();
  /** The text that the bundler passed for each file that an earlier plugin changed, by its path. */
  private readonly overlays = new Map<string, string>();

  constructor(private readonly tsconfig: string | undefined) {}

  /** Notes that files may have changed. The next `open` finds out which. */
  invalidate(): void {
    this.configs.clear();
    this.overlays.clear();
    for (const entry of this.entries.values()) entry.isCurrent = false;
  }

  /** The project and the source file for `path`, with `text` as that file's content. */
  open(path: string, text: string): { project: Project; file: ts.SourceFile | undefined } {
    const config = this.configOf(path);
    const key = JSON.stringify([config?.path, config?.options]);
    const entry = this.entries.get(key) ?? {
      project: undefined,
      isCurrent: false,
      roots: new Set(),
    };
    this.entries.set(key, entry);

    let { project } = entry;
    if (!project || !entry.isCurrent || project.getSourceFile(path)?.text !== text) {
      if (ts.sys.readFile(path) === text) this.overlays.delete(path);
      else this.overlays.set(path, text);
      entry.roots.add(path);
      project = entry.project = new Project({
        config,
        roots: [...new Set([...entry.roots, ...(config?.fileNames ?? [])])],
        system: {
          ...ts.sys,
          readFile: (name) => this.overlays.get(resolve(name)) ?? ts.sys.readFile(name),
        },
        previous: project,
      });
      entry.isCurrent = true;
    }
    return { project, file: project.getSourceFile(path) };
  }

  private configOf(path: string): Config | undefined {
    const directory = this.tsconfig === undefined ? dirname(path) : "";
    const cached = this.configs.get(directory);
    // Files of one folder can belong to different referenced projects.
    if (cached && (directory === "" || cached.fileNames.some((name) => resolve(name) === path))) {
      return cached;
    }
    const config =
      this.tsconfig === undefined
        ? findConfig(directory, path)
        : readConfig(resolve(this.tsconfig));
    this.configs.set(directory, config);
    return config;
  }
}
