# The tests and the benchmark. Each test is a target: `make test_demo`, `make -j test`.

TEST_FLAGS = -Itests -DBUILD_DIR='"$(BUILD)"' \
	$(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags-only-I cmocka))
TEST_LINK = $(CC) $(CFLAGS) $(LDFLAGS) $^ $(HOST_LIBS) $(shell $(PKG_CONFIG) --libs cmocka) -o $@
SUPPORT_OBJECTS := $(call objects,$(wildcard tests/support/*.c)) $(HOST_OBJECTS)
C_TESTS := $(basename $(notdir $(sort $(wildcard tests/test_*.c))))
SHELL_TESTS := $(basename $(notdir $(sort $(wildcard tests/test_*.sh))))

.PHONY: test test-mame bench $(C_TESTS) $(SHELL_TESTS)

test: $(C_TESTS) $(SHELL_TESTS)

$(C_TESTS): %: $(BUILD)/tests/% all
	$<

$(SHELL_TESTS): %: all
	BUILD=$(BUILD) sh tests/$@.sh

test-mame: all $(OBJ)/mame/monitor.bin
	BUILD=$(BUILD) sh tests/mame/run.sh

$(OBJ)/mame/monitor.bin: tests/mame/monitor.s rom/common/apple1.inc
	@mkdir -p $(@D)
	$(CA65) -I rom/common $< -o $@.o
	$(LD65) -C rom/menu/link.cfg $@.o -o $@

bench: $(BUILD)/tests/bench all
	$< $(PART)

$(OBJ)/tests/%.o: tests/%.c
	@mkdir -p $(@D)
	$(COMPILE) $(TEST_FLAGS)

$(BUILD)/tests/bench: $(call objects,$(wildcard tests/bench/*.c)) $(SUPPORT_OBJECTS)
	@mkdir -p $(@D)
	$(TEST_LINK)

$(BUILD)/tests/%: $(OBJ)/tests/%.o $(SUPPORT_OBJECTS)
	@mkdir -p $(@D)
	$(TEST_LINK)

ifeq ($(shell uname),Linux)
test_serial: $(BUILD)/tests/port_shim.so
endif

$(BUILD)/tests/port_shim.so: tests/port_shim.c
	@mkdir -p $(@D)
	$(CC) $(WARNINGS) -shared -fPIC $< -ldl -o $@

# Static checks, each a target of its own so that -j spreads them.
C_SOURCES := $(wildcard host/*.c host/*/*.c tests/*.c tests/*/*.c)
SCRIPTS := .ci/run $(wildcard host/*/*.sh tests/*.sh tests/*/*.sh)

.PHONY: lint
lint: $(C_SOURCES:%=lint/%)
	clang-format --dry-run -Werror $(C_SOURCES) $(wildcard host/*.h host/*/*.h tests/*/*.h)
	shellcheck -x $(SCRIPTS)

lint/%.c: FORCE
	@$(CC) $(HOST_FLAGS) $(TEST_FLAGS) $(WARNINGS) -Werror -O2 -c $*.c -o /dev/null
	@clang-tidy --quiet $*.c -- $(HOST_FLAGS) $(TEST_FLAGS) $(WARNINGS) -Werror -fno-caret-diagnostics
