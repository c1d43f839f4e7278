// A text for any shape, laid out as a statement would.
import type { RegionShape, Shape } from "#transformer/without-compiler";
import { jsonText } from "./json.js";
import { listPiece } from "./lists.js";
import { recordPiece } from "./records.js";
import { scalarPiece } from "./scalars.js";
import { apart, type Piece, type Scope } from "./scope.js";

function quotedCell(text: string, separator: string): string {
  return text.includes(separator) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
}

function regionPiece({ region, inner }: RegionShape, scope: Scope): Piece {
  switch (region.kind) {
    case "line":
      return { ...pieceOf(inner, { ...scope, inLine: true }), isLines: !scope.inLine };
    case "block":
      return { text: `${pieceOf(inner, scope).text}\n`, isLines: true };
    case "split": {
      const { separator, isCsv } = region;
      const stops = isCsv ? scope.stops : scope.stops + separator;
      return {
        ...pieceOf(inner, { ...scope, inLine: true, separator, stops }),
        isLines: !scope.inLine,
      };
    }
    case "piece": {
      const piece = pieceOf(inner, { ...scope, separator: " " });
      return region.isCsv ? { ...piece, text: quotedCell(piece.text, scope.separator) } : piece;
    }
    default:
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
          scalarPiece(shape, scope),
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
      return recordPiece(shape, scope);
    case "list":
      return listPiece(shape, scope);
    case "region":
      return regionPiece(shape, scope);
    case "custom":
      throw new Error(`A text for ${shape.name} was asked for`);
  }
}
