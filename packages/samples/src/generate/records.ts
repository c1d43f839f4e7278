import {
  formulasOf,
  isRowOrBlock,
  type Member,
  type PatternShape,
  type RecordShape,
  type Shape,
  subshapesOf,
  termsOf,
} from "#transformer/without-compiler";
import { pieceOf } from "./pieces.js";
import { siteOf } from "./scalars.js";
import { apart, inside, joined, madeOf, type Piece, type Scope } from "./scope.js";

/** The names that give a length somewhere in the shape, or the number of vertices. */
function lengthNames(shape: Shape): string[] {
  const formulas = subshapesOf(shape).flatMap((part) => {
    if (part.kind === "list") return part.length.kind === "formula" ? [part.length.formula] : [];
    return part.kind === "scalar" && ["alphabetWord", "index1"].includes(part.scalar.kind)
      ? formulasOf(part.scalar)
      : [];
  });
  return formulas
    .flatMap(termsOf)
    .flatMap((term) => (typeof term === "object" && "member" in term ? term.member : []));
}

/** Whether each field is a length, or is the least that a later length may be. */
function lengthsAmong(fields: readonly Member[]): boolean[] {
  const names = new Set<string>();
  const reversed = [...fields].reverse().map(({ name, shape }) => {
    const isLength = name !== undefined && names.has(name);
    const range = shape.kind === "scalar" && "range" in shape.scalar && shape.scalar.range;
    const min = isLength && typeof range === "object" ? range[0] : undefined;
    const terms = typeof min === "object" ? termsOf(min.formula) : [];
    for (const term of terms) {
      if (typeof term === "object" && "member" in term) names.add(term.member);
    }
    for (const each of lengthNames(shape)) names.add(each);
    return isLength;
  });
  return reversed.reverse();
}

/** A record in a long array comes many times. */
const lengthParts = new WeakMap<RecordShape | PatternShape, Shape[]>();

function noteLengths(shape: RecordShape | PatternShape, scope: Scope): void {
  let parts = lengthParts.get(shape);
  if (!parts) {
    const areLengths = lengthsAmong(shape.members);
    lengthParts.set(
      shape,
      (parts = shape.members.flatMap((field, i) =>
        areLengths[i] ? subshapesOf(field.shape) : [],
      )),
    );
  }
  for (const part of parts) scope.numbers.addLength(siteOf(part, scope));
}

function padded({ text }: Piece, width: number): string {
  return text.padStart(width, /^\d+$/.test(text) ? "0" : " ");
}

function patternPiece(
  { members: fields, textAfter }: PatternShape,
  pieces: readonly Piece[],
  scope: Scope,
): Piece {
  const texts = fields.map(({ textBefore, width }, i) => {
    const piece = pieces[i] ?? { text: "" };
    if (width) {
      return textBefore.replace(/ $/, " ".repeat(width.gap)) + padded(piece, width.characters);
    }
    return piece.isLines
      ? `${textBefore.trimEnd()}\n${piece.text}\n`.replace(i === 0 ? /^\n/ : /^$/, "")
      : textBefore + piece.text;
  });
  const text = (texts.join("") + textAfter).replace(/\n +/g, "\n").replace(/\n$/, "");
  const isWord =
    !/\s/.test(text) &&
    fields.every(
      ({ shape, width }) =>
        !width &&
        (shape.kind === "choice" || (shape.kind === "scalar" && shape.scalar.kind !== "line")),
    );
  return isWord ? { text } : apart({ text }, scope);
}

/** A hole is within one line, and its text must not hold the character that follows it. */
function inHole({ members, textAfter }: PatternShape, index: number, scope: Scope): Scope {
  const stop = (members[index + 1]?.textBefore ?? textAfter).charAt(0);
  return {
    ...scope,
    inLine: true,
    isDelimited: scope.isDelimited || stop.trim() !== "",
    separator: " ",
    stops: scope.stops + stop,
    width: members[index]?.width?.characters ?? Infinity,
  };
}

export function recordPiece(shape: RecordShape | PatternShape, scope: Scope): Piece {
  noteLengths(shape, scope);
  const pattern = shape.kind === "pattern" ? shape : undefined;
  const fields = new Map(scope.fields);
  const pieces: Piece[] = [];
  for (const [i, { name, shape: part, presence }] of shape.members.entries()) {
    const own = inside(
      scope,
      name === undefined ? `[${i}]` : `.${name}`,
      fields,
      scope.index,
      presence === "dropped" ? undefined : scope.given,
      i === shape.members.length - 1 && !pattern?.textAfter,
    );
    const isInText = pattern && !subshapesOf(part).some(isRowOrBlock);
    const piece = pieceOf(part, isInText ? inHole(pattern, i, own) : own);
    if (name !== undefined) fields.set(name, piece.value);
    if (presence === "dropped") pieces.push({ ...piece, identity: "" });
    else if (presence !== "rest" || piece.text !== "") pieces.push(piece);
    // Only the last members can be missing, unless a pattern's text shows where each one is.
    if (part.kind === "optional" && piece.text === "" && !pattern) break;
  }
  return madeOf(pattern ? patternPiece(pattern, pieces, scope) : joined(pieces, scope), pieces);
}
