"use strict";
// The mathematics of a pair. A pair is two arrays of +1 and -1.

const TYPE_I = 1, TYPE_II = 2, CROSS = 3;
const TYPE_NAMES = { [TYPE_I]: "Type I", [TYPE_II]: "Type II", [CROSS]: "Cross" };
const TYPES = [TYPE_I, TYPE_II, CROSS];

/** S(t) for t = 0..N-1. */
function summedAutocorrelation([a, b]) {
  return a.map((_, t) => {
    let sum = 0;
    for (let i = t; i < a.length; i++) sum += a[i] * a[i - t] + b[i] * b[i - t];
    return sum;
  });
}

/** How many values at the start are `value`. */
function runOf(value, values) {
  const end = values.findIndex((other) => other !== value);
  return end < 0 ? values.length : end;
}

/** The sums, the peak, and the zone of each type. */
function measure([a, b]) {
  const sums = summedAutocorrelation([a, b]), sidelobes = sums.slice(1);
  const first = runOf(0, sidelobes), last = runOf(0, [...sidelobes].reverse());
  // A cross pair's sequences start alike and end opposite, or the other way round.
  const alike = a.map((chip, i) => chip * b[i] === a[0] * b[0]);
  const cross = Math.min(first, runOf(true, alike), runOf(false, [...alike].reverse()));
  return {
    sums,
    peak: sidelobes.reduce((peak, sum) => Math.max(peak, Math.abs(sum)), 0),
    zones: { [TYPE_I]: first + 1, [TYPE_II]: last + 1, [CROSS]: cross },
  };
}

/** The first and last shift of each stretch that a zone holds. */
function zoneShifts(length, type, zone) {
  if (type === TYPE_I) return [[1, zone - 1]];
  if (type === TYPE_II) return [[length - zone + 1, length - 1]];
  return [[1, zone], [length - zone, length - 1]];
}

/** As `obzcp verify` names it. */
function kindOf({ sums, peak, zones }) {
  if (!peak) return "golay";
  const type = [TYPE_I, TYPE_II].find((own) => 2 * zones[own] === sums.length + 1);
  return type ? `${peak === 2 ? "optimal" : "z-optimal"}${type === TYPE_II ? "-ii" : ""}` : "other";
}

const KIND_WORDS = {
  golay: "a Golay pair",
  optimal: "an optimal pair of Type I",
  "z-optimal": "a Z-optimal pair of Type I, but not an optimal one",
  "optimal-ii": "an optimal pair of Type II",
  "z-optimal-ii": "a Z-optimal pair of Type II, but not an optimal one",
};
