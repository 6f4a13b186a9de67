/* Pictures in double precision, and the measures that compare text with them. */
#ifndef SUPPORT_TRUTH_H
#define SUPPORT_TRUTH_H

#include "teletype/teletype.h"

typedef struct {
    double x, y;
    int32_t level, cap;
    bool is_julia;
    double julia_x, julia_y;
} TrueView;

extern const TrueView TRUE_HOME;

/* At a point given in columns and rows from the centre. */
int32_t true_count(const TrueView *view, double columns, double rows);
int32_t true_cell_count(const TrueView *view, int32_t cell);

/* Groups the cells by true count, and takes the share that show their group's commonest glyph. */
double agreement(const TrueView *view, const char cells[PICTURE_CELLS]);
/* The share of cells that are blank just where the true count reaches the cap. */
double blank_agreement(const TrueView *view, const char cells[PICTURE_CELLS]);
/* The share of the commonest glyph. */
double flatness(const char cells[PICTURE_CELLS]);
int32_t distinct_glyphs(const char cells[PICTURE_CELLS]);

#endif
