import { CONTESTANTS } from "./reading.mjs";

function table(header, rows) {
  const rule = header.map((_, i) => (i === 0 ? "---" : "---:"));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function readingTables(measured) {
  const names = Object.keys(measured[0].results);
  const byContestant = (unit, key) =>
    table(
      [unit, ...names.map((name) => CONTESTANTS[name])],
      measured.map(({ title, type, results }) => [
        key === "milliseconds" ? `${title}: \`${type}\`` : title,
        ...names.map((name) => results[name][key].toFixed(0)),
      ]),
    );
  const rivals = names.filter((name) => name !== "macro" && name !== "readline");
  const ratios = measured.map(({ title, results }) => [
    title,
    ...rivals.map((name) => (results.macro.milliseconds / results[name].milliseconds).toFixed(2)),
  ]);
  return [
    byContestant("Time, ms", "milliseconds"),
    table(["Macro's time", ...rivals.map((name) => `to ${CONTESTANTS[name]}`)], ratios),
    byContestant("Peak memory, MB", "megabytes"),
  ].join("\n\n");
}

export function comparisonTable(subject, measured) {
  const rows = measured.map(({ title, baselineTitle, ours, baseline, megabytes = [] }) => [
    title,
    ours.toFixed(1),
    baselineTitle,
    baseline.toFixed(1),
    (ours / baseline).toFixed(2),
    ...megabytes.map((each) => each.toFixed(0)),
  ]);
  const memory = measured[0].megabytes ? ["Peak MB", "Its peak MB"] : [];
  return table([subject, "ms", "Against", "ms", "Ratio", ...memory], rows);
}
