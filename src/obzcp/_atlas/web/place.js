// The reader's place: all that the page shows, in one value. Controls only ask for it to be changed,
// and everything is drawn from it. The address has the length, the view and any section, as in
// #57-ii/census. The history's entry has the whole of it, so Back restores the other choices too.

const START = {
  typed: String(Math.min(57, FACTS.longest)), // The Length box, which need not hold a length.
  view: TYPE_I,
  section: "",
  notation: "Hex",
  taps: "",
  chartView: TYPE_I,
  chartReach: FACTS.longest,
};
// Safari throws after 100 changes of address in 30 seconds. So past 30, they keep half a second apart.
const QUICK_WRITES = 30, WRITE_WINDOW = 30_000, WRITE_GAP = 500;

let place = START;
const drawers = []; // Each gets the place, and the one before it if there was any.
let writes = [], waiting = null, lastGesture = null;

function addressOf({ typed, view, section }) {
  const entry = Number.isNaN(numberIn(typed)) ? "" : linkTo(numberIn(typed), view);
  return entry ? entry + (section && `/${section}`) : `#${section || "lookup"}`;
}

/** The changes to the place that an address asks for. */
function placeAt(address) {
  const [, typed, ending = "", section = ""] = /^#(\d[\d,]*)?(-ii|-cross|-low)?\/?([a-z]+)?$/.exec(address) ?? [];
  const view = VIEWS.find((own) => LINK_ENDINGS[own] === ending);
  return { section: byId(section)?.tagName === "SECTION" ? section : "", ...(typed && { typed, view }) };
}

function show(next) {
  const before = place;
  place = next;
  for (const draw of drawers) draw(place, before === next ? null : before);
}

/** Put the place into the history: at once, or as soon as the browser allows. */
function remember(asNewEntry) {
  writes = writes.filter((time) => time > Date.now() - WRITE_WINDOW);
  const adding = asNewEntry || waiting?.adding;
  clearTimeout(waiting?.timer);
  waiting = null;
  const wait = writes.length < QUICK_WRITES ? 0 : writes.at(-1) + WRITE_GAP - Date.now();
  if (wait > 0) {
    waiting = { adding, timer: setTimeout(remember, wait) };
    return;
  }
  writes.push(Date.now());
  history[adding ? "pushState" : "replaceState"]({ place, scrolled: scrollY }, "", addressOf(place));
}

/** A change of address is a new entry of the history, unless it continues the last `gesture`. */
function change(changes, gesture = null) {
  const next = { ...place, ...changes }, moved = addressOf(next) !== addressOf(place);
  const continues = gesture !== null && gesture === lastGesture;
  if (moved || gesture === null) lastGesture = gesture;
  show(next);
  remember(moved && !continues);
}

/** The keyboard's focus goes there too, so that Tab goes on from what is shown. */
function scrollToPlace() {
  const target = byId(place.section || "link");
  if (place.section) target.tabIndex = -1;
  target.focus({ preventScroll: true });
  if (place.section) target.scrollIntoView();
  else scrollTo(0, 0);
}

/** Follow a link within the page, even one to where the reader is. */
function goTo(address) {
  remember(false); // So that Back returns to this very spot.
  change(placeAt(address));
  scrollToPlace();
}

function followHistory() {
  clearTimeout(waiting?.timer);
  waiting = lastGesture = null;
  const saved = history.state;
  show((saved && { ...START, ...saved.place }) ?? { ...place, ...(location.hash ? placeAt(location.hash) : START) });
  return saved;
}

function startPlace() {
  addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    goTo(link.getAttribute("href"));
  });
  addEventListener("popstate", () => {
    const saved = followHistory();
    if (saved) scrollTo(0, saved.scrolled);
    else if (location.hash) scrollToPlace();
  });
  addEventListener("pageshow", () => show(place)); // The browser may have put old values in controls.
  drawers.push(() => {
    for (const link of document.querySelectorAll("a[data-section]")) {
      link.href = addressOf({ ...place, section: link.dataset.section });
    }
  });
  show(place);
  if (!followHistory() && place.section) scrollToPlace();
}
