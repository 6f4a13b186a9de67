#include "support/monitor_model.h"

#include <stdio.h>
#include <string.h>

enum { ESCAPE = 0x1B };

void model_power_on(MonitorModel *model, RamLayout layout, uint32_t noise) {
    memset(model, 0, sizeof *model);
    machine_power_on(&model->machine, layout, noise);
    model->stuck_at = model->running = model->latch = MODEL_NONE;
}

static void print(MonitorModel *model, const char *format, unsigned number) {
    char text[16];
    snprintf(text, sizeof text, format, number);
    if (queue_room(&model->unprinted) > sizeof text) {
        queue_put_text(&model->unprinted, text);
    }
}

static void store(MonitorModel *model, uint8_t byte) {
    const uint16_t address = model->store_at++;
    model->stored[address] = true;
    if (model->machine.bus.is_ram[address >> 8]) {
        model->machine.bus.memory[address] = (uint8_t)(byte | (address == model->stuck_at));
    }
}

static void show(MonitorModel *model, bool with_address) {
    if (with_address) {
        print(model, "\r%04X:", model->examine_at);
    }
    print(model, " %02X", model->machine.bus.memory[model->examine_at]);
}

/* Returns false at a character that means nothing. */
static bool execute(MonitorModel *model) {
    static const char DIGITS[] = "0123456789ABCDEF";
    char mode = 0;
    for (const char *at = model->line; at < model->line + model->length;) {
        if (*at == 'R') {
            model->running = model->examine_at;
            break;
        }
        if (*at <= '.' || *at == ':') {
            mode = (char)(*at < '.' ? mode : *at);
            at++;
            continue;
        }
        const size_t digits = strspn(at, DIGITS);
        if (digits == 0) {
            return false;
        }
        uint16_t number = 0;
        for (size_t i = 0; i < digits; i++) {
            number = (uint16_t)(number << 4 | (strchr(DIGITS, *at++) - DIGITS));
        }
        if (mode == ':') {
            store(model, (uint8_t)number);
            continue;
        }
        if (mode == 0) {
            model->examine_at = model->store_at = number;
            show(model, true);
        }
        for (mode = 0; model->examine_at < number;) {
            show(model, ++model->examine_at % 8 == 0);
        }
    }
    return true;
}

static void start_line(MonitorModel *model, const char *prompt) {
    queue_put_text(&model->unprinted, prompt);
    model->length = 0;
}

static void take_key(MonitorModel *model, char key) {
    if (model->running != MODEL_NONE) {
        if (key == ESCAPE) {
            model->running = MODEL_NONE;
            start_line(model, "\r");
        }
        return;
    }
    queue_put(&model->unprinted, (uint8_t)key);
    if (key == '\r') {
        model->line[model->length] = '\0';
        const bool understood = execute(model);
        start_line(model, !understood ? "\\\r" : model->running == MODEL_NONE ? "\r" : "");
    } else if (key == '_' && model->length == 0) {
        start_line(model, "\r");
    } else if (key == '_') {
        model->length--;
    } else if (key == ESCAPE || model->length == MODEL_LINE_LIMIT) {
        start_line(model, "\\\r");
    } else {
        model->line[model->length++] = key;
    }
}

/* The monitor looks at the keyboard once its last character is in the display's register. */
static void serve(MonitorModel *model) {
    if (model->latch != MODEL_NONE && model->unprinted.count <= 1) {
        take_key(model, (char)model->latch);
        model->latch = MODEL_NONE;
    }
}

void model_press(MonitorModel *model, uint8_t key) {
    model->latch = key & 0x7F;
    serve(model);
}

int32_t model_frame(MonitorModel *model) {
    const int32_t code = model->unprinted.count > 0 ? queue_take(&model->unprinted) : MODEL_NONE;
    serve(model);
    return code;
}
