#include "ui/browser.h"

#include "ui/canvas.h"

#include <math.h>

#define SLICE (25 * MILLISECOND)

/* Slow enough to be seen, which is all that a dissolve is for. */
enum { SLICES_PER_DISSOLVE = 40, ESCAPE = 0x1B };

static const char KEYS[] = "WASD pan  + - zoom  . , cap  J Julia  8426 nudge  H home  Q leave";

typedef struct {
    Console *console;
    Canvas canvas;
    View view;
    Render render;
    bool is_stale, is_drawing, shows_keys;
} Plot;

static double real(Wide value) {
    return ldexp((double)value, -WIDE_FRACTION_BITS);
}

static void show(const Plot *plot, const char *leaving) {
    const View *view = &plot->render.view;
    char constant[48] = "";
    char caption[160];
    char hints[48];
    if (view->is_julia) {
        snprintf(constant, sizeof constant, "JULIA %+.5f %+.5f ", real(view->constant.x),
                 real(view->constant.y));
    }
    snprintf(caption, sizeof caption, "%sX=%+.13f Y=%+.13f ZOOM=2^%d ITER=%d", constant,
             real(view->place.centre.x), real(view->place.centre.y), view->place.level, view->cap);
    snprintf(hints, sizeof hints, "? keys  %s", leaving);
    canvas_draw(&plot->canvas, &plot->render, plot->shows_keys ? KEYS : caption, hints);
}

/* Returns the time at which there is more to do. */
static int64_t draw_a_slice(Plot *plot) {
    Render *render = &plot->render;
    const int64_t end = events_now() + SLICE;
    const int64_t enough =
        render->style.dissolve
            ? render->known + 1 + render->width * render->height / SLICES_PER_DISSOLVE
            : INT64_MAX;
    while (plot->is_drawing && render->known < enough && events_now() < end) {
        plot->is_drawing = render_advance(render);
    }
    return plot->is_drawing ? end : NEVER;
}

/* Returns false to leave. */
static bool obey_keys(Plot *plot) {
    for (Queue *typed = &plot->console->typed; typed->count > 0;) {
        const char key = (char)queue_take(typed);
        if (key == 'Q' || key == ESCAPE) {
            return false;
        }
        plot->shows_keys = key == '?' && !plot->shows_keys;
        plot->is_stale = view_steer(&plot->view, key, RENDER_MOST_CAP) || plot->is_stale;
    }
    return true;
}

static bool start_if_changed(Plot *plot, RenderStyle style, Problem *problem) {
    int32_t width = 0;
    int32_t height = 0;
    canvas_size(&width, &height);
    if (!plot->is_stale && width == plot->render.width && height == plot->render.height) {
        return true;
    }
    render_release(&plot->render);
    const bool started = render_start(&plot->render, &plot->view, style, width, height);
    plot->view = plot->render.view;
    plot->is_stale = false;
    plot->is_drawing = true;
    return started || problem_set(problem, "out of memory; make the window smaller");
}

bool plot_browse(Console *console, View view, RenderStyle style, const char *ramp,
                 const char *leaving, Problem *problem) {
    Plot plot = {.console = console, .canvas = canvas_open(&console->screen, ramp), .view = view};
    bool ok = true;
    for (bool changed = true, staying = true; staying && !console_should_quit(console);) {
        ok = start_if_changed(&plot, style, problem);
        if (!ok) {
            break;
        }
        changed = changed || plot.is_drawing;
        const int64_t deadline = draw_a_slice(&plot);
        if (changed) {
            show(&plot, leaving);
        }
        PortWatches no_port = {.in.fd = NO_FD, .out.fd = NO_FD};
        const HostKey key = console_wait(console, &no_port, deadline);
        changed = key == HOST_RESIZED || console->typed.count > 0;
        staying = key != HOST_PLOT && obey_keys(&plot);
    }
    render_release(&plot.render);
    screen_forget(&console->screen);
    return ok;
}
