// The baseline and second program for the two searches of docs/golay.md. It needs x86.
//
//   golay split N [STRIDE]        Golay pairs, where 4 divides N
//   golay fold N ZONE [STRIDE]    a Type-II zone of at least ZONE; ZONE = N asks for Golay pairs
//
// N is even, from 32 to 124. It prints "A B ZONE PEAK" for each class. STRIDE makes it try only one
// part in that many. With COLOURINGS=1 in the environment, fold also lists its colourings.

#include <immintrin.h>

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <set>
#include <tuple>
#include <vector>
typedef uint64_t u64;
typedef unsigned __int128 u128;
#define pc __builtin_popcountll
#define ctz __builtin_ctzll
static int N, L, type = 2, Z, first, last;  // Shifts first..last are constrained.
static u64 ALL, stride = 1;
static std::set<std::tuple<u128, u128, int, int>> found;
struct Tally {
  u64 tried = 0, colourings = 0, solvable = 0;
};
static Tally total;
constexpr u64 ONE = 1ull << 63;  // The constant of a row.

static inline u64 low(int n) { return n <= 0 ? 0 : n >= 64 ? ~0ull : (1ull << n) - 1; }
static inline u64 up(u64 x, int n) { return n < 64 ? x << n : 0; }
static inline u64 flip(u64 x) {
  x = __builtin_bswap64(x);
  x = (x >> 4 & 0x0f0f0f0f0f0f0f0f) | (x & 0x0f0f0f0f0f0f0f0f) << 4;
  x = (x >> 2 & 0x3333333333333333) | (x & 0x3333333333333333) << 2;
  return (x >> 1 & 0x5555555555555555) | (x & 0x5555555555555555) << 1;
}
static inline u64 about(u64 flipped, int s) {
  return s < 64 ? flipped >> (63 - s) : flipped << (s - 63);
}  // bit p = x[s-p]

static int solve(u64* row, int n, u64 unknowns, u64& x, u64* basis) {
  int col[64], r = 0;
  for (int i = 0; i < n; i++) {
    u64 v = row[i];
    if (!v) continue;
    if (v == ONE) return -1;
    int p = __builtin_ctzll(v);
    for (int k = 0; k < n; k++)
      row[k] ^= v & -(row[k] >> p & 1);
    row[r] = v;
    col[r++] = p;
    unknowns &= ~(1ull << p);
  }
  x = 0;
  for (int k = 0; k < r; k++)
    x |= (row[k] >> 63) << col[k];
  int d = 0;
  for (; unknowns; unknowns &= unknowns - 1) {
    int i = __builtin_ctzll(unknowns);
    u64 v = 1ull << i;
    for (int k = 0; k < r; k++)
      v |= (row[k] >> i & 1) << col[k];
    basis[d++] = v;
  }
  return d;
}

static void report(u64 c, u64 w, u64 z) {
  int s[2][128] = {}, S[128] = {}, peak = 0, zone = 1;
  u128 code[2];
  for (int p = 0; p < L; p++) {
    int k = c >> p & 1, x = z >> p & 1, y = x ^ (w >> p & 1);
    s[k][p] = s[k][N - 1 - p] = x;
    s[!k][N - 1 - p] = y;
    s[!k][p] = !y;
  }
  for (int t = 1; t < N; t++) {
    for (auto& x : s)
      for (int i = 0; i + t < N; i++)
        S[t] += x[i] == x[i + t] ? 1 : -1;
    peak = std::max(peak, abs(S[t]));
  }
  while (zone < N && !S[type == 1 ? zone : N - zone])
    zone++;
  if (zone < Z) abort();
  for (int k = 0; k < 2; k++) {
    u128 f = 0, r = 0, all = ((u128)1 << N) - 1;
    for (int i = 0; i < N; i++)
      f = f << 1 | s[k][i], r = r << 1 | s[k][N - 1 - i];
    code[k] = std::max({f, r, f ^ all, r ^ all});
  }
#pragma omp critical
  found.insert({std::max(code[0], code[1]), std::min(code[0], code[1]), zone, peak});
}

