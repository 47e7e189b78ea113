/* Checks the model against the vectors of both test benches, which explain their formats. Run it in sim/. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "orbgrand_model.h"

#define N ORBGRAND_N
#define B ORBGRAND_B
#define VALUE_BITS (B > 8 ? 16 : 8)
#define MOST_BITS (17 * N + 44)

static long frames, mismatches;

static FILE *open_vectors(const char *name) {
  FILE *file = fopen(name, "r");
  if (file) return file;
  perror(name);
  exit(1);
}

/* Reads a line of hexadecimal digits into bits, the lowest first. Returns 0 at the end of the file. */
static int read_bits(FILE *file, uint8_t bits[MOST_BITS]) {
  char line[MOST_BITS / 4 + 3];
  if (!fgets(line, sizeof line, file)) return 0;
  const int digits = (int)strspn(line, "0123456789abcdef");
  memset(bits, 0, MOST_BITS);
  for (int i = 0; i < 4 * digits && i < MOST_BITS; i++) {
    const char digit = line[digits - 1 - i / 4];
    bits[i] = ((digit <= '9' ? digit - '0' : digit - 'a' + 10) >> (i % 4)) & 1;
  }
  return 1;
}

static int32_t number(const uint8_t *bits, int width) {
  int32_t value = 0;
  for (int i = 0; i < width; i++) value |= (int32_t)bits[i] << i;
  return value;
}

/* `expected` is the codeword, and then whether it is found. */
static void check(const uint8_t h[ORBGRAND_ROWS][N], const uint16_t llrs[N], const uint8_t *expected) {
  uint8_t codeword[N];
  const int found = orbgrand_decode(h, llrs, codeword);
  if (found != expected[N] || (found && memcmp(codeword, expected, N) != 0)) mismatches++;
  frames++;
}

/* These vectors rewrite H as they go. */
static void check_decoder_vectors(void) {
  static uint8_t h[ORBGRAND_ROWS][N];
  uint8_t bits[MOST_BITS], expected[MOST_BITS];
  uint16_t llrs[N];
  FILE *stimulus = open_vectors("stimulus.hex"), *answers = open_vectors("expected.hex");
  memcpy(h, orbgrand_h, sizeof h);
  while (read_bits(stimulus, bits)) {
    const uint8_t *control = bits + N * B;
    if (control[9]) memcpy(h[number(control + 1, 8) % ORBGRAND_ROWS], bits, N);
    if (!control[0]) continue;
    for (int j = 0; j < N; j++) llrs[j] = (uint16_t)number(bits + j * B, B);
    if (read_bits(answers, expected)) check((const uint8_t(*)[N])h, llrs, expected);
    else mismatches++;
  }
  fclose(stimulus);
  fclose(answers);
}

static void check_stream_vectors(void) {
  uint8_t bits[MOST_BITS];
  uint16_t llrs[N];
  FILE *file = open_vectors("axis_frames.hex");
  while (read_bits(file, bits)) {
    for (int j = 0; j < N; j++) {
      const uint8_t *value = bits + j * VALUE_BITS;
      const int32_t signed_value = number(value, VALUE_BITS) - ((int32_t)value[VALUE_BITS - 1] << VALUE_BITS);
      llrs[j] = j < ORBGRAND_LENGTH ? orbgrand_quantise(signed_value) : ORBGRAND_PADDING;
    }
    check(orbgrand_h, llrs, bits + N * VALUE_BITS);
  }
  fclose(file);
}

int main(void) {
  check_decoder_vectors();
  check_stream_vectors();
  printf("done: %ld frames, %ld mismatches\n", frames, mismatches);
  return frames == 0 || mismatches > 0;
}
