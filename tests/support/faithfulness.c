#include "support/faithfulness.h"

#include "support/basics.h"

#include <math.h>
#include <string.h>

/* Twice the distance of a value's mean rank from the middle rank. */
static double centred_rank(double value, const double *values, int32_t count) {
    int32_t rank = 0;
    for (int32_t i = 0; i < count; i++) {
        rank += (values[i] < value) - (values[i] > value);
    }
    return rank;
}

static double spearman(const double *xs, const double *ys, int32_t count) {
    double xy = 0;
    double xx = 0;
    double yy = 0;
    for (int32_t i = 0; i < count; i++) {
        const double x = centred_rank(xs[i], xs, count);
        const double y = centred_rank(ys[i], ys, count);
        xy += x * y;
        xx += x * x;
        yy += y * y;
    }
    return xx > 0 && yy > 0 ? xy / sqrt(xx * yy) : 0;
}

Faithfulness faithfulness(const CellTruth *truth, const char cells[PICTURE_CELLS],
                          const char *ramp) {
    double places[PICTURE_CELLS] = {0};
    double values[PICTURE_CELLS] = {0};
    int32_t shaded = 0;
    int32_t wrong = 0;
    for (int32_t i = 0; i < PICTURE_CELLS; i++) {
        const bool is_blank = cells[i] == ' ';
        if (is_blank != truth->is_inside[i]) {
            wrong++;
        } else if (!is_blank) {
            const char *glyph = strchr(ramp, cells[i]);
            REQUIRE(glyph != NULL);
            places[shaded] = (double)(glyph - ramp);
            values[shaded] = truth->value[i];
            shaded++;
        }
    }
    return (Faithfulness){(double)wrong / PICTURE_CELLS, spearman(places, values, shaded)};
}

Scores scores_of(Faithfulness picture) {
    return (Scores){.pictures = 1, .mean = picture, .worst = picture};
}

void scores_add(Scores *scores, Scores more) {
    if (scores->pictures == 0) {
        *scores = more;
    } else if (more.pictures > 0) {
        scores->pictures += more.pictures;
        const double weight = (double)more.pictures / scores->pictures;
        scores->mean.wrong_side += weight * (more.mean.wrong_side - scores->mean.wrong_side);
        scores->mean.correlation += weight * (more.mean.correlation - scores->mean.correlation);
        scores->worst.wrong_side = fmax(scores->worst.wrong_side, more.worst.wrong_side);
        scores->worst.correlation = fmin(scores->worst.correlation, more.worst.correlation);
    }
}
