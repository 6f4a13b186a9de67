/* How the Woz Monitor behaves, behind a one-key latch and a display that takes one character
 * a frame. It is written from the monitor's documented rules, and shares nothing with its code. */
#ifndef SUPPORT_MONITOR_MODEL_H
#define SUPPORT_MONITOR_MODEL_H

#include "base/queue.h"
#include "machine/machine.h"

#define MODEL_FRAME (INT64_C(1000000000) * MACHINE_CYCLES_PER_FRAME / MACHINE_CYCLES_PER_SECOND)

enum { MODEL_NONE = -1, MODEL_LINE_LIMIT = 127 };

typedef struct {
    Machine machine; /* only its memory */
    bool stored[BUS_SIZE];
    int32_t stuck_at; /* an address whose bit 0 is always set, or MODEL_NONE */
    int32_t running;  /* where R jumped, or MODEL_NONE. Like ours, the program leaves on ESC */
    int32_t latch;
    char line[MODEL_LINE_LIMIT + 1];
    size_t length;
    uint16_t examine_at, store_at;
    Queue unprinted;
} MonitorModel;

void model_power_on(MonitorModel *model, RamLayout layout, uint32_t noise);
void model_press(MonitorModel *model, uint8_t key);
/* What the display takes in this frame, or MODEL_NONE. */
int32_t model_frame(MonitorModel *model);

#endif
