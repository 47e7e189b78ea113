#include "orbgrand_model.h"

#include <string.h>

#include "orbgrand_tables.h"

#define WORDS ((ORBGRAND_ROWS + 63) / 64)

/* A column of H, or a sum of columns. */
typedef struct {
  uint64_t words[WORDS];
} Column;

static void add(Column *sum, const Column *column) {
  for (int w = 0; w < WORDS; w++) sum->words[w] ^= column->words[w];
}

static int is_zero(const Column *column) {
  uint64_t any = 0;
  for (int w = 0; w < WORDS; w++) any |= column->words[w];
  return any == 0;
}

/* Sends the smaller magnitude down. Equal ones stay where they are, so the network decides their order. */
static void compare_swap(const uint16_t *llrs, int *order, int low, int high) {
  const int lower = order[low], higher = order[high];
  if ((llrs[lower] & ORBGRAND_PADDING) <= (llrs[higher] & ORBGRAND_PADDING)) return;
  order[low] = higher;
  order[high] = lower;
}

/* The natural position at each sorted position, least reliable first, as the hardware's sorter leaves them. */
static void sort(const uint16_t *llrs, int *order) {
  for (int j = 0; j < ORBGRAND_N; j++) order[j] = j;
#if ORBGRAND_INSERTION_SORTER
  for (int newest = 1; newest < ORBGRAND_N; newest++) {
    for (int high = newest; high > 0; high--) compare_swap(llrs, order, high - 1, high);
  }
#else
  for (int size = 2; size <= ORBGRAND_N; size *= 2) {
    for (int span = size; span >= 2; span /= 2) {
      const int is_halved = ORBGRAND_PRUNED && size == ORBGRAND_N && span < size;
      for (int low = 0; low < (is_halved ? ORBGRAND_N / 2 : ORBGRAND_N); low++) {
        const int high = low ^ (span == size ? span - 1 : span / 2);
        if (low < high) compare_swap(llrs, order, low, high);
      }
    }
  }
#endif
}

uint16_t orbgrand_quantise(int32_t value) {
  const uint32_t magnitude = value < 0 ? 0u - (uint32_t)value : (uint32_t)value;
  const uint32_t sign = value < 0 ? ORBGRAND_PADDING + 1 : 0;
  return (uint16_t)(sign | (magnitude < ORBGRAND_PADDING ? magnitude : ORBGRAND_PADDING));
}

int orbgrand_decode(const uint8_t h[ORBGRAND_ROWS][ORBGRAND_N], const uint16_t llrs[ORBGRAND_N],
                    uint8_t codeword[ORBGRAND_N]) {
  Column columns[ORBGRAND_N], syndrome;
  int order[ORBGRAND_N];
  memset(columns, 0, sizeof columns);
  memset(&syndrome, 0, sizeof syndrome);
  for (int j = 0; j < ORBGRAND_N; j++) {
    for (int r = 0; r < ORBGRAND_ROWS; r++) columns[j].words[r / 64] |= (uint64_t)h[r][j] << (r % 64);
    codeword[j] = (llrs[j] >> (ORBGRAND_B - 1)) & 1;
    if (codeword[j]) add(&syndrome, &columns[j]);
  }
  if (is_zero(&syndrome)) return 1;

  sort(llrs, order);
  const uint16_t *pattern = orbgrand_patterns;
  for (long tried = 0; tried < ORBGRAND_Q_MAX; tried++, pattern += 1 + pattern[0]) {
    Column sum = syndrome;
    for (int i = 1; i <= pattern[0]; i++) add(&sum, &columns[order[pattern[i]]]);
    if (!is_zero(&sum)) continue;
    for (int i = 1; i <= pattern[0]; i++) codeword[order[pattern[i]]] ^= 1;
    return 1;
  }
  return 0;
}
