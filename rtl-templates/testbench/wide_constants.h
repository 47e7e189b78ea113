// Verilator's run-time library sets the top part of a constant of over 256 bits with VL_CONSTHI_W_nX. In 5.006
// these leave leading zero words unset, and clear memory beyond the signal instead
// (https://github.com/verilator/verilator/pull/4556). A step of a schedule's ROM can be such a constant.
#include "verilated.h"

#include <initializer_list>

// `words` come highest first, and the last of them starts at bit `lsb`.
inline void setTopWords(int width, int lsb, EData* signal, std::initializer_list<EData> words) {
  int index = lsb / 32 + static_cast<int>(words.size());
  for (int above = index; above < (width + 31) / 32; ++above) signal[above] = 0;
  for (const EData word : words) signal[--index] = word;
}

#if VERILATOR_VERSION_INTEGER < 5018000
#define VL_CONSTHI_W_1X(width, lsb, signal, ...) setTopWords(width, lsb, signal, {__VA_ARGS__})
#define VL_CONSTHI_W_2X VL_CONSTHI_W_1X
#define VL_CONSTHI_W_3X VL_CONSTHI_W_1X
#define VL_CONSTHI_W_4X VL_CONSTHI_W_1X
#define VL_CONSTHI_W_5X VL_CONSTHI_W_1X
#define VL_CONSTHI_W_6X VL_CONSTHI_W_1X
#define VL_CONSTHI_W_7X VL_CONSTHI_W_1X
#define VL_CONSTHI_W_8X VL_CONSTHI_W_1X
#endif
