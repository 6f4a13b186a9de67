#include "base/queue.h"

#include <assert.h>

size_t queue_room(const Queue *queue) {
    return QUEUE_CAPACITY - queue->count;
}

void queue_put(Queue *queue, uint8_t byte) {
    assert(queue->count < QUEUE_CAPACITY);
    queue->bytes[(queue->first + queue->count) % QUEUE_CAPACITY] = byte;
    queue->count++;
}

void queue_put_text(Queue *queue, const char *text) {
    for (; *text != '\0'; text++) {
        queue_put(queue, (uint8_t)*text);
    }
}

size_t queue_peek(const Queue *queue, size_t most, const uint8_t **bytes) {
    const size_t before_wrap = QUEUE_CAPACITY - queue->first;
    const size_t count = queue->count < before_wrap ? queue->count : before_wrap;
    *bytes = &queue->bytes[queue->first];
    return count < most ? count : most;
}

void queue_drop(Queue *queue, size_t count) {
    assert(count <= queue->count);
    queue->first = (queue->first + count) % QUEUE_CAPACITY;
    queue->count -= count;
}

uint8_t queue_take(Queue *queue) {
    assert(queue->count > 0);
    const uint8_t byte = queue->bytes[queue->first];
    queue_drop(queue, 1);
    return byte;
}
