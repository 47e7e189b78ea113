/* A bit-accurate model of the decoder, in C99 with no dependencies. It says what comes out, and not when. */
#ifndef ORBGRAND_MODEL_H
#define ORBGRAND_MODEL_H

#include <stdint.h>

#include "orbgrand_design.h"

/* The H of the code that the decoder was made for, a bit an entry, with unused rows and columns zero. */
extern const uint8_t orbgrand_h[ORBGRAND_ROWS][ORBGRAND_N];

/* A certain zero, for the positions past the end of a shorter code. */
#define ORBGRAND_PADDING ((1u << (ORBGRAND_B - 1)) - 1)

/* The LLR that the AXI4-Stream core makes of a value: the sign in bit B - 1, and below it the saturated magnitude. */
uint16_t orbgrand_quantise(int32_t value);

/* Returns 1 and writes the codeword, a bit an entry, or returns 0 if no pattern gives one. */
int orbgrand_decode(const uint8_t h[ORBGRAND_ROWS][ORBGRAND_N], const uint16_t llrs[ORBGRAND_N],
                    uint8_t codeword[ORBGRAND_N]);

#endif
