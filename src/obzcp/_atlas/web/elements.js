// The facts, and small helpers to show them. Text only ever enters the page as text.

const byId = (id) => document.getElementById(id);
const FACTS = JSON.parse(byId("facts").textContent);

// A view is a type of zone, whose widest pairs it shows, or LOWEST for the pairs of lowest peak.
const LOWEST = 4;
const VIEWS = [...TYPES, LOWEST];
const VIEW_NAMES = { ...TYPE_NAMES, [LOWEST]: "Lowest peak" };
const LINK_ENDINGS = { [TYPE_I]: "", [TYPE_II]: "-ii", [CROSS]: "-cross", [LOWEST]: "-low" };

const entryFor = (length, view) => FACTS.entries[view].find((entry) => entry.length === length);
const linkTo = (length, view) => `#${length}${LINK_ENDINGS[view]}`;
const isOpen = (entry) => entry.status === "found";
const statusOf = (entry) => (isOpen(entry) ? "found: open" : entry.status);
const OPTIMAL_CLASSES = { exists: "exists", "none exists": "absent", unknown: "unknown" };

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

const html = (tag, attributes, ...children) => filled(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** A phrase as a sentence, with what stands in backquotes as code. */
function sentence(words) {
  const parts = `${words[0].toUpperCase()}${words.slice(1).replace(/\.?$/, ".")}`.replace(/^Obzcp/, "obzcp").split("`");
  return parts.map((part, i) => (i % 2 ? html("code", {}, part) : part));
}

/** Fill a group with radio buttons, from a list of [value, label]. */
function choices(group, options, onChoice) {
  for (const [value, label] of options) {
    const input = html("input", { type: "radio", name: group.id, value, autocomplete: "off" });
    input.addEventListener("change", () => onChoice(value));
    group.append(html("label", {}, input, label));
  }
}

function showChoice(group, value) {
  for (const input of group.querySelectorAll("input")) input.checked = input.value === String(value);
}

/** A row's first cell heads it. Each other cell is a `td`, or what goes into one. */
function table(columns, rows) {
  const cell = (content) => (content.tagName === "TD" ? content : html("td", {}, content));
  const row = ([first, ...rest]) => html("tr", {}, html("th", { scope: "row" }, first), ...rest.map(cell));
  return html("div", { class: "scrolling", tabindex: 0 }, html("table", {},
    html("thead", {}, html("tr", {}, ...columns.map((name) => html("th", { scope: "col" }, html("span", {}, name))))),
    html("tbody", {}, ...rows.map(row))));
}

/** What `read` returns; or null, with the cause shown in `place`, if its input is bad. */
function orProblem(place, read) {
  try {
    place.textContent = "";
    return read();
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    place.textContent = error.message;
    return null;
  }
}