// The signs z of a colouring, as in quads.cpp.
static void lift(u64 c, u64 w, Tally& tally) {
  u64 near[128], across[128], row[130], z, basis[64], fc = flip(c), fw = flip(w), fa = flip(ALL);
  int K[128], n = 0;
  tally.colourings++;
  for (int t = first; t <= last; t++) {
    int s = N - 1 - t;
    near[t] = t < L ? ~(c ^ c >> t) & ~(w ^ w >> t) & ALL >> t : 0;
    across[t] = ~(c ^ about(fc, s)) & (w ^ about(fw, s)) & ALL & about(fa, s);
    K[t] = pc(near[t]) + pc(across[t]) / 2;
    if (K[t] & 1) abort();
    if (K[t]) row[n++] = near[t] ^ near[t] << (t & 63) ^ across[t] ^ (K[t] & 2 ? ONE : 0);
  }
  row[n++] = 1;
  row[n++] = c & -c;  // The first sign of each colour.
  int d = solve(row, n, ALL, z, basis);
  if (d < 0) return;
  tally.solvable++;
  // Backtrack. The next shift is the one that needs the fewest more axes, and those are put first.
  int order[128], needs[128], shifts = 0, placed = 0;
  bool done[128] = {};
  auto levels = [&](int t) { return near[t] | near[t] << (t & 63) | across[t]; };
  for (;;) {
    u64 loose = 0;
    int best = 0;
    for (int i = placed; i < d; i++)
      loose |= basis[i];
    for (int t = first; t <= last; t++)
      if (K[t] && !done[t] && (!best || pc(levels(t) & loose) < pc(levels(best) & loose))) best = t;
    if (!best) break;
    for (int i = placed; i < d; i++)
      if (u64 hit = basis[i] & levels(best)) {
        std::swap(basis[i], basis[placed]);
        for (int j = placed + 1; j < d; j++)
          if (basis[j] & hit & -hit) basis[j] ^= basis[placed];
        placed++;
      }
    done[best] = true;
    order[shifts] = best;
    needs[shifts++] = placed;
  }
  auto choose = [&](auto& self, u64 z, int axes, int next) -> void {
    for (u64 fz = flip(z); next < shifts && needs[next] <= axes; next++) {
      int t = order[next];
      if (K[t] !=
          2 * pc(near[t] & (z ^ z >> (t & 63))) + pc(across[t] & (z ^ about(fz, N - 1 - t))))
        return;
    }
    if (axes == d) return report(c, w, z);
    self(self, z, axes + 1, next);
    self(self, z ^ basis[axes], axes + 1, next);
  };
  choose(choose, z, 0, 0);
}

static void add(const Tally& t) {
#pragma omp critical
  total.tried += t.tried, total.colourings += t.colourings, total.solvable += t.solvable;
}
static bool sampled(u64 i) { return (i * 0x9E3779B97F4A7C15 >> 20) % stride == 0; }
static inline u64 times(u64 a, u64 b) {
  return _mm_cvtsi128_si64(_mm_clmulepi64_si128(_mm_cvtsi64_si128(a), _mm_cvtsi64_si128(b), 0));
}
static inline u64 outer(u64 W, u64 U) {
  return (times(W, U) ^ times(W & U, ~0ull)) & ALL;
}  // F_n for n < L, from the left halves.
static inline u128 whole(u64 half) { return half | u128(about(flip(~half & ALL), L - 1)) << L; }
static void lift_sides(u64 W, u64 U, Tally& tally) { lift(~(W ^ U) & ALL, ~W & ALL, tally); }

// Eliminates with the first `pivots` of n columns. Those of them that end with no syndrome span the
// kernel.
template <class T>
static void eliminate(u64* syndrome, T* tag, int pivots, int n, bool* used) {
  for (int i = 0; i < pivots; i++) {
    u64 s = syndrome[i], bit = s & -s;
    T t = tag[i];
    if (!(used[i] = s)) continue;
    for (int j = i + 1; j < n; j++) {
      bool hit = syndrome[j] & bit;
      syndrome[j] ^= hit ? s : 0;
      tag[j] ^= hit ? t : 0;
    }
  }
}

// The x in a space whose syndrome is 0. Column n is the space's point.
struct Space {
  u64 point = 0, axis[64];
  int d = -1;
  Space(u64* syndrome, u64* tag, int n) {
    bool used[65];
    eliminate(syndrome, tag, n, n + 1, used);
    if (syndrome[n]) return;
    point = tag[n];
    d = 0;
    for (int i = 0; i < n; i++)
      if (!used[i]) axis[d++] = tag[i];
  }
  template <class Visit>
  void each(Visit&& visit) const {
    if (d < 0) return;
    for (u64 g = 1, x = point;; x ^= axis[ctz(g++)]) {
      visit(x);
      if (g >> d) break;
    }
  }
};

