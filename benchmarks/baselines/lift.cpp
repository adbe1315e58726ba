// The second program for odd lengths, Type I: a whole census by lifting mod 4, 8 and 16, as
// docs/algorithm.md derives it. It shares no code with obzcp, and unlike sieve.cpp it finds the
// pairs.
//
// Build it with -DN=length. It prints "A B PEAK" for each class. An argument STRIDE makes it try
// only every STRIDE-th value of c. The arguments 1 BLOCK make it search that block of
// docs/audit.md, and report its near misses.

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <set>
#include <tuple>
typedef uint64_t u64;
typedef u64 V __attribute__((vector_size(64)));
static_assert(N % 2 == 1 && 5 <= N && N <= 63, "N must be odd, from 5 to 63");
constexpr int M = (N - 1) / 2, m = M - 1, H = M / 2;  // H unknowns after substitution
constexpr u64 ALL = (1ull << N) - 1;
static std::set<std::tuple<u64, u64, int>> found;
static u64 near_misses;
struct Ends {
  int sin, e0, e1;
};
static inline int bit(u64 x, int i) { return x >> i & 1; }
static inline V splat(int b) { return V{} - (u64)b; }
static u64 rev(u64 x) {
  u64 r = 0;
  for (int i = 0; i < N; i++)
    r = r << 1 | bit(x, i);
  return r;
}
static u64 canon(u64 x) {
  u64 r = rev(x);
  return std::max({x, r, x ^ ALL, r ^ ALL});
}

static void check(u64 c, u64 w, u64 z, Ends e) {
  u64 s[2] = {0, 0};
  for (int i = 1; i <= m; i++) {
    int k = bit(c, i);
    u64 p = bit(z, i), q = p ^ bit(w, i);
    s[k] |= p << (M + i) | p << (M - i);
    s[!k] |= q << (M + i) | (q ^ 1) << (M - i);
  }
  s[0] |= (u64)e.e0 << 2 * M | (e.e0 ^ e.sin);
  s[1] |= (u64)e.e1 << 2 * M | (e.e1 ^ e.sin);
  int peak = 0;
  for (int t = 1; t < N; t++) {
    u64 k = ALL >> t;
    int r = 2 * (N - t - __builtin_popcountll((s[0] ^ s[0] >> t) & k) -
                 __builtin_popcountll((s[1] ^ s[1] >> t) & k));
    if (t <= M && r) return;
    peak = std::max(peak, abs(r));
  }
  u64 a = canon(s[0]), b = canon(s[1]);
#pragma omp critical
  found.insert({std::max(a, b), std::min(a, b), peak});
}

// Rows hold unknowns in bits 1..m and the constant in bit 0. Returns the kernel's dimension, or -1.
static int solve(u64* row, int n, u64& x, u64* basis) {
  u64 pivots = 0;
  int col[2 * M + 4], r = 0;
  for (int i = 0; i < n; i++) {
    u64 v = row[i];
    for (int k = 0; k < r; k++)
      v ^= row[k] & -(u64)bit(v, col[k]);
    if (v == 1) return -1;
    if (!v) continue;
    int p = 63 - __builtin_clzll(v);
    for (int k = 0; k < r; k++)
      row[k] ^= v & -(u64)bit(row[k], p);
    row[r] = v;
    col[r++] = p;
    pivots |= 1ull << p;
  }
  x = 0;
  for (int k = 0; k < r; k++)
    x |= (row[k] & 1) << col[k];
  int d = 0;
  for (int i = 1; i <= m; i++)
    if (!bit(pivots, i)) {
      u64 v = 1ull << i;
      for (int k = 0; k < r; k++)
        v |= (u64)bit(row[k], i) << col[k];
      basis[d++] = v;
    }
  return d;
}

static void finish(u64 c, u64 w, Ends e) {
  u64 row[2 * M + 2], lin[M + 1] = {}, z, basis[M];
  int K[M + 1] = {}, n = 0;
  for (int i = 1; i <= m; i++)
    for (int j = i + 1; j <= m; j++)
      if (bit(c, i) == bit(c, j)) {
        int t = bit(w, i) == bit(w, j) ? j - i : i + j;
        if (t <= M) K[t]++, lin[t] ^= 1ull << i | 1ull << j;
      }
  for (int t = 1; t <= M; t++) {
    u64 self = t < M ? 1ull << t : e.e0;
    row[n++] = lin[t] ^ (K[t] & 1 ? self : 0) ^ ((K[t] + 1) / 2 & 1);
    if (2 * t < M) {
      int eta = e.sin ? bit(w, M - t) : bit(c, M - t) ? e.e1 : e.e0;
      row[n++] = self ^ 1ull << (M - t) ^ (1 ^ eta ^ (K[t] & 1));
    }
  }
  int d = solve(row, n, z, basis);
  if (d < 0) return;
#pragma omp atomic
  near_misses += (c || e.sin ? 4ull : 2ull) << d;  // Undo the choice of reversals.
  for (u64 g = 1;; g++) {
    check(c, w, z, e);
    if (g >> d) break;
    z ^= basis[__builtin_ctzll(g)];
  }
}

