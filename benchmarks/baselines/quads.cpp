// The baseline for Type II and for even lengths: docs/type-ii-and-even.md, one candidate at a time.
// It prints "A B" in hex for each pair that it finds: at least one of every class.
//
// Arguments: N, the type, the least zone (ignored for odd N), and an odd STRIDE, which makes it try
// only one part in that many.

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

typedef uint64_t Word;
#define popcount __builtin_popcountll
static int N, levels, type, zone, first, last;  // Shifts first..last are constrained.
static Word all_levels;

struct Tally {
  Word candidates = 0, solvable = 0;
};

constexpr Word CONSTANT =
    1ull << 63;  // The constant of a row. Bit p is level p, counted from the ends.

// The bits in the opposite order.
static inline Word reversed(Word x) {
  x = __builtin_bswap64(x);
  x = (x >> 4 & 0x0f0f0f0f0f0f0f0f) | (x & 0x0f0f0f0f0f0f0f0f) << 4;
  x = (x >> 2 & 0x3333333333333333) | (x & 0x3333333333333333) << 2;
  return (x >> 1 & 0x5555555555555555) | (x & 0x5555555555555555) << 1;
}

static inline Word about(Word flipped, int s) {
  return s < 64 ? flipped >> (63 - s) : flipped << (s - 63);
}  // bit p = x[s-p]

// Gauss-Jordan elimination. Gives one solution x and a basis of the rest, and returns the size of
// that basis, or -1 if there is no solution.
static int solve(Word* row, int n, Word unknowns, Word& x, Word* basis) {
  int pivot_column[64], r = 0;
  for (int i = 0; i < n; i++) {
    Word v = row[i];
    if (!v) continue;
    if (v == CONSTANT) return -1;
    int p = __builtin_ctzll(v);
    for (int k = 0; k < n; k++)
      row[k] ^= v & -(row[k] >> p & 1);
    row[r] = v;
    pivot_column[r++] = p;
    unknowns &= ~(1ull << p);
  }
  x = 0;
  for (int k = 0; k < r; k++)
    x |= (row[k] >> 63) << pivot_column[k];
  int d = 0;
  for (; unknowns; unknowns &= unknowns - 1) {
    int i = __builtin_ctzll(unknowns);
    Word v = 1ull << i;
    for (int k = 0; k < r; k++)
      v |= (row[k] >> i & 1) << pivot_column[k];
    basis[d++] = v;
  }
  return d;
}

static void print_pair(Word c, Word w, Word z) {
  unsigned __int128 sequences[2] = {0, 0}, one = 1;
  for (int p = 0; p < levels; p++) {
    int symmetric = c >> p & 1, x = z >> p & 1, y = x ^ (w >> p & 1);
    if (x) sequences[symmetric] |= one << p | one << (N - 1 - p);
    sequences[!symmetric] |= one << (y ? p : N - 1 - p);
  }
  printf("%lX%016lX %lX%016lX\n", Word(sequences[0] >> 64), Word(sequences[0]),
         Word(sequences[1] >> 64), Word(sequences[1]));
}

