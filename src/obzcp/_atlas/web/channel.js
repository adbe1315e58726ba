// Which pair suits a channel: the front of a length, and the number of taps.

const MOST_TAPS = 1 << 22;
const plural = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
const frontCommand = (length, zone) => `obzcp lowest ${length}${zone > 1 ? ` --zone ${zone}` : ""}${FACTS.catalogueFlag}`;

/** What a kind of zone is for. `zone` is its own, and `exact` the Type-I zone of the same pair. */
const USES = {
  [TYPE_I]: (length, zone) => `It measures a channel of up to ${plural(zone, "tap")} exactly.`,
  [TYPE_II]: (length, zone, exact) => (zone === length ? USES[TYPE_I](length, zone)
    : `Its sidelobes end at shift ${length - zone}, so it keeps echoes apart that are further apart than that. `
      + `It measures only ${plural(exact, "tap")} exactly.`),
  [CROSS]: (length, zone) => `Antennas that send its sequences by turns do not disturb each other, if no echo is more than ${plural(zone, "chip")} late.`,
};

function wordsOnTaps(length, taps, exact, choice) {
  const own = exact >= Math.min(taps, length) ? [`This pair is exact for ${plural(taps, "tap")}. `]
    : [html("strong", {}, `This pair is not exact for ${plural(taps, "tap")}: `), `its sidelobes start at shift ${exact}. `];
  if (choice) return [...own, `The lowest peak that is exact is ${choice.peak}: `, html("code", {}, frontCommand(length, choice.zone))];
  const command = `obzcp stimulus --length ${length} --taps ${taps} -o sent.wav${FACTS.catalogueFlag}`;
  return [...own, "No known pair of this length is. This chooses the signal of least error: ", html("code", {}, command)];
}

function showChannel({ length, zone }, view, { zones }, typedTaps) {
  const box = byId("taps"), problem = byId("taps-problem"), exact = zones[TYPE_I];
  const front = (entryFor(length, LOWEST)?.front ?? []).map(([own, peak]) => ({ zone: own, peak }));
  if (box.value !== typedTaps) box.value = typedTaps;
  const taps = typedTaps.trim() ? orProblem(problem, () => wholeNumber(typedTaps, MOST_TAPS, "number of taps")) : problem.replaceChildren();
  const choice = front.findLast((row) => row.zone >= Math.min(taps, length));
  byId("use").textContent = (USES[view] ?? USES[TYPE_I])(length, zone, exact);
  byId("taps-verdict").replaceChildren(...(taps && front.length ? wordsOnTaps(length, taps, exact, choice) : []));
  byId("taps-row").hidden = !front.length;
  byId("front").hidden = front.length < 2 || (view !== TYPE_I && view !== LOWEST);
  byId("front-table").replaceChildren(table(["zone", "peak", "dB", "command"], front.map((row) => [
    row === choice ? html("strong", {}, `▸ ${row.zone}`) : row.zone,
    row.peak,
    row.peak ? (20 * Math.log10(row.peak / (2 * length))).toFixed(1).replace("-", "−") : "–",
    html("code", {}, frontCommand(length, row.zone)),
  ])));
}