// 512 choices of w at once: which of them leave the mod-16 system solvable?
static V sieve(u64 c, const V* w, Ends e) {
  V A[M + 1][H + 1], lo[M + 1], hi[M + 1], full[M + 1], off[M + 1];
  u64 diff[M + 1], sum[M + 1], span = (1ull << M) - 2, rc = 0;
  for (int i = 1; i <= m; i++)
    rc |= (u64)bit(c, i) << (M - i);
  for (int t = 1; t <= M; t++) {
    diff[t] = ~(c ^ c >> t) & span & span >> t;
    sum[t] = ~(c ^ rc >> (M - t)) & span & ((1ull << (t + 1) / 2) - 1);
    V l{}, h{};
    for (u64 s = diff[t]; s; s &= s - 1) {
      int i = __builtin_ctzll(s);
      V x = ~(w[i] ^ w[i + t]);
      h ^= l & x;
      l ^= x;
    }
    for (u64 s = sum[t]; s; s &= s - 1) {
      int i = __builtin_ctzll(s);
      V x = w[i] ^ w[t - i];
      h ^= l & x;
      l ^= x;
    }
    lo[t] = l;
    hi[t] = h;
  }
  for (int t = 1; 2 * t < M; t++)
    off[t] = ~lo[t] ^ (e.sin ? w[M - t] : splat(bit(c, M - t) ? e.e1 : e.e0));
  for (int t = 1; t <= M; t++) {
    for (int i = 1; i <= m; i++)
      full[i] = V{};
    for (u64 s = diff[t]; s; s &= s - 1) {
      int i = __builtin_ctzll(s);
      V x = ~(w[i] ^ w[i + t]);
      full[i] ^= x;
      full[i + t] ^= x;
    }
    for (u64 s = sum[t]; s; s &= s - 1) {
      int i = __builtin_ctzll(s);
      V x = w[i] ^ w[t - i];
      full[i] ^= x;
      full[t - i] ^= x;
    }
    V r = hi[t] ^ lo[t];
    if (t < M)
      full[t] ^= lo[t];
    else
      r ^= lo[t] & splat(e.e0);
    for (int i = 1; 2 * i < M; i++) {
      A[t][i - 1] = full[i] ^ full[M - i];
      r ^= full[M - i] & off[i];
    }
    if (M % 2 == 0) A[t][H - 1] = full[H];
    A[t][H] = r;
  }
#pragma GCC unroll 32
  for (int k = 0; k < H; k++) {  // each lane's pivot is its first row with a 1 in column k
    V p[H + 1] = {}, seen{};
    for (int t = 1; t <= M; t++) {
      V x = A[t][k], first = x & ~seen;
      seen |= x;
#pragma GCC unroll 32
      for (int j = k + 1; j <= H; j++) {
        V v = A[t][j];
        p[j] ^= v & first;
        A[t][j] = v ^ (p[j] & x);
      }
    }
  }
  V bad{};
  for (int t = 1; t <= M; t++)
    bad |= A[t][H];
  return ~bad;
}

int main(int argc, char** argv) {
  u64 stride = argc > 1 ? atoll(argv[1]) : 1, cands = 0, batches = 0, survivors = 0;
  u64 units = 1ull << (m - 1), first = 0, last = units, scatter = 1;
  if (argc > 2)
    first = units * atoi(argv[2]) / 1024, last = units * (atoi(argv[2]) + 1) / 1024,
    scatter = 0x9E3779B97F4A7C15 >> (65 - m) | 1;
  V lane[9];
  for (int k = 0; k < 9; k++) {
    lane[k] = V{};
    for (int l = 0; l < 512; l++)
      lane[k][l / 64] |= (u64)bit(l, k) << l % 64;
  }
#pragma omp parallel for schedule(dynamic, 16) reduction(+ : cands, batches, survivors)
  for (u64 h = first; h < last; h += stride) {
    u64 c = h * scatter % units << 2, K[M + 1] = {};
    for (int i = 1; i <= m; i++)
      for (int j = i + 1; j <= m; j++)
        if (bit(c, i) == bit(c, j)) {
          u64 v = 1ull << i | 1ull << j;
          K[j - i] ^= v | 1;
          if (i + j <= M) K[i + j] ^= v;
        }
    for (Ends e : {Ends{0, 0, 0}, {0, 0, 1}, {0, 1, 0}, {0, 1, 1}, {1, 0, 0}}) {
      auto eta = [&](int i) -> u64 { return e.sin ? 1ull << i : bit(c, i) ? e.e1 : e.e0; };
      u64 row[M + 4], w0, basis[M];
      int n = 0;
      for (int t = 1; 2 * t < M; t++)
        row[n++] = K[t] ^ K[M - t] ^ eta(t) ^ eta(M - t);
      if (M % 2 == 0) row[n++] = K[H] ^ 1 ^ eta(H);
      row[n++] = K[M] ^ (!e.sin && e.e0 == e.e1);
      if (!e.sin) {
        row[n++] = 2;
        if (c) row[n++] = c & -c;
      }
      int d = solve(row, n, w0, basis);
      if (d < 0) continue;
      int inner = std::min(d, 9);
      cands += 1ull << d;
      V spread[M + 1], w[M + 1];
      for (int i = 1; i <= m; i++) {
        spread[i] = V{};
        for (int k = 0; k < inner; k++)
          spread[i] ^= lane[k] & splat(bit(basis[k], i));
      }
      for (u64 g = 1;; g++) {
        for (int i = 1; i <= m; i++)
          w[i] = spread[i] ^ splat(bit(w0, i));
        V ok = sieve(c, w, e);
        batches++;
        for (int q = 0; q < 8; q++)
          for (u64 s = ok[q]; s; s &= s - 1) {
            int l = 64 * q + __builtin_ctzll(s);
            if (l >> inner) break;
            u64 x = w0;
            for (int k = 0; k < inner; k++)
              if (bit(l, k)) x ^= basis[k];
            survivors++;
            finish(c, x, e);
          }
        if (g >> (d - inner)) break;
        w0 ^= basis[inner + __builtin_ctzll(g)];
      }
    }
  }
  for (auto [a, b, p] : found)
    printf("%lX %lX %d\n", a, b, p);
  fprintf(stderr, "N=%d classes=%zu candidates=%lu batches=%lu survivors=%lu near_misses=%lu\n", N,
          found.size(), cands, batches, survivors, near_misses);
}
