// The facts, and small helpers to show them. Text only ever enters the page as text.

const byId = (id) => document.getElementById(id);
const FACTS = JSON.parse(byId("facts").textContent);
const LINK_ENDINGS = { [TYPE_I]: "", [TYPE_II]: "-ii", [CROSS]: "-cross" };

const entryFor = (length, type) => FACTS.entries[type].find((entry) => entry.length === length);
const linkTo = (length, type) => `#${length}${LINK_ENDINGS[type]}`;
const isOpen = (entry) => entry.status === "found";
const statusOf = (entry) => (isOpen(entry) ? "found: open" : entry.status);

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

const html = (tag, attributes, ...children) => filled(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** Fill a group with radio buttons, from a list of [value, label]. Returns the buttons. */
function choices(group, options, onChoice) {
  return options.map(([value, label], i) => {
    const input = html("input", { type: "radio", name: group.id, value });
    input.checked = i === 0;
    input.addEventListener("change", () => onChoice(value));
    group.append(html("label", {}, input, label));
    return input;
  });
}

/** A row's first cell heads it. A row with no other cell is marked as open. */
function table(columns, rows) {
  const open = () => html("td", { class: "is-open", colspan: columns.length - 1 }, "open");
  const row = ([first, ...rest]) =>
    html("tr", {}, html("th", { scope: "row" }, first), ...(rest.length ? rest.map((cell) => html("td", {}, cell)) : [open()]));
  return html("div", { class: "scrolling", tabindex: 0 }, html("table", {},
    html("thead", {}, html("tr", {}, ...columns.map((name) => html("th", { scope: "col" }, name)))),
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