// ---- Split: W U = 0 mod J, so W and U share out the factors of J.
static int degree(u128 p) {
  return p >> 64 ? 127 - __builtin_clzll(p >> 64) : p ? 63 - __builtin_clzll(p) : -1;
}
static u128 divide(u128& p, u128 f) {
  u128 q = 0;
  for (int s; (s = degree(p) - degree(f)) >= 0;)
    p ^= f << s, q |= u128(1) << s;
  return q;
}
static u128 quotient(u128 p, u128 f) { return divide(p, f); }
static u128 gcd(u128 a, u128 b) {
  while (b)
    divide(a, b), std::swap(a, b);
  return a;
}

static std::set<u128> divisors(u128 J) {  // Those that equal their own reverse.
  int m = N >> ctz(N);
  std::vector<u128> factors{u128(1) << m | 1};
  for (int i = 1; i < m; i++) {
    u128 idempotent = 0;
    for (int j = i; !(idempotent >> j & 1); j = 2 * j % m)
      idempotent |= u128(1) << j | u128(1) << (m - j);
    for (size_t k = 0; k < factors.size(); k++) {
      u128 g = gcd(factors[k], idempotent);
      if (g != 1 && g != factors[k]) factors.push_back(quotient(factors[k], g)), factors[k] = g;
    }
  }
  std::set<u128> all{J};
  for (u128 f : factors)
    for (u128 d : std::set<u128>(all))
      while (gcd(d, f) == f)
        all.insert(d = quotient(d, f));
  return all;
}

static Space multiples(
    u128 f, u64 lead) {  // The left halves with this first bit whose whole is a multiple of f.
  u128 rest[65];
  u64 tag[65], syndrome[65];
  for (int q = 1; q <= L; q++) {
    tag[q - 1] = q < L ? 1ull << q : lead;
    divide(rest[q - 1] = whole(tag[q - 1]) ^ (q < L ? whole(0) : 0), f);
  }
  for (int i = 0; i < L;
       i++) {  // A remainder may be wider than a word, so only its being 0 is passed on.
    if (i < L - 1 && rest[i])
      for (int j = i + 1; j < L; j++)
        if (rest[j] & rest[i] & -rest[i]) rest[j] ^= rest[i], tag[j] ^= tag[i];
    syndrome[i] = rest[i] ? 1ull << i : 0;
  }
  return Space(syndrome, tag, L - 1);
}

static void split() {
  u128 J = (u128(1) << N) - 1;
  for (u128 f : divisors(J)) {
    Space Ws = multiples(f, 1), Us = multiples(quotient(J, f), 0);
    if (degree(f) < L || Ws.d < 0 || Us.d < 0) continue;
    int inner = std::min(Ws.d, 10);
#pragma omp parallel for schedule(dynamic)
    for (u64 part = 0; part < 1ull << (Ws.d - inner); part++) {
      if (!sampled(part + u64(f))) continue;
      Space some = Ws;
      some.d = inner;
      Tally tally;
      for (u64 p = part; p; p &= p - 1)
        some.point ^= Ws.axis[inner + ctz(p)];
      some.each([&](u64 W) {
        u64 syndrome[65], tag[65];
        for (int i = 0; i <= Us.d; i++)
          syndrome[i] = outer(W, tag[i] = i < Us.d ? Us.axis[i] : Us.point);
        tally.tried++;
        Space(syndrome, tag, Us.d).each([&](u64 U) { lift_sides(W, U, tally); });
      });
      add(tally);
    }
  }
}

// ---- Fold: fix W and U mod x^L + 1. The periodic equations are then linear, and the outer levels
// fix the rest.
typedef u64 Lanes __attribute__((vector_size(64)));
constexpr int CHUNK = 7, CHUNKS = 5, CHECKS = 12;
static int H, K;  // Levels to the fold, and levels in a prefix.
struct Prefix {
  u64 W, U;
};
static std::vector<Prefix> prefixes;
static void grow(u64 W, u64 U, int k) {
  if (outer(W, U) & low(k)) return;
  if (k == K) return prefixes.push_back({W, U});
  for (u64 w = 0; w < 2; w++)
    for (u64 u = 0; u < 2; u++)
      if (W & U || w || u) grow(W | w << k, U | u << k, k + 1);
}
// Bit 0 of a prefix's code is 1, and the others are its levels 1..K-1.
static u64 code(Prefix p) { return p.W | p.U >> 1 << K; }

