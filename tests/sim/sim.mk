# apple1term with a simulated clock and port; see world.h.

SIM_OBJECTS := $(call objects,$(filter-out %/outside.c,$(wildcard tests/sim/*.c)))
SIMULATOR := $(BUILD)/tests/apple1term-sim

$(SIMULATOR): $(OBJ)/host/main.o $(OBJ)/tests/sim/outside.o $(SIM_OBJECTS) \
		$(filter-out %/base/events.o %/serial/port.o,$(HOST_OBJECTS))
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(HOST_LIBS) -o $@
