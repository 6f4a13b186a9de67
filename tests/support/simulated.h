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

/* How long the world goes on after simulated_serial's command. */
#define SIMULATED_AFTERMATH (200 * MILLISECOND)

/* An empty world, which replaces the last. */
World *simulated_world(void);

/* The same, with a machine at the monitor's prompt. */
World *simulated_machine(BridgeKind bridge, RamLayout ram, uint32_t seed);
/* Runs `apple1term --serial sim ARGUMENTS` to its end, with no input. Returns its status. */
int simulated_serial(Child *child, const char *format, ...) __attribute__((format(printf, 2, 3)));

#define simulated_start(child, ...) child_start_program(child, "tests/apple1term-sim", __VA_ARGS__)

#endif