struct Batch {  // 512 prefixes, a bit to each.
  Lanes valid = {}, W[32] = {}, U[32] = {}, known[CHECKS] = {}, sums[CHUNKS][1 << CHUNK] = {};
  explicit Batch(size_t from) {
    for (size_t i = 0; i < 512 && from + i < prefixes.size(); i++) {
      Prefix p = prefixes[from + i];
      auto set = [&](Lanes& v, u64 bit) { v[i / 64] |= (bit & 1) << i % 64; };
      set(valid, 1);
      for (int q = 0; q < K; q++)
        set(W[q], p.W >> q), set(U[q], p.U >> q);
      for (int j = 0; j < CHECKS; j++)
        set(known[j], outer(p.W, p.U) >> (K + j));
      for (int j = 0; j < 2 * K - 1; j++)
        set(sums[j / CHUNK][1 << j % CHUNK], code(p) >> j);
    }
    for (auto& s : sums)
      for (int j = 1; j < 1 << CHUNK; j++)
        s[j] = s[j & (j - 1)] ^ (j & (j - 1) ? s[j & -j] : s[j] ^ s[0]);
  }
};
struct Form {
  uint16_t at[CHUNKS];
};  // Which sum of each chunk, in bytes.
struct Line {
  Form W[CHECKS], U[CHECKS], must;
  u64 syndrome[34], dW[34], dU[34];
};  // All as functions of a code.

static inline u64 turn(u64 x, int by) { return (x << by | x >> (L - by)) & ALL; }
static u128 cyclic(u128 W, u128 U) {  // Bit N-1-t is K_t + K_(N-t).
  u128 all = (u128(1) << N) - 1, sum = (pc(u64(W & U)) + pc(u64((W & U) >> 64))) & 1 ? all : 0;
  for (int i = 0; i < N; i++)
    if (W >> i & 1) sum ^= (U << i | U >> (N - i)) & all;
  return sum;
}
static inline u64 mirror(int q) { return 1ull << q | 1ull << (L - 1 - q); }
static inline u64 spread(u64 x, int q) {
  return 2 * q == L - 1 ? turn(x, q) : turn(x, q) ^ turn(x, L - 1 - q);
}
static inline u64 folded(u64 half) { return half ^ about(flip(~half & ALL), L - 1); }

// The lines of one value of a: each value of b, and each value of the unknowns that a prefix leaves
// free.
template <class Visit>
static void lines(u64 a, Visit&& visit) {
  u64 W0 = a << H, Wf = folded(W0), syndrome[66], tag[66];
  u64 both = low(L - first) & ~low(L / 2), linear = low(L / 2);  // Bit L-1-t is shift t.
  for (int q = 0; q < L / 2; q++)
    syndrome[q] = spread(Wf, q) & both, tag[q] = 1ull << (L - 1 - q);
  syndrome[L / 2] = (pc(Wf) & 1 ? ALL : 0) & both;
  tag[L / 2] = 0;
  Space(syndrome, tag, L / 2).each([&](u64 U0) {
    u64 Uf = folded(U0), s[66];
    u128 d[66];
    bool used[66];
    int n = 0;
    auto column = [&](int q, bool ofU) {
      s[n] = (spread(ofU ? Wf : Uf, q) ^ (2 * q == L - 1 ? ALL : 0)) & linear;
      d[n++] = u128(mirror(q)) << 64 * ofU;
    };
    for (int q = K; q < H; q++)
      column(q, 0), column(q, 1);
    int inner = n;
    for (int q = 0; q < K; q++)
      column(q, 0);
    for (int q = 1; q < K; q++)
      column(q, 1);
    s[inner] ^= u64(cyclic(whole(W0), whole(U0)) >> L) & linear;
    d[inner] ^= W0 | u128(U0) << 64;
    eliminate(s, d, inner, n, used);
    u64 rest[34], tags[34] = {};  // Skip b if no prefix at all can meet the equations.
    std::rotate_copy(s + inner, s + inner + 1, s + n, rest);
    if (Space(rest, tags, 2 * K - 2).d < 0) return;
    Line line;
    u64 left = 0;
    auto form = [&](const u64* x, int bit) {
      u64 f = 0;
      Form out;
      for (int j = 0; j < 2 * K - 1; j++)
        f |= (x[j] >> bit & 1) << j;
      for (int c = 0; c < CHUNKS; c++)
        out.at[c] = (f >> c * CHUNK & low(CHUNK)) * sizeof(Lanes);
      return out;
    };
    for (int j = 0; j < 2 * K - 1; j++)
      left |= line.syndrome[j] = s[inner + j], line.dW[j] = d[inner + j],
              line.dU[j] = d[inner + j] >> 64;
    line.must = form(line.syndrome, ctz(left | ONE));
    u128 free[64];
    int f = 0;
    for (int i = 0; i < inner; i++)
      if (!used[i]) free[f++] = d[i];
    for (u64 g = 1;; g++) {
      for (int j = 0; j < CHECKS; j++)
        line.W[j] = form(line.dW, K + j), line.U[j] = form(line.dU, K + j);
      visit(line);
      if (g >> f) break;
      line.dW[0] ^= u64(free[ctz(g)]);
      line.dU[0] ^= free[ctz(g)] >> 64;
    }
  });
}

