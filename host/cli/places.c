#include "cli/places.h"

#include <stddef.h>
#include <strings.h>

#define DEEPEST_COPY                                                                               \
    "-1.281310137620336407058604115713265846229970,0.436260208436006312146206426652406149953891"

const NamedPlace PLACES[] = {
    {"home", "-0.609375,0,0", false},
    {"seahorse-valley", "-0.75,0.2,3", true},
    {"elephant-valley", "0.32,0,4", true},
    {"lightning", "0,1,10", false},
    {"spiral", "-0.7756837680091,0.1364673682947,12", true},
    {"island", "-1.768778833,-0.001738996,21", true},
    {"branch", "-0.1010963638456,0.9562865108091,32", false},
    {"snowflake", DEEPEST_COPY ",110", true},
    {"copy-6", "-1.7635,0,6", true},
    {"copy-15", "-1.256135009,-0.399435129,15", true},
    {"copy-40", "0.46065025996525592,-0.37829279594056479,40", true},
    {"copy-84", "-1.280977572011560220477407045230,0.436536551838706140832264075631,84", true},
    {"copy-124", DEEPEST_COPY ",124", true},
    {NULL, NULL, false},
};

const NamedPlace *place_named(const char *name) {
    for (const NamedPlace *place = PLACES; place->name != NULL; place++) {
        if (strcasecmp(place->name, name) == 0) {
            return place;
        }
    }
    return NULL;
}
