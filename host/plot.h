/* The plot on the console's screen, steered with the explorer's keys. */
#ifndef PLOT_H
#define PLOT_H

#include "console.h"
#include "fractal/render.h"

/* Returns at Q, ESC or Tab, or when the console should quit. `leaving` names that in the hints. */
bool plot_browse(Console *console, View view, RenderStyle style, const char *ramp,
                 const char *leaving, Problem *problem);

#endif