template <int M, int C>
static void sieve(const Batch& b, size_t from, const std::vector<Line>& some, Tally& tally) {
  auto value = [&](const Form& f) {
    Lanes v = {};
    for (int c = 0; c < C; c++)
      v ^= *(const Lanes*)((const char*)b.sums[c] + f.at[c]);
    return v;
  };
  for (const Line& line : some) {
    Lanes W[M], U[M], T = {}, dead = ~b.valid | value(line.must);
#pragma GCC unroll 16
    for (int i = 0; i < M; i++) {
      W[i] = value(line.W[i]);
      U[i] = value(line.U[i]);
      T ^= W[i] & U[i];
      Lanes F = b.known[i] ^ T ^ U[i];
#pragma GCC unroll 16
      for (int j = 0; j < i; j++)
        F ^= W[j] & b.U[i - j], F ^= U[j] & b.W[i - j];
      dead |= F;
    }
    u64 every = ~0ull;
    for (int i = 0; i < 8; i++)
      every &= dead[i];
    if (~every)
      for (int i = 0; i < 8; i++)
        for (u64 alive = ~dead[i]; alive; alive &= alive - 1) {
          u64 s = 0, w = 0, u = 0, x = code(prefixes[from + 64 * i + ctz(alive)]);
          for (int j = 0; j < 2 * K - 1; j++) {
            u64 on = -(x >> j & 1);
            s ^= line.syndrome[j] & on, w ^= line.dW[j] & on, u ^= line.dU[j] & on;
          }
          if (s || outer(w, u) || ((w & u) - 1 & ~(w & u) & ~(w | u)))
            continue;  // The first level of R is on the left.
          if (getenv("COLOURINGS")) fprintf(stderr, "W=%lX U=%lX\n", w, u);
          lift_sides(w, u, tally);
        }
  }
  tally.tried += 512 * some.size();
}

static void fold() {
  H = (L + 1) / 2;
  K = (2 * H - L / 2 + 1) / 2;
  grow(1, 0, 1);
  std::vector<Batch> batches;
  for (size_t from = 0; from < prefixes.size(); from += 512)
    batches.emplace_back(from);
  auto run = K < 8 ? sieve<4, 2> : K < 12 ? sieve<8, 3> : K < 15 ? sieve<12, 4> : sieve<12, 5>;
  int inner = std::min(L / 2, 8);
#pragma omp parallel for schedule(dynamic)
  for (u64 part = 0; part < 1ull << (L / 2 - inner); part++) {
    if (!sampled(part)) continue;
    std::vector<Line> some;
    Tally tally;
    auto flush = [&] {
      for (size_t i = 0; i < batches.size(); i++)
        run(batches[i], 512 * i, some, tally);
      some.clear();
    };
    for (u64 a = part << inner; a < (part + 1) << inner; a++)
      lines(a, [&](const Line& line) {
        some.push_back(line);
        if (some.size() == 512) flush();
      });
    flush();
    add(tally);
  }
}

int main(int argc, char** argv) {
  bool splitting = argc > 2 && !strcmp(argv[1], "split");
  if (argc < 4 - splitting)
    return fputs("usage: golay split N [STRIDE] | golay fold N ZONE [STRIDE]\n", stderr), 2;
  N = atoi(argv[2]);
  L = N / 2;
  ALL = low(L);
  Z = splitting ? N : atoi(argv[3]);
  first = N - Z + 1;
  last = N - 1;
  if (N % (splitting ? 4 : 2) || N < 32 || N > 124 || first < 1 || 2 * first >= L)
    return fputs("N or ZONE is out of range\n", stderr), 2;
  if (argc > 4 - splitting) stride = atoll(argv[4 - splitting]);
  splitting ? split() : fold();
  double seconds = double(clock()) / CLOCKS_PER_SEC;
  auto hex = [](u128 v) {
    v >> 64 ? printf("%lX%016lX ", u64(v >> 64), u64(v)) : printf("%lX ", u64(v));
  };
  for (auto [a, b, zone, peak] : found)
    hex(a), hex(b), printf("%d %d\n", zone, peak);
  fprintf(stderr,
          "N=%d classes=%zu tried=%lu colourings=%lu solvable=%lu seconds=%.2f whole=%.4g\n", N,
          found.size(), total.tried, total.colourings, total.solvable, seconds, seconds * stride);
}
