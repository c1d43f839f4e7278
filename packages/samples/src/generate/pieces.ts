// A text for any shape, laid out as a statement would.
import {
  acceptsBlank,
  isEmpty,
  type RegionShape,
  type ScalarShape,
  type Shape,
} from "#transformer/without-compiler";
import { jsonText } from "./json.js";
import { listPiece } from "./lists.js";
import { recordPiece } from "./records.js";
import { scalarPiece } from "./scalars.js";
import { apart, holds, type Piece, type Scope, unmet } from "./scope.js";

function quotedCell(text: string, separator: string): string {
  return text.includes(separator) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The shape as all of a line, which is blank only if that is read as the shape. */
export function linePiece(shape: Shape, scope: Scope): Piece {
  const inside = { ...scope, inLine: true, isDelimited: true };
  const isRead = ({ text }: Piece): boolean =>
    text.trim() !== "" || (!scope.inBlock && holds(acceptsBlank(shape), scope));
  const piece = scope.numbers.choices.until(() => pieceOf(shape, inside), isRead);
  return { ...(piece ?? unmet(scope, "more than a blank line")), isLines: !scope.inLine };
}

function blockPiece(inner: Shape, scope: Scope): Piece {
  const piece = pieceOf(inner, { ...scope, inBlock: true });
  if (holds(isEmpty(inner), scope)) return piece;
  if (piece.text.trim() === "") unmet(scope, "a block that is not empty");
  return { ...piece, text: `${piece.text}\n`, isLines: true };
}

function refusing(scope: Scope, isMisread: (text: string) => boolean): Scope {
  return { ...scope, isMisread: (text) => isMisread(text) || scope.isMisread?.(text) === true };
}

function readableScalar(shape: ScalarShape, scope: Scope): Piece {
  const { isMisread, given, numbers } = scope;
  if (!isMisread || given?.length) return scalarPiece(shape, scope);
  return (
    numbers.choices.until(
      () => scalarPiece(shape, scope),
      ({ text }) => !isMisread(text),
    ) ?? unmet(scope, "a text that holds no separator, and starts no comment")
  );
}

function regionPiece(shape: RegionShape, scope: Scope): Piece {
  const { region, inner } = shape;
  switch (region.kind) {
    case "line":
      return linePiece(inner, scope);
    case "block":
      return blockPiece(inner, scope);
    case "split": {
      if (!scope.inLine) return linePiece(shape, scope);
      const { separator, isCsv } = region;
      if (isCsv) return pieceOf(inner, { ...scope, separator });
      const own = refusing(scope, (text) => text.includes(separator));
      return pieceOf(inner, { ...own, separator, stops: scope.stops + separator });
    }
    case "commented":
      return pieceOf(
        inner,
        refusing(scope, (text) => region.marks.some((mark) => text.startsWith(mark))),
      );
    case "piece": {
      const piece = pieceOf(inner, { ...scope, isDelimited: true, separator: " " });
      return region.isCsv ? { ...piece, text: quotedCell(piece.text, scope.separator) } : piece;
    }
    case "column":
      return pieceOf(inner, scope);
  }
}

function spent(piece: Piece, { numbers }: Scope): Piece {
  numbers.spend(piece.text.length + 1);
  return piece;
}

export function pieceOf(shape: Shape, scope: Scope): Piece {
  const { choices } = scope.numbers;
  switch (shape.kind) {
    case "scalar":
      return spent(
        choices.repeating(scope.marker * 1e6 + shape.origin, scope.numbers.mood[2], () =>
          readableScalar(shape, scope),
        ),
        scope,
      );
    case "choice": {
      const { value } = choices.among(shape.choices);
      return spent(
        {
          text: String(value),
          value: typeof value === "number" || typeof value === "bigint" ? value : undefined,
        },
        scope,
      );
    }
    case "json":
      return spent(apart({ text: jsonText(shape, scope) }, scope), scope);
    case "optional":
      return choices.below(4) === 0 ? { text: "" } : pieceOf(shape.inner, scope);
    case "union":
      return pieceOf(choices.among(shape.alternatives), scope);
    case "record":
    case "pattern":
      return recordPiece(shape, scope);
    case "list":
      return (shape.length.kind === "matches" && !scope.inLine ? linePiece : listPiece)(
        shape,
        scope,
      );
    case "region":
      return regionPiece(shape, scope);
    case "custom":
      throw new Error(`A text for ${shape.name} was asked for`);
  }
}
