// Made at build time, by the files in ../content.

declare module "content:declarations" {
  const byPath: Readonly<Partial<Record<string, string>>>;
  export default byPath;
}

declare module "content:examples" {
  const examples: readonly {
    group: string;
    title: string;
    work: import("./keeping/work.js").Work;
  }[];
  export default examples;
}

declare module "content:designs" {
  const designs: readonly { title: string; source: string }[];
  export default designs;
}
