// The chart of every length: its widest zone, or its lowest peak.

const HINT = "Point at a length and click, or use the arrow keys and Enter.";
const OPTIMAL_WORDS = { exists: "An optimal pair exists.", "none exists": "No optimal pair exists.", unknown: "Whether an optimal pair exists is unknown." };

const markOf = (entry) => ({ exists: "exists", "none exists": "absent" })[entry.optimal] ?? (isOpen(entry) ? "open" : "settled");

/** A chart of one figure of these entries. It calls `onPoint` for the one under the cursor, and `onPick` for a chosen one. */
function overviewPanel(title, entries, figure, onPoint, onPick) {
  const panel = html("div", { tabindex: 0, role: "application", "aria-label": `${title}. Arrow keys move, and Enter opens.` });
  const cursor = svg("circle", { class: "cursor", r: 0 });
  let scales, current = 0;

  function point(index) {
    current = Math.min(entries.length - 1, Math.max(0, index));
    filled(cursor, { r: 6, cx: scales.x(entries[current].length), cy: scales.y(entries[current][figure]) }, []);
    onPoint(entries[current]);
  }

  function nearest(event) {
    const box = scales.chart.getBoundingClientRect(), atX = event.clientX - box.left, atY = event.clientY - box.top;
    const distances = entries.map((entry) => Math.hypot(scales.x(entry.length) - atX, (scales.y(entry[figure]) - atY) / 4));
    return distances.indexOf(Math.min(...distances));
  }

  panel.addEventListener("pointermove", (event) => point(nearest(event)));
  panel.addEventListener("click", (event) => onPick(entries[nearest(event)]));
  panel.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1, PageDown: -10, PageUp: 10, Home: -Infinity, End: Infinity }[event.key];
    if (step) point(current + step);
    else if (event.key === "Enter") onPick(entries[current]);
    else return;
    event.preventDefault();
  });
  keepDrawn(panel, (width) => {
    const highest = Math.max(...entries.flatMap((entry) => [entry.bound, entry[figure]]));
    const xRange = [0, entries.at(-1).length + 1], yRange = [0, highest + 2];
    const { chart, x, y } = (scales = axes({ width, height: 300, xRange, yRange, title, xLabel: "length N" }));
    const r = Math.min(3.5, Math.max(1.6, (0.4 * width) / entries.length));
    chart.append(
      svg("polyline", { class: "bound", points: entries.map((entry) => [x(entry.length), y(entry.bound)]).join(" ") }),
      ...entries.map((entry) => svg("circle", { class: markOf(entry), r: entry.optimal === "exists" ? r + 1.5 : r, cx: x(entry.length), cy: y(entry[figure]) })),
      filled(cursor, { r: 0 }, []));
    return chart;
  });
  return panel;
}

function forget(panel) {
  resizing.unobserve(panel);
  drawings.delete(panel);
}

function drawOverview({ chartView: view, chartReach: reach }, before) {
  showChoice(byId("chart-types"), view);
  showChoice(byId("chart-reach"), reach);
  if (before?.chartView === view && before.chartReach === reach) return;
  const entries = FACTS.entries[view].filter((entry) => entry.length <= reach), open = entries.filter(isOpen);
  const [figure, bound, name] = view === LOWEST ? ["peak", "lower", "Lowest peak"] : ["zone", "upper", `${VIEW_NAMES[view]} zone`];

  function describe(entry) {
    const figures = `Length ${entry.length}: ${figure} ${entry[figure]}, ${bound} bound ${entry.bound} (${statusOf(entry)}).`;
    byId("readout").textContent = `${figures} ${OPTIMAL_WORDS[entry.optimal] ?? ""}`;
  }

  const panels = [["odd", 1], ["even", 0]].flatMap(([parityName, parity]) => {
    const own = entries.filter((entry) => entry.length % 2 === parity), pick = (entry) => goTo(linkTo(entry.length, view));
    return own.length ? [overviewPanel(`${name}, ${parityName} lengths`, own, figure, describe, pick)] : [];
  });
  [...byId("zones").children].forEach(forget);
  byId("zones").replaceChildren(...panels);
  panels.forEach(redraw);
  byId("readout").textContent = HINT;
  byId("optimal-keys").hidden = !entries.some((entry) => entry.optimal);
  byId("open-count").textContent = `Open lengths in this chart: ${open.length} of ${entries.length}`;
  byId("open-lengths").replaceChildren(...open.map(({ length }) => html("a", { href: linkTo(length, view) }, length)));
}

function startOverview() {
  const reaches = [FACTS.longest, ...[256, 128].filter((n) => n < FACTS.longest)];
  choices(byId("chart-types"), VIEWS.map((view) => [view, VIEW_NAMES[view]]), (chartView) => change({ chartView }));
  choices(byId("chart-reach"), reaches.map((n) => [n, `to ${n}`]), (chartReach) => change({ chartReach }));
  drawers.push(drawOverview);
}
