// The `lib.*.d.ts` files of a native compiler, for our compiler to load. They are found by listing
// their folder, so a new edition of ECMAScript needs no change here.
import { readdirSync } from "node:fs";
import type ts from "typescript";

export class NativeLibraries {
  /** The file names, sorted, so that an older edition comes before a newer. */
  private readonly files: readonly string[];

  constructor(private readonly directory: string) {
    this.files = readdirSync(directory).sort();
  }

  /**
   * The file for a name in the `lib` option. A name such as "esnext.array" stays valid after its
   * declarations have moved into an edition, and then means the newest such file.
   */
  fileOf(name: string): string | undefined {
    const file = `lib.${name.toLowerCase()}.d.ts`;
    if (this.files.includes(file)) return file;
    return this.files.filter((each) => each.replace(/es\d{4}/, "esnext") === file).at(-1);
  }

  /** The default library for a target or, with no target, that of the newest edition. */
  defaultFor(target: string | undefined): string | undefined {
    if (target === undefined) return this.files.filter((each) => /\d{4}\.full\./.test(each)).at(-1);
    return this.fileOf(`${target}.full`) ?? this.fileOf("es6");
  }

  /**
   * Wraps a host so that it loads these libraries. Each `/// <reference lib>` becomes a reference
   * by path, since our compiler may not know the library's name.
   */
  wrapHost(host: ts.CompilerHost): ts.CompilerHost {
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
