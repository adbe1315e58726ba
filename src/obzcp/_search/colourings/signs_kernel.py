"""Every choice of signs for a colouring, by lifting and branching. docs/golay.md has the rule.

Each level's sign is held as an affine *form* in the signs that are still unknown. A form is two
words, since there can be more levels than bits in one. Bit 0 of the first word is its constant.
Collecting the like terms of each shift limits the speed.
"""

from typing import TypeAlias

from obzcp._jit.compiler import compiled, inlined
from obzcp._jit.views import WORD, View, array
from obzcp._jit.words import Pointer, advance, keep_rolled, lowest_bit
from obzcp._search.colourings.equations import WORD_LEVELS
from obzcp._search.gf2.limits import SLICED_UNKNOWNS
from obzcp._search.recording import add, must_stop

Form: TypeAlias = tuple[int, int]

MAX_LEVELS = SLICED_UNKNOWNS.most
_IMPOSSIBLE, _MET, _EQUATION, _OPEN = range(4)  # What a shift, or all of them, come to.


class _Forms(View):
    low = high = array(WORD, MAX_LEVELS)


class _Couples(View):
    """The active couples of levels, shift by shift."""

    starts = array(WORD, 2 * MAX_LEVELS + 2)
    first = second = array(WORD, MAX_LEVELS * MAX_LEVELS // 2)


class _Places(View):
    level = colour = array(WORD, 2 * MAX_LEVELS)  # The colour is 1, 2, or 0 where there is no bit.


class _Stack(View):
    forms = array(_Forms, MAX_LEVELS + 1)  # Each branch fixes one more unknown.


class _Terms(View):
    """The distinct forms in one shift's sum of signs, without constants, and their multiples."""

    low = high = multiple = array(WORD, MAX_LEVELS)


@inlined
def _bit(words: Pointer, level: int) -> int:
    return words[level // WORD_LEVELS] >> level % WORD_LEVELS & 1


@compiled
def _start(length: int, halves: Pointer, couples: _Couples, forms: _Forms) -> None:
    """List the couples, and make each sign an unknown of its own, but the first of each colour."""
    places, seen = _Places(), 0
    levels, level_at, colour_at = length // 2, places.level, places.colour
    for p in range(levels):
        w, u = _bit(halves, p), _bit(advance(halves, 2), p)
        place, colour = p if w else length - 1 - p, 1 + (w ^ u)
        level_at[place], colour_at[place], colour_at[length - 1 - place] = p, colour, 0
        unknown = 1 if seen & colour else 0
        forms.low[p] = unknown << p + 1 if p < WORD_LEVELS else 0
        forms.high[p] = unknown << p - WORD_LEVELS if p >= WORD_LEVELS else 0
        seen |= colour
    count = 0
    for t in range(1, length):
        couples.starts[t] = count
        for place in range(length - t):
            keep_rolled()
            couples.first[count], couples.second[count] = level_at[place], level_at[place + t]
            count += (colour_at[place] & colour_at[place + t]) != 0
    couples.starts[length] = count


@compiled
def _impose(levels: int, forms: _Forms, zero: Form) -> None:
    """Make a form 0, by replacing one of its unknowns everywhere."""
    low, high = zero
    pivot_high = high & -high
    pivot_low = 0 if high else 1 << lowest_bit(low & ~1)
    for p in range(levels):
        has_it = -((forms.low[p] & pivot_low | forms.high[p] & pivot_high) != 0)
        forms.low[p] ^= low & has_it
        forms.high[p] ^= high & has_it


@inlined
def _collect(couples: _Couples, t: int, forms: _Forms, terms: _Terms) -> tuple[int, int]:
    """Write the sum of signs at a shift. Returns the number of its terms, and its known part."""
    count = known = 0
    for k in range(couples.starts[t], couples.starts[t + 1]):
        i, j = couples.first[k], couples.second[k]
        low, high = forms.low[i] ^ forms.low[j], forms.high[i] ^ forms.high[j]
        sign, low = 1 - 2 * (low & 1), low & ~1
        if not low | high:
            known += sign
            continue
        terms.low[count], terms.high[count], terms.multiple[count] = low, high, 0
        at = 0
        while (terms.low[at] ^ low) | (terms.high[at] ^ high):
            at += 1
        terms.multiple[at] += sign
        count += at == count
    return count, known


@inlined
def _judge(terms: _Terms, count: int, known: int) -> tuple[int, Form, int]:
    """What follows if the terms and the known part add up to 0: a verdict, a form and a cost.

    Let `unit` be the highest power of two that divides every multiple. Mod 4 units the sum is a
    linear equation, which is the form. If that says nothing, the form is one to branch on.
    """
    total, reach, bits = known, 0, 0
    for k in range(count):
        keep_rolled()
        total += terms.multiple[k]
        reach += abs(terms.multiple[k])
        bits |= terms.multiple[k]
    unit = bits & -bits
    if abs(known) > reach or total & (2 * unit - 1):
        return _IMPOSSIBLE, (0, 0), 0
    if not reach:
        return _MET, (0, 0), 0
    low, high, odd, two = 1 if total & 2 * unit else 0, 0, 0, (0, 0)
    for k in range(count):
        keep_rolled()
        if terms.multiple[k] & unit:
            low, high, odd = low ^ terms.low[k], high ^ terms.high[k], odd + 1
            if odd == 2:
                two = low & ~1, high  # Either value of this merges two terms.
    if low & ~1 | high:
        return _EQUATION, (low, high), 0
    return _IMPOSSIBLE if low else _OPEN, two, unit * MAX_LEVELS + odd


@compiled
def _settle(
    length: int, first: int, sums: Pointer, couples: _Couples, forms: _Forms
) -> tuple[int, Form]:
    """Impose equations until no shift has a new one. If any is still open, say where to branch."""
    terms, t, calm = _Terms(), length - 1, 0
    outcome, branch, lowest_cost = _MET, (0, 0), 0
    while calm < length - first:  # The shifts since the last equation.
        count, known = _collect(couples, t, forms, terms)
        verdict, form, cost = _judge(terms, count, known - sums[t])
        if verdict == _IMPOSSIBLE:
            return verdict, form
        if verdict == _EQUATION:
            _impose(length // 2, forms, form)
            outcome, calm = _MET, 0
        else:
            if verdict == _OPEN and (outcome == _MET or cost < lowest_cost):
                outcome, branch, lowest_cost = verdict, form, cost
            calm += 1
        t = t - 1 if t > first else length - 1
    if outcome == _MET:
        for p in range(length // 2):
            if forms.low[p] & ~1 | forms.high[p]:  # A sign that no shift constrains.
                return _OPEN, (forms.low[p], forms.high[p])
    return outcome, branch


@inlined
def _report(levels: int, index: int, forms: _Forms, report: Pointer) -> None:
    low = high = 0
    for p in range(levels):
        keep_rolled()
        if p < WORD_LEVELS:
            low |= forms.low[p] << p
        else:
            high |= forms.low[p] << p - WORD_LEVELS
    add(report, index, low, high)


def search(
    length: int,
    first: int,
    colourings: Pointer,
    count: int,
    sums: Pointer,
    halt: Pointer,
    report: Pointer,
) -> None:
    """Report the index and the signs of each solution with Q_t = sums[t] from the `first` shift on.

    A colouring is four words: two of W, then two of U. Stop if the report overflows.
    """
    levels, couples, stack = length // 2, _Couples(), _Stack().forms
    for index in range(count):
        _start(length, advance(colourings, 4 * index), couples, stack[0])
        top = 0
        while top >= 0:
            if must_stop(halt, report):
                return
            outcome, (low, high) = _settle(length, first, sums, couples, stack[top])
            if outcome == _OPEN:
                for p in range(levels):
                    stack[top + 1].low[p] = stack[top].low[p]
                    stack[top + 1].high[p] = stack[top].high[p]
                _impose(levels, stack[top], (low ^ 1, high))
                top += 1
                _impose(levels, stack[top], (low, high))
                continue
            if outcome == _MET:
                _report(levels, index, stack[top], report)
            top -= 1
