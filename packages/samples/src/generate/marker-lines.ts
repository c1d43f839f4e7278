// The lines that each marker reads.
import {
  inRegion,
  type MarkerUse,
  type Member,
  type RecordShape,
  type Shape,
} from "#transformer/without-compiler";
import { linePiece, pieceOf } from "./pieces.js";
import { siteOf } from "./scalars.js";
import type { Scope } from "./scope.js";

function rows(row: Shape, scope: Scope, given?: number): string[] {
  const { numbers } = scope;
  const count = given ?? Number(numbers.length(`${siteOf(row, scope)} lines`));
  numbers.expect(2 * count);
  return numbers.choices.items(count, (index) => linePiece(row, { ...scope, index }).text);
}

function tableLines(shape: RecordShape, scope: Scope): string[] {
  const { origin } = shape;
  const { separator = "," } = (scope.counts[0] ?? {}) as { separator?: string };

  const csv = (cellOf: (member: Member) => Shape): Shape => {
    const members = shape.members.map((member) => ({
      ...member,
      shape: inRegion({ kind: "piece", isCsv: true }, cellOf(member)),
    }));
    return inRegion({ kind: "split", separator, isCsv: true }, { ...shape, members });
  };
  const header = csv(({ name = "" }) => ({ kind: "choice", choices: [{ value: name }], origin }));
  return [
    pieceOf(header, scope).text,
    ...rows(
      csv((member) => member.shape),
      scope,
    ),
  ];
}

export function linesFor({ marker, shape }: MarkerUse, scope: Scope): string[] {
  const [count] = scope.counts;
  if (marker === "$lines") {
    return rows(
      shape,
      scope,
      count === undefined ? count : Math.max(Math.floor(Number(count)) || 0, 0),
    );
  }
  if (marker === "$table" && shape.kind === "record") return tableLines(shape, scope);
  if (marker !== "$read" && marker !== "$readAll") return [linePiece(shape, scope).text];
  const { text, isLines } = pieceOf(shape, { ...scope, inLine: false });
  return isLines || text !== "" ? [text] : [];
}
