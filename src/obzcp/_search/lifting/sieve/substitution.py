"""Solve the shared rows by back-substitution, and try the solutions in the others.

Trying a row costs two operations for each unknown and direction, far less than eliminating it.
Rows go two at a time, or loads would be the limit.

A lane's solutions are a point plus the sums of two or three *directions*, of which some may be 0.
Where both twins are alive, the first direction leads from the first twin to the second. Each other
direction belongs to a free unknown. A lane that would need more survives.
"""

import functools
import operator
from dataclasses import dataclass

from obzcp._jit.generating import Code, Memory, Registers, Value, generated
from obzcp._jit.views import VECTOR, array
from obzcp._search.lifting.parameters import MAX_COLUMNS
from obzcp._search.lifting.sieve.batches import look_up
from obzcp._search.lifting.sieve.elimination import Reader, reader

_MOST = 3  # Directions.


def _all(lanes: list[Value]) -> Value:
    return functools.reduce(operator.and_, lanes)


def _add(total: Registers, factor: Value, values: list[Value]) -> None:
    for k, value in enumerate(values):
        total[k] ^= factor & value


def _give_directions(
    code: Code, matrix: Memory, unknowns: Value, both: Value, z: Memory
) -> list[Value]:
    """Make each free unknown 1 in a direction of its own. Item k has the lanes that need over k."""
    needed = code.registers([both] + [code.zero] * _MOST)
    for j in code.range(0, unknowns):
        rest = ~matrix.entries[j, j]
        for k in range(_MOST):
            z[j, k + 1] = rest & ~needed[k]
            rest, needed[k] = rest & needed[k], needed[k] | rest
        needed[_MOST] |= rest
    return needed.values()


@dataclass
class _Solutions:
    code: Code
    unknowns: Value
    z: Memory  # z[j, 0] is unknown j in the point, and z[j, k] in direction k.
    count: int  # Of directions.
    only_second: Value  # The lanes where just that twin is alive,
    both: Value  # and where both are.

    def of(self, j: Value) -> list[Value]:
        return [self.z[j, k] for k in range(self.count + 1)]

    def residues(self, read: Reader, rows: list[Value], start: Value | int) -> list[Registers]:
        """For each row, its right-hand side plus its terms in the unknowns from `start` on."""
        code, totals = self.code, []
        for row in rows:
            side, difference = read(row, self.unknowns), read(row, self.unknowns + 1)
            own = [side ^ difference & self.only_second, difference & self.both]
            totals.append(code.registers(own + [code.zero] * (self.count - 1)))
        for j in code.range(start, self.unknowns):
            z = self.of(j)
            for row, total in zip(rows, totals, strict=True):
                _add(total, read(row, j), z)
        return totals

    def back_substitute(self, matrix: Memory) -> None:
        code, entries = self.code, matrix.entries

        def settle(j: Value, total: Registers) -> None:
            found = entries[j, j]
            for k, value in enumerate(total.values()):
                self.z[j, k] = value & found | (self.z[j, k] if k else code.zero)

        for done in code.range(0, self.unknowns, 2):
            j = self.unknowns - done - 1
            above = (j - 1).at_least(0)
            total, next_total = self.residues(reader(matrix), [j, above], j + 1)
            settle(j, total)
            with code.when(j > 0):
                _add(next_total, entries[above, j], self.of(j))
                settle(above, next_total)

    def failing(self, residue: Registers, flips: Value) -> list[Value]:
        """A row's value at each solution: those without the first direction, then those with it.

        The second twin adds the unknowns in the mask `flips`, which is not empty.
        """
        code = self.code
        extra = code.registers(self.of(flips.lowest_bit()))
        rest = code.registers([flips & flips - 1])
        with code.repeat(lambda: rest[0] > 0):
            _add(extra, ~code.zero, self.of(rest[0].lowest_bit()))
            rest[0] &= rest[0] - 1
        values = []
        for moved, second in enumerate((self.only_second, self.only_second | self.both)):
            own = [residue[k] ^ extra[k] & second for k in range(self.count + 1)]
            sums = [own[0] ^ own[1] if moved else own[0]]
            for direction in own[2:]:
                sums += [total ^ direction for total in sums]
            values += sums
        return values


@generated(vectors=2)
def substitute(
    code: Code, forms: Memory, batch: Memory, matrix: Memory, first: Value, second: Value
) -> list[Value]:
    """Of the lanes where each twin is alive, those that may pass the rows that are not shared."""
    unknowns, last, result = forms.unknowns, forms.rows - 2, code.registers([code.zero] * 2)
    z = code.scratch(array(VECTOR, MAX_COLUMNS, _MOST + 1))
    needed = _give_directions(code, matrix, unknowns, first & second, z)
    for count in code.cases((needed[2] & (first | second)).any().choose(3, 2), (2, 3)):
        solutions = _Solutions(code, unknowns, z, count, ~first, first & second)
        unsure = needed[count]
        solutions.back_substitute(matrix)
        failed = code.registers([~(first | second) | unsure] * 2**count)
        for row in code.range(forms.shared, last + 1, 2):
            two = [row, (row + 1).at_most(last)]
            totals = solutions.residues(functools.partial(look_up, batch), two, 0)
            for own, total in zip(two, totals, strict=True):
                for k, lanes in enumerate(solutions.failing(total, forms.flips[own])):
                    failed[k] |= lanes
            code.break_if(~(~_all(failed.values())).any())
        each, middle = failed.values(), 2 ** (count - 1)
        unmoved, moved = ~_all(each[:middle]), ~_all(each[middle:])
        anyway = unsure | (unmoved | moved) & ~solutions.both
        result[0], result[1] = first & (unmoved | anyway), second & (moved | anyway)
    return result.values()