// For one candidate: solve for the signs z mod 16, and test each solution exactly.
static void lift(Word c, Word w, Tally& tally) {
  Word near[128], across[128], row[128], z, basis[64],
      reversed_c = reversed(c), reversed_w = reversed(w), reversed_all = reversed(all_levels);
  int count[128], n = 0;
  tally.candidates++;
  for (int t = first; t <= last; t++) {
    int s = N - 1 - t;
    near[t] = t < levels ? ~(c ^ c >> t) & ~(w ^ w >> t) & all_levels >> t : 0;
    across[t] = ~(c ^ about(reversed_c, s)) & (w ^ about(reversed_w, s)) & all_levels &
                about(reversed_all, s);
    count[t] = popcount(near[t]) + popcount(across[t]) / 2;
    if (!count[t]) continue;
    if (count[t] & 1 && !(N & 1)) return;
    row[n++] = near[t] ^ near[t] << (t & 63) ^ across[t] ^
               (count[t] & 1 ? 1ull << (levels - t) : 0) ^ ((count[t] + 1) / 2 & 1 ? CONSTANT : 0);
  }
  if (!(N & 1)) row[n++] = 1;  // Negating both.
  int d = solve(row, n, all_levels, z, basis);
  if (d < 0) return;
  tally.solvable++;
  // A Gray code steps through the solutions.
  for (Word g = 1;; g++) {
    Word reversed_z = reversed(z);
    int t = first;
    for (; t <= last; t++)
      if (abs(count[t] - 2 * popcount(near[t] & (z ^ z >> (t & 63))) -
              popcount(across[t] & (z ^ about(reversed_z, N - 1 - t)))) > 1)
        break;
    if (t > last) print_pair(c, w, z);
    if (g >> d) break;
    z ^= basis[__builtin_ctzll(g)];
  }
}

// Type II: K is even at the outer shifts, each of which brings in one more level.
static void descend(int s, Word c, Word w, Word fixed, int depth, Tally& tally) {
  if (s == levels) return lift(c, w, tally);
  for (Word c_bit = 0; c_bit < 2; c_bit++)
    for (Word w_bit = 0; w_bit < 2; w_bit++) {
      if ((s <= depth && c_bit != (fixed >> (s - 1) & 1)) || (c_bit && !c && w_bit)) continue;
      Word next_c = c | c_bit << s, next_w = w | w_bit << s;
      if (popcount(~(next_c ^ about(reversed(next_c), s)) & (next_w ^ about(reversed(next_w), s)) &
                   ((2ull << s) - 1)) &
          2)
        continue;
      descend(s + 1, next_c, next_w, fixed, depth, tally);
    }
}

// Type I: K is even in the zone, which is linear in w.
static void solve_for_w(Word c, Tally& tally) {
  Word row[128], w, basis[64], reversed_c = reversed(c), reversed_all = reversed(all_levels);
  int n = 0;
  row[n++] = 1;
  row[n++] = c & -c;
  for (int t = first; t <= last; t++) {
    int s = N - 1 - t;
    Word near = t < levels ? ~(c ^ c >> t) & all_levels >> t : 0;
    Word across = ~(c ^ about(reversed_c, s)) & all_levels & about(reversed_all, s) &
                  ~(s & 1 ? 0 : 1ull << s / 2);
    row[n++] = near ^ near << (t & 63) ^ across ^ (popcount(near) & 1 ? CONSTANT : 0);
  }
  int d = solve(row, n, all_levels, w, basis);
  if (d < 0) return;
  for (Word g = 1;; g++) {
    lift(c, w, tally);
    if (g >> d) break;
    w ^= basis[__builtin_ctzll(g)];
  }
}

int main(int argc, char** argv) {
  N = atoi(argv[1]);
  type = atoi(argv[2]);
  levels = N / 2;
  all_levels = (1ull << levels) - 1;
  zone = N & 1 ? levels + 1 : atoi(argv[3]);
  first = type == 1 || N & 1 ? 1 : N - zone + 1;
  last = type == 1 ? zone - 1 : N - 1;
  Word stride = argc > 4 ? atoll(argv[4]) : 1, candidates = 0, solvable = 0;
  int depth = type == 1 ? levels - 1 : std::max(0, levels - 13);
#pragma omp parallel for schedule(dynamic, type == 1 ? 4096 : 1) reduction(+ : candidates, solvable)
  for (Word h = stride / 2; h < 1ull << depth; h += stride) {
    Tally tally;
    if (type == 1)
      solve_for_w(h << 1, tally);
    else
      descend(1, 0, 0, h, depth, tally);
    candidates += tally.candidates;
    solvable += tally.solvable;
  }
  fprintf(stderr, "N=%d candidates=%lu solvable=%lu\n", N, candidates, solvable);
}
