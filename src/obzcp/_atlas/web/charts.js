// The plot of S(t), and the chart of zones against length.

const MARGIN = { left: 44, right: 14, top: 24, bottom: 38 };
const drawings = new Map();
const resizing = new ResizeObserver((changes) => requestAnimationFrame(() => changes.forEach(({ target }) => redraw(target))));

function redraw(place) {
  const drawing = drawings.get(place), width = place.clientWidth;
  if (drawing && width && width !== drawing.width) place.replaceChildren(drawing.draw((drawing.width = width)));
}

/** Keep `place` filled with draw(its width), so that text stays one size on any screen. */
function keepDrawn(place, draw) {
  drawings.set(place, { draw });
  redraw(place);
  resizing.observe(place);
}

/** Whole, round values in a range: `count` of them, or fewer. */
function ticks([low, high], count) {
  const least = Math.max(1, (high - low) / count), power = 10 ** Math.floor(Math.log10(least));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= least);
  const values = [];
  for (let value = Math.ceil(low / step) * step; value <= high; value += step) values.push(value + 0);
  return values;
}

/** An empty chart, and the functions from values to its pixels. */
function axes({ width, height, xRange, yRange, title, xLabel }) {
  const scale = ([low, high], from, to) => (value) => from + ((value - low) * (to - from)) / (high - low);
  const right = width - MARGIN.right, bottom = height - MARGIN.bottom;
  const x = scale(xRange, MARGIN.left, right), y = scale(yRange, bottom, MARGIN.top);
  const text = (atX, atY, anchor, words) => svg("text", { x: atX, y: atY, "text-anchor": anchor }, words);
  const chart = svg("svg", { width, height, role: "img", "aria-label": title },
    text(0, 13, "start", title),
    text((MARGIN.left + right) / 2, height - 5, "middle", xLabel),
    ...ticks(xRange, width / 60).map((value) => text(x(value), bottom + 16, "middle", value)),
    ...ticks(yRange, height / 40).flatMap((value) => [
      svg("line", { class: "grid", x1: MARGIN.left, x2: right, y1: y(value), y2: y(value) }),
      text(MARGIN.left - 6, y(value) + 4, "end", String(value).replace("-", "−")),
    ]));
  return { chart, x, y };
}

/** `shaded` lists stretches of shifts, as `zoneShifts` gives them. */
function plotSums(place, { sums, peak }, shaded) {
  const n = sums.length, top = Math.max(2, peak) * 1.1;
  keepDrawn(place, (width) => {
    const title = `S(t), with the zone shaded. S(0) = ${sums[0]} is left out.`;
    const { chart, x, y } = axes({ width, height: 200, xRange: [0, n], yRange: [-top, top], title, xLabel: "shift t" });
    for (const [first, last] of shaded.filter(([first, last]) => first <= last)) {
      const left = x(first - 0.5);
      chart.prepend(svg("rect", { class: "zone", x: left, width: x(last + 0.5) - left, y: y(top), height: y(-top) - y(top) }));
    }
    const stems = sums.map((sum, t) => (t ? `M${x(t)} ${y(0) + (sum ? 0 : 1)}V${y(sum) - (sum ? 0 : 1)}` : ""));
    const thickness = Math.min(8, Math.max(1, 0.6 * (x(1) - x(0))));
    chart.append(svg("path", { class: "stems", d: stems.join(""), "stroke-width": thickness }));
    return chart;
  });
}

/** A chart of these entries. It calls `onPoint` for the one under the cursor, and `onPick` for a chosen one. */
function zonePanel(title, entries, onPoint, onPick) {
  const panel = html("div", { tabindex: 0, role: "application", "aria-label": `${title}. Arrow keys move, and Enter opens.` });
  const cursor = svg("circle", { class: "cursor", r: 0 });
  let scales, current = 0;

  function point(index) {
    current = Math.min(entries.length - 1, Math.max(0, index));
    filled(cursor, { r: 6, cx: scales.x(entries[current].length), cy: scales.y(entries[current].zone) }, []);
    onPoint(entries[current]);
  }

  function nearest(event) {
    const box = panel.getBoundingClientRect(), atX = event.clientX - box.left, atY = event.clientY - box.top;
    const distances = entries.map(({ length, zone }) => Math.hypot(scales.x(length) - atX, (scales.y(zone) - atY) / 4));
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
    const longest = entries.at(-1), xRange = [0, longest.length + 1], yRange = [0, longest.bound + 2];
    const { chart, x, y } = (scales = axes({ width, height: 300, xRange, yRange, title, xLabel: "length N" }));
    const r = Math.min(3.5, Math.max(1.6, (0.4 * width) / entries.length));
    chart.append(
      svg("polyline", { class: "bound", points: entries.map((entry) => [x(entry.length), y(entry.bound)]).join(" ") }),
      ...entries.map((entry) => svg("circle", { class: isOpen(entry) ? "open" : "settled", r, cx: x(entry.length), cy: y(entry.zone) })),
      filled(cursor, { r: 0 }, []));
    return chart;
  });
  return panel;
}

function forget(panel) {
  resizing.unobserve(panel);
  drawings.delete(panel);
}

function startZoneChart() {
  let type = TYPE_I, reach = FACTS.longest;

  function describe(entry) {
    byId("readout").textContent =
      `Length ${entry.length}: zone ${entry.zone}, upper bound ${entry.bound} (${statusOf(entry)}).`;
  }

  function show() {
    const entries = FACTS.entries[type].filter((entry) => entry.length <= reach), open = entries.filter(isOpen);
    const panels = [["odd", 1], ["even", 0]].flatMap(([name, parity]) => {
      const own = entries.filter((entry) => entry.length % 2 === parity);
      const pick = (entry) => goTo(entry.length, type);
      return own.length ? [zonePanel(`${TYPE_NAMES[type]} zone, ${name} lengths`, own, describe, pick)] : [];
    });
    [...byId("zones").children].forEach(forget);
    byId("zones").replaceChildren(...panels);
    panels.forEach(redraw);
    byId("open-count").textContent = `Open lengths in this chart: ${open.length} of ${entries.length}`;
    byId("open-lengths").replaceChildren(...open.map(({ length }) => html("a", { href: linkTo(length, type) }, length)));
  }

  const reaches = [FACTS.longest, ...[256, 128].filter((n) => n < FACTS.longest)];
  choices(byId("chart-types"), TYPES.map((own) => [own, TYPE_NAMES[own]]), (own) => { type = own; show(); });
  choices(byId("chart-reach"), reaches.map((n) => [n, `to ${n}`]), (n) => { reach = n; show(); });
  show();
}
