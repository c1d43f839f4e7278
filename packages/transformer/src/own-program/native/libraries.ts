// The libraries of a native compiler, for ours to load. They are found by their files, so a new year needs no change here.
import { readdirSync } from "node:fs";
import type ts from "typescript";

export class Libraries {
  /** The oldest first. */
  private readonly files: readonly string[];

  constructor(private readonly directory: string) {
    this.files = readdirSync(directory).sort();
  }

  /** By its name in a tsconfig.json. A part of "esnext" keeps that name once it has become a part of a year. */
  fileOf(name: string): string | undefined {
    const file = `lib.${name.toLowerCase()}.d.ts`;
    if (this.files.includes(file)) return file;
    return this.files.filter((each) => each.replace(/es\d{4}/, "esnext") === file).at(-1);
  }

  /** With no target, it is that of the last year. */
  defaultFor(target: string | undefined): string | undefined {
    if (target === undefined) return this.files.filter((each) => /\d{4}\.full\./.test(each)).at(-1);
    return this.fileOf(`${target}.full`) ?? this.fileOf("es6");
  }

  /** Makes the host load these. A reference to one becomes a path, since our compiler may not know its name. */
  serve(host: ts.CompilerHost): ts.CompilerHost {
    const { directory } = this;
    const asPath = (reference: ts.FileReference): ts.FileReference | [] => {
      const file = this.fileOf(reference.fileName);
      return file === undefined ? [] : { ...reference, fileName: `${directory}/${file}` };
    };
    return {
      ...host,
      getDefaultLibLocation: () => directory,
      getDefaultLibFileName: () => `${directory}/lib.d.ts`,
      getSourceFile(...args): ts.SourceFile | undefined {
        const file = host.getSourceFile(...args);
        if (!file?.libReferenceDirectives.length) return file;
        const referencedFiles = [
          ...file.referencedFiles,
          ...file.libReferenceDirectives.flatMap(asPath),
        ];
        return Object.assign(file, { referencedFiles, libReferenceDirectives: [] });
      },
    };
  }
}
