// Measure a pasted pair, and compare it with the widest known.

function standing(zone, entry) {
  return zone > entry.zone ? "wider" : zone === entry.zone ? "equal" : "narrower";
}

function verdictOn({ pair, reading }, { peak, zones }) {
  const length = pair[0].length, types = TYPES.filter((type) => type !== CROSS || length % 2 === 0);
  const rows = [], notes = [];
  for (const type of types) {
    const entry = entryFor(length, type), zone = zones[type];
    const known = entry ? [html("a", { href: linkTo(length, type) }, entry.zone), standing(zone, entry)] : ["–", "–"];
    rows.push([TYPE_NAMES[type], zone, ...known]);
    if (entry && zone > entry.zone) {
      const command = `obzcp record FILE${FACTS.flags[type]} --credit "WHO FOUND IT" --into FOLDER`;
      notes.push(html("p", {}, html("strong", {}, "This is wider than any pair known here. "), "To add it: ", html("code", {}, command)));
    }
  }
  if (length > FACTS.longest) {
    notes.push(html("p", {}, "This page has no pair so long. To compare it, use ", html("code", {}, "obzcp explain"), "."));
  }
  return [
    html("p", {}, html("strong", {}, `Length ${length}, peak ${peak}${peak ? "" : ": a Golay pair"}. `), `Read as ${reading}.`),
    table(["type", "your zone", "widest known", "yours is"], rows),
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
