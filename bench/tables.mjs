import { CONTESTANTS } from "./reading.mjs";

/** On every workload, the macro is held to these as well. */
const COMMON_TARGETS = { scanner: 1.05, function: 1.05 };

function table(header, rows) {
  const rule = header.map((_, i) => (i === 0 ? "---" : "---:"));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function against(text, isMet, target) {
  if (target === undefined) return text;
  return isMet ? `${text} (${target})` : `**${text} (${target}, missed)**`;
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
  const ratios = measured.map(({ title, results, targets }) => [
    title,
    ...rivals.map((name) => {
      const ratio = results.macro.milliseconds / results[name].milliseconds;
      const target = targets[name] ?? COMMON_TARGETS[name];
      return target === undefined
        ? ratio.toFixed(2)
        : against(ratio.toFixed(2), ratio <= target, target);
    }),
  ]);
  return [
    byContestant("Time, ms", "milliseconds"),
    table(["Macro's time (target)", ...rivals.map((name) => `to ${CONTESTANTS[name]}`)], ratios),
    byContestant("Peak memory, MB", "megabytes"),
  ].join("\n\n");
}

export function comparisonTable(subject, measured) {
  const rows = measured.map(
    ({ title, baselineTitle, ours, baseline, target: { extra, ratio } }) => [
      title,
      ours.toFixed(1),
      baselineTitle,
      baseline.toFixed(1),
      extra === undefined
        ? against((ours / baseline).toFixed(2), ours / baseline <= ratio, ratio)
        : against(`+${(ours - baseline).toFixed(1)} ms`, ours - baseline <= extra, `+${extra}`),
    ],
  );
  return table([subject, "ms", "Against", "ms", "Cost (target)"], rows);
}
