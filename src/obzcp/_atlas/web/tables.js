// Where optimal pairs exist, the census, and the origins.

const HEADINGS = { z_optimal_classes: "classes", zone_ii: "zone", zone_cross: "zone" };

const lengthLink = (length, type, attributes = {}) =>
  (entryFor(length, type) ? html("a", { ...attributes, href: linkTo(length, type) }, length) : html("span", attributes, length));

function countTable({ title, type, restsOn, columns, rows }, index) {
  const headings = columns.map((name) => HEADINGS[name] ?? name.replaceAll("_", " "));
  const cells = rows.map(({ length, counts, optimal }) => [
    lengthLink(length, type),
    ...(counts ?? [html("td", { class: "uncounted", colspan: columns.length - 1 }, "not counted")]),
    ...(optimal ? [html("td", { class: OPTIMAL_CLASSES[optimal] }, optimal)] : []),
  ]);
  return html("details", index ? {} : { open: "" },
    html("summary", {}, title),
    ...(restsOn ? [html("p", { class: "aside" }, ...sentence(`it rests on ${restsOn}`))] : []),
    table([...headings, ...(rows[0].optimal ? ["optimal pair"] : [])], cells));
}

/** A tile for each odd length of a census table, and then for each longer one that has an optimal pair. */
function optimalTiles({ type, rows }) {
  const tile = ({ length, optimal }) => lengthLink(length, type, { class: OPTIMAL_CLASSES[optimal], title: `${length}: ${optimal}` });
  const longer = FACTS.entries[type].filter(({ length, optimal }) => length > rows.at(-1).length && optimal === "exists");
  return [
    html("h3", {}, TYPE_NAMES[type]),
    html("p", { class: "tiles" }, ...rows.map(tile)),
    ...(longer.length ? [html("p", { class: "tiles" }, "Beyond those it is unknown, but for: ", ...longer.map(tile))] : []),
  ];
}

function startTables() {
  byId("optimal-tiles").append(...FACTS.census.filter(({ rows }) => rows[0].optimal).flatMap(optimalTiles));
  byId("census-tables").append(...FACTS.census.map(countTable));
  byId("origin-tables").append(...FACTS.origins.map(countTable));
}
