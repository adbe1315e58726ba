// The census and the origins.

const HEADINGS = { z_optimal_classes: "classes", zone_ii: "zone", zone_cross: "zone" };

function countTable({ title, type, columns, rows }, index) {
  const headings = columns.map((name) => HEADINGS[name] ?? name.replace("_", " "));
  const linked = rows.map(([length, ...counts]) => [
    entryFor(length, type) ? html("a", { href: linkTo(length, type) }, length) : length,
    ...counts,
  ]);
  return html("details", index ? {} : { open: "" }, html("summary", {}, title), table(headings, linked));
}

function startTables() {
  byId("census-tables").append(...FACTS.census.map(countTable));
  byId("origin-tables").append(...FACTS.origins.map(countTable));
}
