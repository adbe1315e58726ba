// Type a length, and get its pair. The address ends in #57, #57-ii or #58-cross.

const CLAIMS = {
  proved: () => "Proved widest: it meets the upper bound.",
  searched: () => "Searched: an exhaustive search shows that no pair of this length has a wider zone.",
  found: ({ bound }) => `Only found: it is the widest known, and the length is open. The upper bound is ${bound}.`,
};

const shown = { length: Math.min(57, FACTS.longest), type: TYPE_I, notation: "Hex" };
const typeCards = {};

function showTypeCards() {
  for (const type of TYPES) {
    const entry = entryFor(shown.length, type), { input, card } = typeCards[type];
    input.disabled = !entry;
    input.checked = type === shown.type;
    card.replaceChildren(TYPE_NAMES[type], ...(entry ? [
      html("span", {}, "zone ", html("b", {}, entry.zone)),
      html("span", { class: "aside" }, `bound ${entry.bound}`),
      html("span", { class: isOpen(entry) ? "aside is-open" : "aside" }, statusOf(entry)),
    ] : [html("span", { class: "aside" }, "even lengths only")]));
  }
}

/** A phrase as a sentence, with what stands in backquotes as code. */
function sentence(words) {
  const parts = `${words[0].toUpperCase()}${words.slice(1)}.`.split("`");
  return parts.map((part, i) => (i % 2 ? html("code", {}, part) : part));
}

function showPair() {
  const { length, type } = shown, notation = NOTATIONS[shown.notation];
  const entry = entryFor(length, type), pair = pairOfHex(entry.hex, length), figures = measure(pair);
  const text = notation.write(entry, pair);
  byId("answer").hidden = false;
  byId("length-problem").textContent = byId("copied").textContent = "";
  showTypeCards();
  byId("claim").replaceChildren(html("strong", {}, `Zone ${entry.zone}, peak ${figures.peak}. `), CLAIMS[entry.status](entry));
  byId("recipe").replaceChildren(...sentence(entry.recipe));
  byId("credit").textContent = [entry.credit, entry.builtOn && `Built on ${entry.builtOn}.`].filter(Boolean).join(" · ");
  plotSums(byId("sums"), figures, zoneShifts(length, type, entry.zone));
  byId("pair").textContent = text;
  byId("command").textContent = `obzcp widest ${length}${FACTS.flags[type]}${notation.flags}`;
  byId("link").href = linkTo(length, type);
  byId("download").href = `data:text/plain;charset=utf-8,${encodeURIComponent(text)}`;
  byId("download").download = `pair_${length}${LINK_ENDINGS[type].replace("-", "_")}.${notation.extension}`;
  document.title = `Length ${length}, ${TYPE_NAMES[type]} · Atlas of Z-complementary pairs`;
}

/** Show the length that is typed. At an odd length Type I stands in for a cross pair. */
function showTyped(type) {
  const text = byId("length").value, problem = byId("length-problem");
  const length = orProblem(problem, () => wholeLength(text, FACTS.longest));
  if (length) {
    Object.assign(shown, { length, type: entryFor(length, type) ? type : TYPE_I });
    showPair();
  } else {
    byId("answer").hidden = true;
    if (!text.trim()) problem.textContent = "";
    if (Number(text) > FACTS.longest) problem.append(" For longer pairs, use obzcp widest.");
  }
  return length;
}

/** As `showTyped`, and keep the address in step, without filling the history. */
function update(type = shown.type) {
  if (showTyped(type)) history.replaceState(null, "", linkTo(shown.length, shown.type));
}

function followAddress() {
  const [, digits, ending = ""] = /^#(\d+)(-ii|-cross)?$/.exec(location.hash) ?? [];
  if (!digits) return;
  byId("length").value = digits;
  showTyped(TYPES.find((type) => LINK_ENDINGS[type] === ending));
  byId("link").focus({ preventScroll: true });
  scrollTo(0, 0);
}

function goTo(length, type) {
  location.hash = linkTo(length, type);
  followAddress();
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

function startLookup() {
  const cards = TYPES.map((type) => [type, html("span", {})]);
  choices(byId("types"), cards, update).forEach((input, i) => (typeCards[TYPES[i]] = { input, card: cards[i][1] }));
  choices(byId("notations"), Object.keys(NOTATIONS).map((name) => [name, name]), (name) => {
    shown.notation = name;
    showPair();
  });
  for (const [id, sign] of [["shorter", -1], ["longer", 1]]) {
    byId(id).addEventListener("click", () => {
      const length = shown.length + sign * (shown.type === CROSS ? 2 : 1);
      byId("length").value = entryFor(length, shown.type) ? length : shown.length;
      update();
    });
  }
  byId("length").addEventListener("input", () => update());
  byId("copy").addEventListener("click", copyPair);
  addEventListener("hashchange", followAddress);
  byId("length").value = shown.length;
  showPair();
  followAddress();
  if (!location.hash) byId("length").select();
}
