// The baseline for odd lengths, Type I: equations (1) to (3) of docs/algorithm.md, bit-sliced.
//
// It builds every matrix afresh, ignores alternation, and stops once it knows which candidates are
// solvable. So it finds no pairs, and does a little less than obzcp must.
//
// Build it with -DN=length. With an odd argument STRIDE, it tries only every STRIDE-th value of c.

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
typedef uint64_t Word;
#if defined(__AVX512F__)
constexpr int LANE_BITS = 9;  // A vector has 2^BITS lanes: one register of this CPU.
#elif defined(__AVX2__)
constexpr int LANE_BITS = 8;
#else
constexpr int LANE_BITS = 7;
#endif
constexpr int LANES = 1 << LANE_BITS;
typedef Word Vector __attribute__((vector_size(LANES / 8)));
constexpr int M = (N - 1) / 2, m = M - 1, UNKNOWNS = M / 2;  // H unknowns after substitution

// Whether the ends are odd, and else the chips e_0 and e_1.
struct Ends {
  int odd, e0, e1;
};

static inline int bit(Word x, int i) {
  return x >> i & 1;
}

static inline Vector in_every_lane(int b) {
  return Vector{} - (Word)b;
}

// Rows hold unknowns in bits 1..m and the constant in bit 0. Returns the kernel's dimension, or -1.
static int solve(Word* row, int n, Word& x, Word* basis) {
  Word pivots = 0;
  int pivot_column[2 * M + 4], r = 0;
  for (int i = 0; i < n; i++) {
    Word v = row[i];
    for (int k = 0; k < r; k++)
      v ^= row[k] & -(Word)bit(v, pivot_column[k]);
    if (v == 1) return -1;
    if (!v) continue;
    int p = 63 - __builtin_clzll(v);
    for (int k = 0; k < r; k++)
      row[k] ^= v & -(Word)bit(row[k], p);
    row[r] = v;
    pivot_column[r++] = p;
    pivots |= 1ull << p;
  }
  x = 0;
  for (int k = 0; k < r; k++)
    x |= (row[k] & 1) << pivot_column[k];
  int d = 0;
  for (int i = 1; i <= m; i++)
    if (!bit(pivots, i)) {
      Word v = 1ull << i;
      for (int k = 0; k < r; k++)
        v |= (Word)bit(row[k], i) << pivot_column[k];
      basis[d++] = v;
    }
  return d;
}

// A vector of choices of w at once: which of them leave the mod-16 system solvable?
static Vector sieve(Word c, const Vector* w, Ends e) {
  Vector matrix[M + 1][UNKNOWNS + 1], count_low[M + 1], count_high[M + 1], coefficient[M + 1],
      offset[M + 1];
  Word apart[M + 1], across[M + 1], span = (1ull << M) - 2, mirrored = 0;
  for (int i = 1; i <= m; i++)
    mirrored |= (Word)bit(c, i) << (M - i);
  // For each shift: the couples of equal c, marked at their inner chips, and K_t mod 4.
  for (int t = 1; t <= M; t++) {
    apart[t] = ~(c ^ c >> t) & span & span >> t;
    across[t] = ~(c ^ mirrored >> (M - t)) & span & ((1ull << (t + 1) / 2) - 1);
    Vector l{}, h{};
    for (Word s = apart[t]; s; s &= s - 1) {
      int i = __builtin_ctzll(s);
      Vector x = ~(w[i] ^ w[i + t]);
      h ^= l & x;
      l ^= x;
    }
    for (Word s = across[t]; s; s &= s - 1) {
      int i = __builtin_ctzll(s);
      Vector x = w[i] ^ w[t - i];
      h ^= l & x;
      l ^= x;
    }
    count_low[t] = l;
    count_high[t] = h;
  }
  // Equation (1): z_(M-t) is z_t plus this offset.
  for (int t = 1; 2 * t < M; t++)
    offset[t] = ~count_low[t] ^ (e.odd ? w[M - t] : in_every_lane(bit(c, M - t) ? e.e1 : e.e0));
  // Equation (3) for each shift, with (1) put in. The last column is the right-hand side.
  for (int t = 1; t <= M; t++) {
    for (int i = 1; i <= m; i++)
      coefficient[i] = Vector{};
    for (Word s = apart[t]; s; s &= s - 1) {
      int i = __builtin_ctzll(s);
      Vector x = ~(w[i] ^ w[i + t]);
      coefficient[i] ^= x;
      coefficient[i + t] ^= x;
    }
    for (Word s = across[t]; s; s &= s - 1) {
      int i = __builtin_ctzll(s);
      Vector x = w[i] ^ w[t - i];
      coefficient[i] ^= x;
      coefficient[t - i] ^= x;
    }
    Vector r = count_high[t] ^ count_low[t];
    if (t < M)
      coefficient[t] ^= count_low[t];
    else
      r ^= count_low[t] & in_every_lane(e.e0);
    for (int i = 1; 2 * i < M; i++) {
      matrix[t][i - 1] = coefficient[i] ^ coefficient[M - i];
      r ^= coefficient[M - i] & offset[i];
    }
    if (M % 2 == 0) matrix[t][UNKNOWNS - 1] = coefficient[UNKNOWNS];
    matrix[t][UNKNOWNS] = r;
  }
  // Gaussian elimination.
#pragma GCC unroll 32
  for (int k = 0; k < UNKNOWNS; k++) {  // each lane's pivot is its first row with a 1 in column k
    Vector p[UNKNOWNS + 1] = {}, seen{};
    for (int t = 1; t <= M; t++) {
      Vector x = matrix[t][k], first = x & ~seen;
      seen |= x;
#pragma GCC unroll 32
      for (int j = k + 1; j <= UNKNOWNS; j++) {
        Vector v = matrix[t][j];
        p[j] ^= v & first;
        matrix[t][j] = v ^ (p[j] & x);
      }
    }
  }
  Vector contradicted{};
  for (int t = 1; t <= M; t++)
    contradicted |= matrix[t][UNKNOWNS];
  return ~contradicted;
}

