// Measure a pasted pair, and compare it with the best known.

function standing(zone, entry) {
  return zone > entry.zone ? "wider" : zone === entry.zone ? "equal" : "narrower";
}

function recordNote(claim, flag) {
  const command = `obzcp record FILE${flag} --credit "WHO FOUND IT" --into FOLDER`;
  return html("p", {}, html("strong", {}, `${claim} `), "To add it: ", html("code", {}, command));
}

/** A pair's peak is compared with the lowest of all, and with that of each zone that it equals. */
function peakNotes(length, { peak, zones }, types) {
  const rivals = types.filter((type) => zones[type] === entryFor(length, type)?.zone)
    .map((type) => [type, `with the widest ${TYPE_NAMES[type].replace(" ", "-").replace("Cross", "cross")} zone`]);
  return [...rivals, [LOWEST, "with any zone"]].filter(([view]) => peak && entryFor(length, view)).map(([view, among]) => {
    const known = entryFor(length, view).peak, link = html("a", { href: linkTo(length, view) }, known);
    if (peak < known) return recordNote(`Its peak is lower than any known ${among}, which was ${known}.`, FACTS.flags[view] ?? "");
    return html("p", {}, `The lowest peak known ${among} is `, link, peak === known ? ", and yours equals it." : ", and yours is higher.");
  });
}

function verdictOn({ pair, reading }, figures) {
  const length = pair[0].length, types = TYPES.filter((type) => type !== CROSS || length % 2 === 0);
  const rows = [], notes = [], kind = kindOf(figures);
  for (const type of types) {
    const entry = entryFor(length, type), zone = figures.zones[type];
    const known = entry ? [html("a", { href: linkTo(length, type) }, entry.zone), standing(zone, entry)] : ["–", "–"];
    rows.push([TYPE_NAMES[type], zone, ...known]);
    if (entry && zone > entry.zone) notes.push(recordNote("This is wider than any pair known here.", FACTS.flags[type]));
  }
  if (length > FACTS.longest) {
    notes.push(html("p", {}, "This page has no pair so long. To compare it, use ", html("code", {}, "obzcp explain"), "."));
  }
  const name = KIND_WORDS[kind] ?? (length % 2 ? "not a Z-optimal pair" : "not a Golay pair");
  return [
    html("p", { "data-kind": kind }, html("strong", {}, `Length ${length}, peak ${figures.peak}: ${name}. `), `Read as ${reading}.`),
    table(["type", "your zone", "widest known", "yours is"], rows),
    ...peakNotes(length, figures, types),
    ...notes,
  ];
}

function checkPaste() {
  const read = orProblem(byId("paste-problem"), () => readPaste(byId("paste").value, byId("paste-length").value));
  byId("verdict").hidden = byId("paste-sums").hidden = !read;
  if (!read) return;
  const figures = measure(read.pair), length = figures.sums.length;
  byId("verdict").replaceChildren(...verdictOn(read, figures));
  plotSums(byId("paste-sums"), figures, [TYPE_I, TYPE_II].flatMap((type) => zoneShifts(length, type, figures.zones[type])));
}

function startCheck() {
  byId("check-form").addEventListener("submit", (event) => {
    event.preventDefault();
    checkPaste();
  });
  // A verdict never stands beside a pair that it is not about.
  byId("check-form").addEventListener("input", (event) => {
    byId("verdict").hidden = byId("paste-sums").hidden = true;
    byId("paste-problem").textContent = "";
    if (event.inputType === "insertFromPaste") checkPaste();
  });
}
