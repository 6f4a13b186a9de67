/* apple1term on a simulated clock, so that times are exact and minutes pass in moments.
 *
 *     World *world = simulated_world();
 *     simulated_start(&child, "--chars 5");
 *     child_finish(&child);    // world->now is when it ended
 */
#ifndef SUPPORT_SIMULATED_H
#define SUPPORT_SIMULATED_H

#include "sim/world.h"
#include "support/child.h"

/* An empty world, which replaces the last. */
World *simulated_world(void);

#define simulated_start(child, ...) child_start_program(child, "tests/apple1term-sim", __VA_ARGS__)

#endif
