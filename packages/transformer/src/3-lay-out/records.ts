import type { PatternLayout, RecordLayout } from "../shape/layout.js";
import type { Member, PatternShape, RecordShape } from "../shape/shape.js";
import type { LayoutContext } from "./context.js";
import { layOut } from "./lay-out.js";
import { layOutHole } from "./patterns.js";

// Records and patterns: each member is laid out knowing what follows it, and the names before it.

function whatFollows(later: readonly Member[], outer: LayoutContext): LayoutContext["followedBy"] {
  if (later.length === 0) return outer.followedBy;
  const mayAllBeMissing = later.every(
    ({ presence, shape }) => presence === "rest" || shape.kind === "optional",
  );
  return mayAllBeMissing && outer.followedBy !== "fields" ? "optional fields" : "fields";
}

function mapMembers<Before extends Member, After>(
  members: readonly Before[],
  outer: LayoutContext,
  layOutMember: (member: Before, context: LayoutContext, index: number) => After,
): After[] {
  const earlierMembers = new Map(outer.earlierMembers);
  return members.map((member, index) => {
    const followedBy = whatFollows(members.slice(index + 1), outer);
    const context = { ...outer, followedBy, wholeOf: undefined, earlierMembers };
    const laidOut = layOutMember(member, context, index);
    if (member.name !== undefined) earlierMembers.set(member.name, member.shape);
    return laidOut;
  });
}

export function layOutRecord(record: RecordShape, outer: LayoutContext): RecordLayout {
  const members = mapMembers(record.members, outer, (member, context) => ({
    ...member,
    shape: layOut(member.shape, context),
  }));
  return { ...record, members };
}

export function layOutPattern(pattern: PatternShape, outer: LayoutContext): PatternLayout {
  const members = mapMembers(pattern.members, outer, (hole, context, index) =>
    layOutHole(pattern, index, hole, context),
  );
  // A pattern is a field like any other: a blank or an end must follow its last text.
  const textAfter = pattern.textAfter && `${members.length === 0 ? " " : ""}${pattern.textAfter} `;
  return { ...pattern, members, textAfter };
}
