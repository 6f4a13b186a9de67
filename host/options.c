#include "options.h"

#include "events.h"
#include "formats/load.h"

#include <errno.h>
#include <getopt.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef enum {
    ROM,
    PACE,
    SEED,
    PICTURES,
    CHARS,
    PALETTE,
    SERIAL,
    BAUD,
    ATTACH,
    UPLOAD,
    LOG,
    CHAR_DELAY,
    LINE_DELAY,
    LIST_PORTS,
    LOAD,
    RUN,
    RAM,
    MONITOR,
    HELP,
    VERSION,
    FLAG_COUNT,
} Flag;

#define BIT(number) (UINT32_C(1) << (number))
#define RUNNING BIT(MODE_RUN)
#define LOADING (RUNNING | BIT(MODE_UPLOAD))
#define REMOTE (BIT(MODE_ATTACH) | BIT(MODE_UPLOAD))

static const struct {
    const char *name;
    bool has_value;
    uint32_t modes;    /* where it means something */
    uint32_t needs;    /* other flags, all of which must be given too */
    uint32_t excludes; /* other flags */
} FLAGS[FLAG_COUNT] = {
    [ROM] = {"rom", true, LOADING, 0, BIT(LOAD)},
    [PACE] = {"pace", true, RUNNING, 0, 0},
    [SEED] = {"seed", true, RUNNING, 0, 0},
    [PICTURES] = {"pictures", true, RUNNING, 0, 0},
    [CHARS] = {"chars", true, RUNNING | REMOTE, 0, 0},
    [PALETTE] = {"palette", true, LOADING, 0, BIT(LOAD)},
    [SERIAL] = {"serial", true, RUNNING | REMOTE, 0, 0},
    [BAUD] = {"baud", true, RUNNING | REMOTE, BIT(SERIAL), 0},
    [ATTACH] = {"attach", false, REMOTE, BIT(SERIAL), 0},
    [UPLOAD] = {"upload", false, BIT(MODE_UPLOAD), BIT(SERIAL), 0},
    [LOG] = {"log", true, REMOTE, 0, 0},
    [CHAR_DELAY] = {"char-delay", true, REMOTE, 0, 0},
    [LINE_DELAY] = {"line-delay", true, REMOTE, 0, 0},
    [LIST_PORTS] = {"list-ports", false, BIT(MODE_LIST_PORTS), 0, 0},
    [LOAD] = {"load", true, LOADING, 0, 0},
    [RUN] = {"run", true, LOADING, 0, 0},
    [RAM] = {"ram", true, RUNNING, 0, 0},
    [MONITOR] = {"monitor", true, RUNNING, 0, 0},
    [HELP] = {"help", false, BIT(MODE_HELP), 0, 0},
    [VERSION] = {"version", false, BIT(MODE_VERSION), 0, 0},
};

/* The flag that selects each mode, weakest first. */
static const Flag MODE_FLAGS[] = {
    [MODE_RUN] = FLAG_COUNT,        [MODE_ATTACH] = ATTACH, [MODE_UPLOAD] = UPLOAD,
    [MODE_LIST_PORTS] = LIST_PORTS, [MODE_HELP] = HELP,     [MODE_VERSION] = VERSION,
};
enum { MODE_COUNT = sizeof MODE_FLAGS / sizeof MODE_FLAGS[0] };

typedef struct {
    const char *name;
    const char *text;
    Problem *problem;
} Value;

static bool expected(Value value, const char *what) {
    return problem_set(value.problem, "--%s %s: expected %s", value.name, value.text, what);
}

static bool parse_whole(Value value, int64_t least, int64_t most, int64_t *number) {
    char *end = NULL;
    errno = 0;
    *number = strtoll(value.text, &end, 10);
    if (value.text[0] >= '0' && value.text[0] <= '9' && *end == '\0' && errno == 0 &&
        *number >= least && *number <= most) {
        return true;
    }
    char range[80];
    snprintf(range, sizeof range, "a whole number from %" PRId64 " to %" PRId64, least, most);
    return expected(value, range);
}

static bool parse_milliseconds(Value value, int64_t *nanoseconds) {
    char *end = NULL;
    const double milliseconds = strtod(value.text, &end);
    if (value.text[strspn(value.text, "0123456789.")] != '\0' || end == value.text ||
        *end != '\0' || milliseconds > 10000) {
        return expected(value, "milliseconds from 0 to 10000, such as 16.65");
    }
    *nanoseconds = (int64_t)(milliseconds * MILLISECOND);
    return true;
}

static bool parse_address(Value value, int64_t *number) {
    uint16_t address = 0;
    const bool parsed = address_parse(value.text, &address);
    *number = address;
    return parsed || expected(value, "a hex address such as 280, 0x280 or $280");
}

static bool parse_ram(Value value, RamLayout *layout) {
    for (*layout = RAM_4K; *layout < RAM_LAYOUTS; (*layout)++) {
        if (strcasecmp(value.text, ram_layout_name(*layout)) == 0) {
            return true;
        }
    }
    return expected(value, "4k, 8k, 8k-split, 32k or 48k");
}

