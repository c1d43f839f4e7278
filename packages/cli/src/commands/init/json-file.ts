import {
  applyEdits,
  modify,
  parse,
  printParseErrorCode,
  type JSONPath,
  type ParseError,
} from "jsonc-parser";
import { commandError } from "../../shared/base/errors.js";
import { openText, type TextFile } from "./text-file.js";

export function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A JSON file that is edited in place, so that its comments and layout stay. */
export class JsonFile<T> {
  readonly existed: boolean;
  private readonly file: TextFile;
  private readonly bom: string;
  private readonly original: string;
  private text: string;

  constructor(
    readonly path: string,
    initial: T,
  ) {
    this.file = openText(path);
    this.existed = this.file.text !== undefined;
    const content = this.file.text ?? "";
    this.bom = content.startsWith("\ufeff") ? "\ufeff" : "";
    this.original = content.slice(this.bom.length);
    this.text =
      this.original.trim() === "" ? `${JSON.stringify(initial, undefined, 2)}\n` : this.original;

    const errors: ParseError[] = [];
    const value: unknown = parse(this.text, errors, { allowTrailingComma: true });
    const [error] = errors;
    if (error) {
      const lines = this.text.slice(0, error.offset).split("\n");
      const reason = printParseErrorCode(error.error)
        .replace(/\B[A-Z]/g, " $&")
        .toLowerCase();
      throw commandError(
        `${path}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1} cannot be parsed: ${reason}. Nothing was changed.`,
      );
    }
    if (!isObject(value)) throw commandError(`${path} must hold an object. Nothing was changed.`);
  }

  get value(): T {
    return parse(this.text, [], { allowTrailingComma: true }) as T;
  }

  /** An index of -1 at the end of the path appends to an array. */
  set(path: JSONPath, value: unknown): void {
    const indentation = /^[ \t]+(?=")/m.exec(this.text)?.[0] ?? "  ";
    const formattingOptions = {
      insertSpaces: !indentation.includes("\t"),
      tabSize: indentation.includes("\t") ? 4 : indentation.length,
    };
    this.text = applyEdits(this.text, modify(this.text, path, value, { formattingOptions }));
  }

  save(): void {
    if (this.text !== this.original) this.file.save(this.bom + this.text);
  }
}
