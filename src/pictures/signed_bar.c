#include "src/pictures/signed_bar.h"

void bar_scale_widen(BarScale *scale, double value) {
    scale->least = MIN(scale->least, value);
    scale->most = MAX(scale->most, value);
}

static size_t cells(const BarScale *scale, double value) {
    const double size = value < 0 ? -value : value;
    if (size <= 0)
        return 0;
    return (size_t)(size * (double)scale->width / (scale->most - scale->least) + 0.5);
}

const char *signed_bar(const BarScale *scale, double value) {
    const char *bar = fmt(ACCENT "%s" PLAIN, repeated("■", cells(scale, value)));
    return fmt("%s│%s", right_aligned(value < 0 ? bar : "", cells(scale, scale->least)),
               value > 0 ? bar : "");
}
