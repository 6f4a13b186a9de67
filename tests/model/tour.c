#include "model/tour.h"

#include "model/reservoir.h"

#include <string.h>

static void survey(Tour *tour) {
    tour->survey = survey_view(&tour->view);
    tour->view.cap = tour->survey.cap;
}

Tour tour_start(View view, uint16_t seed) {
    Tour tour = {.view = view, .random = seed, .retreat = 1};
    view_snap_constant(&tour.view);
    survey(&tour);
    return tour;
}

void tour_draw(Tour *tour, const char *ramp, char cells[TOUR_CELLS]) {
    const Survey *found = &tour->survey;
    tour->candidates = 0;
    for (int32_t cell = 0; cell < TOUR_CELLS; cell++) {
        const uint8_t count =
            deep_count(&found->fit, cell % VIEW_COLUMNS, cell / VIEW_COLUMNS, found->cap);
        cells[cell] =
            (char)(count < found->cap ? ramp[survey_shade(found, count, (uint8_t)strlen(ramp))]
                                      : ' ');
        if (survey_is_candidate(found, count) &&
            reservoir_offer(&tour->random, &tour->candidates)) {
            tour->chosen_cell = cell;
        }
    }
}

static void back_out(Tour *tour) {
    Place *place = &tour->view.place;
    place->level = place->level > tour->retreat ? place->level - tour->retreat : 0;
    tour->retreat *= 2;
}

void tour_advance(Tour *tour) {
    View *view = &tour->view;
    view->cap_is_pinned = false;
    if (view->place.level == VIEW_DEEPEST) {
        view->place = view->is_julia ? (Place){0} : view_home().place;
    } else if (tour->candidates == 0) {
        back_out(tour);
    } else {
        view_move(view, tour->chosen_cell % VIEW_COLUMNS - VIEW_COLUMNS / 2,
                  tour->chosen_cell / VIEW_COLUMNS - VIEW_ROWS / 2);
        view->place.level++;
    }
    for (survey(tour); view->place.level > 0 && !tour->survey.is_worth_drawing; survey(tour)) {
        back_out(tour);
    }
    if (view->place.level == 0 || view->place.level > tour->deepest) {
        tour->deepest = view->place.level;
        tour->retreat = 1;
    }
}
