#include "fractal/lanes.h"

const Lanes *lanes_widest(int32_t most) {
#ifdef LANES_X86
    if ((most == 0 || most >= 8) && __builtin_cpu_supports("avx512dq")) {
        return &LANES_8;
    }
    if ((most == 0 || most >= 4) && __builtin_cpu_supports("avx2")) {
        return &LANES_4;
    }
#endif
    (void)most;
    return &LANES_2;
}
