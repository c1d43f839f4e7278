// The virtual modules that vite.config.mjs makes at build time, with the scripts in ../content.

declare module "content:declarations" {
  const byPath: Readonly<Partial<Record<string, string>>>;
  export default byPath;
}

declare module "content:examples" {
  const examples: readonly {
    group: string;
    title: string;
    workspace: import("./persistence/workspace.js").Workspace;
  }[];
  export default examples;
}

/** One program in each way to read input, for the page that compares them. */
declare module "content:designs" {
  const designs: readonly { title: string; source: string }[];
  export default designs;
}
