// Axes that follow the width of the page, and the plot of S(t).

const MARGIN = { left: 44, right: 14, top: 8, bottom: 38 };
const drawings = new Map();
const resizing = new ResizeObserver((changes) => requestAnimationFrame(() => changes.forEach(({ target }) => redraw(target))));

function redraw(holder) {
  const drawing = drawings.get(holder), width = holder.clientWidth;
  if (!drawing || !width || width === drawing.width) return;
  const chart = drawing.draw((drawing.width = width)); // Its title is text of the page, so that it wraps.
  holder.replaceChildren(html("div", { class: "aside caption", "aria-hidden": true }, chart.getAttribute("aria-label")), chart);
}

/** Keep `holder` filled with draw(its width), so that text stays one size on any screen. */
function keepDrawn(holder, draw) {
  drawings.set(holder, { draw });
  redraw(holder);
  resizing.observe(holder);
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
    text((MARGIN.left + right) / 2, height - 5, "middle", xLabel),
    ...ticks(xRange, width / 60).map((value) => text(x(value), bottom + 16, "middle", value)),
    ...ticks(yRange, height / 40).flatMap((value) => [
      svg("line", { class: "grid", x1: MARGIN.left, x2: right, y1: y(value), y2: y(value) }),
      text(MARGIN.left - 6, y(value) + 4, "end", String(value).replace("-", "−")),
    ]));
  return { chart, x, y };
}

/** `shaded` lists stretches of shifts, as `zoneShifts` gives them. */
function plotSums(holder, { sums, peak }, shaded) {
  const n = sums.length, top = Math.max(2, peak) * 1.1;
  keepDrawn(holder, (width) => {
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