static bool parse_rom(Value value, const char **rom) {
    *rom = value.text;
    return strcmp(*rom, "demo") == 0 || expected(value, "demo");
}

static bool parse_name(Value value, const char **name) {
    *name = value.text;
    return value.text[0] != '\0' || expected(value, "a name");
}

static bool parse_value(Flag flag, Value value, Options *options) {
    static const int64_t LARGEST_COUNT = 1000000000000;
    switch (flag) {
    case ROM:
        return parse_rom(value, &options->rom);
    case PACE:
        return parse_milliseconds(value, &options->pace);
    case SEED:
        return parse_whole(value, 0, UINT16_MAX, &options->seed);
    case PICTURES:
        return parse_whole(value, 1, LARGEST_COUNT, &options->pictures);
    case CHARS:
        return parse_whole(value, 1, LARGEST_COUNT, &options->chars);
    case PALETTE:
        return parse_name(value, &options->palette);
    case SERIAL:
        return parse_name(value, &options->serial);
    case BAUD:
        return parse_whole(value, 50, 4000000, &options->baud);
    case ATTACH:
        options->attach = true;
        return true;
    case LOG:
        return parse_name(value, &options->log);
    case CHAR_DELAY:
    case LINE_DELAY:
        options->delays_given = true;
        return parse_milliseconds(value,
                                  flag == CHAR_DELAY ? &options->char_delay : &options->line_delay);
    case LOAD:
        return parse_name(value, &options->load);
    case RUN:
        return parse_address(value, &options->run);
    case RAM:
        return parse_ram(value, &options->ram);
    case MONITOR:
        return parse_name(value, &options->monitor);
    default:
        return true;
    }
}

static uint32_t lowest_bit(uint32_t bits) {
    uint32_t number = 0;
    while ((bits & BIT(number)) == 0) {
        number++;
    }
    return number;
}

static bool check_flag(Flag flag, uint32_t given, Mode mode, Problem *problem) {
    uint32_t missing = FLAGS[flag].needs & ~given;
    uint32_t clashing = FLAGS[flag].excludes & given;
    if ((FLAGS[flag].modes & BIT(mode)) == 0) {
        if (mode == MODE_RUN) {
            missing = BIT(MODE_FLAGS[lowest_bit(FLAGS[flag].modes)]);
        } else {
            clashing = BIT(MODE_FLAGS[mode]);
        }
    }
    if (clashing != 0) {
        return problem_set(problem, "--%s does not go with --%s; drop one", FLAGS[flag].name,
                           FLAGS[lowest_bit(clashing)].name);
    }
    return missing == 0 || problem_set(problem, "--%s needs --%s; add it", FLAGS[flag].name,
                                       FLAGS[lowest_bit(missing)].name);
}

static bool check_combination(uint32_t given, Options *options, Problem *problem) {
    for (Mode mode = MODE_RUN; (size_t)mode < MODE_COUNT; mode++) {
        if ((given & BIT(MODE_FLAGS[mode])) != 0) {
            options->mode = mode;
        }
    }
    for (Flag flag = ROM; flag < FLAG_COUNT && options->mode < MODE_HELP; flag++) {
        if ((given & BIT(flag)) != 0 && !check_flag(flag, given, options->mode, problem)) {
            return false;
        }
    }
    return true;
}

bool options_parse(int argc, char *argv[], Options *options, Problem *problem) {
    enum { FIRST_CODE = 0x100 };
    *options = (Options){.pace = 16 * MILLISECOND,
                         .char_delay = 25 * MILLISECOND,
                         .line_delay = 250 * MILLISECOND,
                         .seed = OPTION_UNSET,
                         .pictures = OPTION_UNSET,
                         .chars = OPTION_UNSET,
                         .baud = 115200,
                         .run = OPTION_UNSET,
                         .ram = RAM_32K};
    struct option table[FLAG_COUNT + 1] = {{0}};
    for (int i = 0; i < FLAG_COUNT; i++) {
        table[i] = (struct option){FLAGS[i].name, FLAGS[i].has_value, NULL, FIRST_CODE + i};
    }
    uint32_t given = 0;
    for (int code; (code = getopt_long(argc, argv, ":h", table, NULL)) != -1;) {
        if (code == ':') {
            return problem_set(problem, "%s needs a value; see --help", argv[optind - 1]);
        }
        if (code == '?' && optopt > 0 && optopt < FIRST_CODE) {
            return problem_set(problem, "-%c: unknown option; see --help", optopt);
        }
        if (code == '?') {
            return problem_set(problem, "%s: unknown option; see --help", argv[optind - 1]);
        }
        const Flag flag = code == 'h' ? HELP : (Flag)(code - FIRST_CODE);
        if (flag == LOAD && options->load != NULL) {
            return problem_set(problem, "--load takes one file; join hex files into one");
        }
        given |= BIT(flag);
        if (!parse_value(flag, (Value){FLAGS[flag].name, optarg, problem}, options)) {
            return false;
        }
    }
    if (optind < argc) {
        return problem_set(problem, "%s: unexpected argument; to run a file, use --load",
                           argv[optind]);
    }
    return check_combination(given, options, problem);
}
