// The baseline for cross pairs, on one thread. With the arguments N and Z, it prints each class of
// length N and width at least Z, in hex.
//
// With u = (a+b)/2 and v = (a-b)/2, u holds the first Z places, v holds the last Z, and
// R_u + R_v = 0 at shifts 1..Z. For each way to share out the middle, it matches u with v by a
// hash.

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <set>
#include <vector>
typedef uint64_t Word;
#define popcount __builtin_popcountll
int N, Z;

static Word reverse(Word x) {
  Word backwards = 0;
  for (int i = 0; i < N; i++)
    backwards |= (x >> i & 1) << (N - 1 - i);
  return backwards;
}

// The same for pairs that differ only by negating or swapping sequences.
static std::pair<Word, Word> normalised(Word a, Word b) {
  Word all = ~0ull >> (64 - N);
  a = std::max(a, a ^ all), b = std::max(b, b ^ all);
  return {std::max(a, b), std::min(a, b)};
}

// One of u and v: the places that it holds, and what follows for any signs x on them.
struct Side {
  Word support, mask[33];
  int size;

  Side(Word s) : support(s), size(popcount(s)) {
    for (int t = 1; t <= Z; t++)
      mask[t] = s & s >> t;
  }

  int correlation(Word x, int t) const {
    return popcount(mask[t]) - 2 * popcount((x ^ x >> t) & mask[t]);
  }

  Word hash(Word x, int sign) const {
    Word h = 0;
    for (int t = 1; t <= std::min(Z, 12); t++)
      h = (h + sign * correlation(x, t)) * 0x9E3779B97F4A7C15;
    return h;
  }

  template <class F>
  void for_each_signs(F f) const {
    Word s = support & (support - 1), x = 0;
    do
      f(x);
    while ((x = (x - s) & s));
  }
};

int main(int, char** argv) {
  N = atoi(argv[1]), Z = atoi(argv[2]);
  int middle = N - 2 * Z;
  Word all = ~0ull >> (64 - N);
  std::set<std::pair<Word, Word>> classes;
  std::vector<Word> filter;
  for (Word pattern = 0; pattern < 1ull << middle; pattern++) {
    Word s = ((1ull << Z) - 1) | pattern << Z;
    if ((reverse(s) ^ all) < s) continue;  // Reverse both, and negate b.
    Side u(s), v(s ^ all);
    if (u.size > v.size) std::swap(u, v);
    // Mark the hashes of the smaller side, and keep those of the other side that meet a mark.
    int bits = u.size + 4;
    filter.assign((1ull << bits) / 64 + 1, 0);
    u.for_each_signs([&](Word x) {
      Word k = u.hash(x, 1) >> (64 - bits);
      filter[k / 64] |= 1ull << k % 64;
    });
    std::vector<std::pair<Word, Word>> hopeful;
    v.for_each_signs([&](Word y) {
      Word h = v.hash(y, -1), k = h >> (64 - bits);
      if (filter[k / 64] >> k % 64 & 1) hopeful.push_back({h, y});
    });
    // Mark those in turn, so that few signs of u need a search. Test each match exactly.
    std::sort(hopeful.begin(), hopeful.end());
    std::fill(filter.begin(), filter.end(), 0);
    for (auto [h, y] : hopeful) {
      Word k = h << bits / 2 >> (64 - bits);
      filter[k / 64] |= 1ull << k % 64;
    }
    u.for_each_signs([&](Word x) {
      Word h = u.hash(x, 1), k = h << bits / 2 >> (64 - bits);
      if (!(filter[k / 64] >> k % 64 & 1)) return;
      for (auto p = std::lower_bound(hopeful.begin(), hopeful.end(), std::pair<Word, Word>{h, 0});
           p != hopeful.end() && p->first == h; ++p) {
        int t = 1;
        while (t <= Z && u.correlation(x, t) + v.correlation(p->second, t) == 0)
          t++;
        if (t <= Z) continue;
        Word a = x | p->second, b = a ^ v.support;
        classes.insert(std::max(normalised(a, b), normalised(reverse(a), reverse(b))));
      }
    });
  }
  for (auto [a, b] : classes)
    printf("%lX %lX\n", a, b);
}
