// Type a length, and get its pair.

const CLAIMS = {
  proved: () => "Proved widest: it meets the upper bound.",
  searched: () => "Searched: an exhaustive search shows that no pair of this length has a wider zone.",
  found: ({ bound }) => `Only found: it is the widest known, and the length is open. The upper bound is ${bound}.`,
};
const LOWEST_CLAIMS = {
  proved: () => "Proved lowest: it meets the lower bound.",
  searched: () => "Searched: an exhaustive search shows that no pair of this length has a lower peak.",
  found: ({ bound }) => `Only found: it is the lowest known, and the length is open. The lower bound is ${bound}.`,
};
const NO_OPTIMAL_PAIR = {
  "none exists": (n, name) => `Length ${n} has no optimal pair of ${name}: an exhaustive search shows it.`,
  unknown: (n, name) => `Whether length ${n} has an optimal pair of ${name} is unknown.`,
};

function cardOf(length, view) {
  const entry = entryFor(length, view), figure = view === LOWEST ? "peak" : "zone";
  if (!entry) return [VIEW_NAMES[view], html("span", { class: "aside" }, view === CROSS ? "even lengths only" : "not on this page")];
  return [
    VIEW_NAMES[view],
    html("span", {}, `${figure} `, html("b", {}, entry[figure])),
    html("span", { class: "aside" }, `bound ${entry.status === "searched" ? entry[figure] : entry.bound}`),
    html("span", { class: isOpen(entry) ? "aside is-open" : "aside" }, entry.optimal === "exists" ? "optimal" : statusOf(entry)),
  ];
}

function claimOf(entry, view, figures) {
  const kind = KIND_WORDS[kindOf(figures)];
  const words = [
    kind && `This is ${kind}.`,
    (view === LOWEST ? LOWEST_CLAIMS : CLAIMS)[entry.status](entry),
    NO_OPTIMAL_PAIR[entry.optimal]?.(entry.length, TYPE_NAMES[view]),
  ];
  return [html("strong", {}, `Zone ${entry.zone}, peak ${figures.peak}. `), words.filter(Boolean).join(" ")];
}

function creditsOf({ credit, builtOn }) {
  const sources = builtOn.map((number) => FACTS.credits[number]).map(({ what, authors, title, link }) =>
    [`Built on ${what}: ${authors && `${authors}, `}`, html("a", { href: link }, html("cite", {}, title)), "."]);
  return [...(credit ? [[credit]] : []), ...sources].map((parts) => html("div", {}, ...parts));
}

/** The lowest peak and its advice concern a Type-I zone, so the other kinds get neither. */
function adviceOn({ length, peak }, view) {
  const lowest = entryFor(length, LOWEST);
  if (view === LOWEST) return lowest.advice.map((line) => html("p", {}, ...sentence(line)));
  if (view !== TYPE_I || !lowest || lowest.peak >= peak) return [];
  return [html("p", {}, "A narrower zone allows ", html("a", { href: linkTo(length, LOWEST) }, `a peak of ${lowest.peak}`), ".")];
}

function showPair(entry, view, notation, taps) {
  const { length } = entry, pair = pairOfHex(entry.hex, length), figures = measure(pair);
  const text = notation.write(entry, pair), command = view === LOWEST ? `lowest ${length}` : `widest ${length}${FACTS.flags[view]}`;
  byId("claim").replaceChildren(...claimOf(entry, view, figures));
  byId("recipe").replaceChildren(...sentence(entry.recipe));
  byId("credit").replaceChildren(...creditsOf(entry));
  byId("advice").replaceChildren(...adviceOn(entry, view));
  showChannel(entry, view, figures, taps);
  plotSums(byId("sums"), figures, zoneShifts(length, view === LOWEST ? TYPE_I : view, entry.zone));
  byId("pair").textContent = text;
  byId("command").textContent = `obzcp ${command}${FACTS.catalogueFlag}${notation.flags}`;
  byId("download").href = `data:text/plain;charset=utf-8,${encodeURIComponent(text)}`;
  byId("download").download = `pair_${length}${LINK_ENDINGS[view].replace("-", "_")}.${notation.extension}`;
}

function whyNoPair(length, view) {
  if (view === LOWEST) return sentence(`this page has no lowest peak at this length: use \`obzcp lowest ${length}\``);
  const near = [length - 1, length + 1].filter((n) => entryFor(n, CROSS)).map((n) => html("a", { href: linkTo(n, CROSS) }, n));
  return [`A cross pair has an even length, so there is none at ${length}. Try `, ...near.flatMap((link) => [" or ", link]).slice(1), "."];
}

function drawLookup({ typed, view, notation, taps }) {
  const box = byId("length"), problem = byId("length-problem");
  if (box.value !== typed) box.value = typed;
  const length = typed.trim() ? orProblem(problem, () => wholeNumber(typed, FACTS.longest)) : problem.replaceChildren();
  if (numberIn(typed) > FACTS.longest) problem.append(" For longer pairs, use obzcp widest.");
  const entry = entryFor(length, view);
  byId("types").hidden = !length;
  byId("answer").hidden = !entry;
  byId("copied").textContent = "";
  byId("link").href = addressOf({ typed, view, section: "" });
  document.title = `${entry ? `Length ${length}, ${VIEW_NAMES[view]} · ` : ""}Atlas of Z-complementary pairs`;
  showChoice(byId("types"), view);
  showChoice(byId("notations"), notation);
  byId("types").querySelectorAll("input + span").forEach((card, i) => card.replaceChildren(...cardOf(length, VIEWS[i])));
  if (entry) showPair(entry, view, NOTATIONS[notation], taps);
  else if (length) problem.replaceChildren(...whyNoPair(length, view));
}

async function copyPair() {
  try {
    await navigator.clipboard.writeText(byId("pair").textContent);
    byId("copied").textContent = "Copied.";
  } catch {
    getSelection().selectAllChildren(byId("pair"));
    byId("copied").textContent = "The browser would not copy it, so it is selected.";
  }
}

/** The digits of one number are one gesture, and so are the deletions that make room for them. */
function watchTyping(box) {
  let number = 0, wasDeleting = false;
  box.addEventListener("input", () => {
    const typed = box.value, deleting = typed.length < place.typed.length && place.typed.startsWith(typed);
    if (!wasDeleting && typed.slice(0, -1) !== place.typed) number++;
    wasDeleting = deleting;
    change({ typed, section: "" }, `typing ${number}`);
  });
  box.addEventListener("change", () => number++);
}

function startLookup() {
  choices(byId("types"), VIEWS.map((view) => [view, html("span", {})]), (view) => change({ view, section: "" }));
  choices(byId("notations"), Object.keys(NOTATIONS).map((name) => [name, name]), (notation) => change({ notation }));
  for (const [id, sign] of [["shorter", -1], ["longer", 1]]) {
    byId(id).addEventListener("click", () => {
      const from = numberIn(place.typed) || Number(START.typed);
      const length = [from + sign, from + 2 * sign].find((n) => entryFor(n, place.view));
      if (length) change({ typed: String(length), section: "" }, "stepping");
    });
  }
  watchTyping(byId("length"));
  byId("taps").addEventListener("input", ({ target }) => change({ taps: target.value }));
  byId("copy").addEventListener("click", copyPair);
  drawers.push(drawLookup);
}
