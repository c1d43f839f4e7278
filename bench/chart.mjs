import { CONTESTANTS } from "./reading.mjs";

const [PANEL_WIDTH, LABEL_WIDTH, BAR_WIDTH, ROW, MARGIN] = [420, 96, 260, 18, 20];
const COLORS = { macro: "#0b6bcb", function: "#74b0ee" };

function panel({ title, results }, x, y) {
  const slowest = Math.max(...Object.values(results).map(({ milliseconds }) => milliseconds));
  const bars = Object.entries(results).map(([name, { milliseconds }], i) => {
    const width = (milliseconds / slowest) * BAR_WIDTH;
    const top = 10 + i * ROW;
    return [
      `<text x="${LABEL_WIDTH - 8}" y="${top + 11}" text-anchor="end">${CONTESTANTS[name]}</text>`,
      `<rect x="${LABEL_WIDTH}" y="${top}" width="${width.toFixed(1)}" height="13" fill="${COLORS[name] ?? "#b4bac1"}"/>`,
      `<text x="${(LABEL_WIDTH + width + 6).toFixed(1)}" y="${top + 11}">${milliseconds.toFixed(0)}</text>`,
    ].join("");
  });
  return `<g transform="translate(${x} ${y})"><text font-weight="bold">${title}</text>\n${bars.join("\n")}</g>`;
}

/** One panel of bars for each workload, each on its own scale. */
export function chart(measured) {
  const panelHeight = Object.keys(measured[0].results).length * ROW + 42;
  const [width, height] = [
    2 * PANEL_WIDTH + MARGIN,
    Math.ceil(measured.length / 2) * panelHeight + 52,
  ];
  const panels = measured.map((each, i) =>
    panel(each, MARGIN + (i % 2) * PANEL_WIDTH, 62 + Math.floor(i / 2) * panelHeight),
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" fill="#1f2328">
<rect width="100%" height="100%" fill="#fff"/>
<text x="${MARGIN}" y="28" font-size="15" font-weight="bold">Whole-process time in milliseconds: shorter is faster</text>
${panels.join("\n")}
</svg>
`;
}