int main(int argc, char** argv) {
  Word stride = argc > 1 ? atoll(argv[1]) : 1, candidates = 0, batches = 0, survivors = 0;
  // Lane l of lane[k] holds bit k of l.
  Vector lane[LANE_BITS];
  for (int k = 0; k < LANE_BITS; k++) {
    lane[k] = Vector{};
    for (int l = 0; l < LANES; l++)
      lane[k][l / 64] |= (Word)bit(l, k) << l % 64;
  }
#pragma omp parallel for schedule(dynamic, 16) reduction(+ : candidates, batches, survivors)
  for (Word h = stride / 2; h < 1ull << (m - 1);
       h += stride) {  // Not from 0: that c is far the dearest.
    // K_t mod 2, as an affine expression in w.
    Word c = h << 2, count[M + 1] = {};
    for (int i = 1; i <= m; i++)
      for (int j = i + 1; j <= m; j++)
        if (bit(c, i) == bit(c, j)) {
          Word v = 1ull << i | 1ull << j;
          count[j - i] ^= v | 1;
          if (i + j <= M) count[i + j] ^= v;
        }
    for (Ends e : {Ends{0, 0, 0}, {0, 0, 1}, {0, 1, 0}, {0, 1, 1}, {1, 0, 0}}) {
      auto h_of = [&](int i) -> Word { return e.odd ? 1ull << i : bit(c, i) ? e.e1 : e.e0; };
      // System (2), whose solutions are the candidates. Reversal fixes two bits of w.
      Word row[M + 4], first_w, basis[M];
      int n = 0;
      for (int t = 1; 2 * t < M; t++)
        row[n++] = count[t] ^ count[M - t] ^ h_of(t) ^ h_of(M - t);
      if (M % 2 == 0) row[n++] = count[UNKNOWNS] ^ 1 ^ h_of(UNKNOWNS);
      row[n++] = count[M] ^ (!e.odd && e.e0 == e.e1);
      if (!e.odd) {
        row[n++] = 2;
        if (c) row[n++] = c & -c;
      }
      int d = solve(row, n, first_w, basis);
      if (d < 0) continue;
      // The first basis vectors number the lanes, and a Gray code steps through the others.
      int inner = std::min(d, LANE_BITS);
      candidates += 1ull << d;
      Vector spread[M + 1], w[M + 1];
      for (int i = 1; i <= m; i++) {
        spread[i] = Vector{};
        for (int k = 0; k < inner; k++)
          spread[i] ^= lane[k] & in_every_lane(bit(basis[k], i));
      }
      for (Word g = 1;; g++) {
        for (int i = 1; i <= m; i++)
          w[i] = spread[i] ^ in_every_lane(bit(first_w, i));
        Vector solvable = sieve(c, w, e);
        batches++;
        for (int q = 0; q < LANES / 64; q++)
          for (Word s = solvable[q]; s; s &= s - 1) {
            int l = 64 * q + __builtin_ctzll(s);
            if (l >> inner) break;
            survivors++;
          }
        if (g >> (d - inner)) break;
        first_w ^= basis[inner + __builtin_ctzll(g)];
      }
    }
  }
  printf("N=%d candidates=%lu batches=%lu survivors=%lu\n", N, candidates, batches, survivors);
}
