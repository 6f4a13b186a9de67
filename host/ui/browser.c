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
} Browser;

static double real(Wide value) {
    return ldexp((double)value, -WIDE_FRACTION_BITS);
}

static void show(const Browser *browser, const char *leaving) {
    const View *view = &browser->render.view;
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
    canvas_draw(&browser->canvas, &browser->render, browser->shows_keys ? KEYS : caption, hints);
}

/* Returns the time at which there is more to do. */
static int64_t draw_a_slice(Browser *browser) {
    Render *render = &browser->render;
    const int64_t end = events_now() + SLICE;
    const int64_t enough =
        render->style.dissolve
            ? render->known + 1 + render->width * render->height / SLICES_PER_DISSOLVE
            : INT64_MAX;
    while (browser->is_drawing && render->known < enough && events_now() < end) {
        browser->is_drawing = render_advance(render);
    }
    return browser->is_drawing ? end : NEVER;
}

/* Returns false to leave. */
static bool obey_keys(Browser *browser) {
    for (Queue *typed = console_keys(browser->console); typed->count > 0;) {
        const char key = (char)queue_take(typed);
        if (key == 'Q' || key == ESCAPE) {
            return false;
        }
        browser->shows_keys = key == '?' && !browser->shows_keys;
        if (view_steer(&browser->view, key, (Reach){VIEW_DEEPEST, RENDER_MOST_CAP})) {
            browser->is_stale = true;
        }
    }
    return true;
}

static bool start_if_changed(Browser *browser, RenderStyle style, Problem *problem) {
    int32_t width = 0;
    int32_t height = 0;
    canvas_size(&width, &height);
    if (!browser->is_stale && width == browser->render.width && height == browser->render.height) {
        return true;
    }
    render_release(&browser->render);
    const bool started = render_start(&browser->render, &browser->view, style, width, height);
    browser->view = browser->render.view;
    browser->is_stale = false;
    browser->is_drawing = true;
    return started || problem_set(problem, "out of memory; make the window smaller");
}

bool browser_run(Console *console, View view, RenderStyle style, const char *ramp,
                 const char *leaving, Problem *problem) {
    Browser browser = {
        .console = console, .canvas = canvas_open(&console->screen, ramp), .view = view};
    bool ok = true;
    console_redraw(console);
    for (bool changed = true, staying = true; staying && !console_should_quit(console);) {
        ok = start_if_changed(&browser, style, problem);
        if (!ok) {
            break;
        }
        changed = changed || browser.is_drawing;
        const int64_t deadline = draw_a_slice(&browser);
        if (changed) {
            show(&browser, leaving);
        }
        PortWatches no_port = {.in.fd = NO_FD, .out.fd = NO_FD};
        const HostKey key = console_wait(console, &no_port, deadline);
        changed = key == HOST_RESIZED || console->typed.count > 0;
        staying = key != HOST_PLOT;
        if (staying) {
            staying = obey_keys(&browser);
        }
    }
    render_release(&browser.render);
    console_redraw(console);
    return ok;
}
