#include "serial/dictation.h"

#include "base/events.h"
#include "formats/basic.h"
#include "serial/blind.h"

#include <string.h>

#define LONGEST_ANSWER (5 * SECOND)

enum { MOST_TRIES = 40 };

typedef enum { LINE_TAKEN, LINE_REFUSED, LINE_DAMAGED, LINE_ASTRAY } LineFate;

bool dictation_is_prompt(char code) {
    return code == '>' || code == '?' || code == ']'; /* the last is Applesoft's */
}

bool dictation_is_for_basic(const Load *load) {
    /* An interpreter that starts elsewhere need not prompt, echo or cancel as this one does. */
    return load->has_listing ? load->run == BASIC_COLD || load->run == BASIC_WARM
                             : load->run == BASIC_WARM && basic_is_dump(load);
}

/* Keeps the end of what is printed up to a prompt and silence. False if none came in time. */
static bool await_prompt(Link *link, int64_t patience, char answer[64]) {
    const int64_t deadline = patience == NEVER ? NEVER : events_now() + patience;
    size_t length = 0;
    answer[0] = '\0';
    while (!link->failed && events_now() < deadline) {
        const char code = link_receive(link, LINK_QUIET);
        if (code == 0 && length > 0 && dictation_is_prompt(answer[length - 1])) {
            return true;
        }
        if (code != 0) {
            length = length < 63 ? length : 0;
            answer[length++] = code;
            answer[length] = '\0';
        }
    }
    return false;
}

static LineFate type_checked(Link *link, const char *line) {
    const char *number_end = line + strspn(line, " 0123456789");
    for (; *line != '\r'; line++) {
        if (*line < ' ' || *line > '_') {
            continue; /* no bridge passes it, or no display shows it */
        }
        link_send(link, *line);
        const char echo = link_receive(link, LINK_ECHO_WAIT);
        if (echo != *line) {
            /* A number and Return deletes that line, which may be one typed earlier. */
            return echo == '\r' && line <= number_end ? LINE_ASTRAY : LINE_DAMAGED;
        }
    }
    link_send(link, '\r');
    char answer[64];
    const bool prompts = await_prompt(link, 2 * SECOND, answer);
    if (!prompts || answer[0] != '\r') {
        return LINE_DAMAGED;
    }
    if (strstr(answer, "MEM FULL") != NULL) {
        link_fail(link, "the listing does not fit BASIC's memory; begin it with a line such as "
                        "HIMEM=16384, if the RAM is there");
    }
    return strstr(answer, "***") != NULL ? LINE_REFUSED : LINE_TAKEN;
}

static const char *next_line(const char *line) {
    return strchr(line, '\r') + 1;
}

/* BASIC answers with a backslash and a new line, but no new prompt. */
static bool cancel_line(Link *link) {
    Wozmon at_prompt = wozmon_on(link);
    return wozmon_prompt(&at_prompt, LONGEST_ANSWER)
               ? true
               : link_fail(link, "BASIC does not answer; press RESET and upload again");
}

/* Returns the keys from RUN on. */
static const char *type_listing(Link *link, const Load *load, Report report, uint32_t *refused) {
    const char *line = load->keys;
    for (int tries = 0; *line != '\0' && !basic_is_run(line) && !link->failed;) {
        report_share(report, "listing", (double)(line - load->keys) / (double)load->key_count);
        const LineFate fate = type_checked(link, line);
        if (fate == LINE_TAKEN || fate == LINE_REFUSED) {
            *refused += fate == LINE_REFUSED;
            line = next_line(line);
            tries = 0;
        } else if (++tries > MOST_TRIES) {
            link_fail(link,
                      "BASIC keeps echoing \"%.12s\" wrongly; check the cable, and that the line "
                      "is not too long",
                      line);
        } else {
            cancel_line(link);
            if (fate == LINE_ASTRAY) {
                line = load->keys;
                *refused = 0;
            }
        }
    }
    return line;
}

/* A program need not echo, so each key waits only for silence. What the last sets off is left to
 * be read. */
static void type_unchecked(Link *link, const char *line) {
    for (; *line != '\r'; line++) {
        link_send(link, *line);
        link_settle(link);
    }
    link_send(link, '\r');
}

/* A wrong echo with more output after it was damaged on its way back, and the program runs. */
static bool press_return(Link *link) {
    link_send(link, '\r');
    const char echo = link_receive(link, LINK_ECHO_WAIT);
    if (echo == '\r' || echo == 0 || echo == '\\') {
        return echo == '\r';
    }
    return link_receive(link, LINK_ECHO_WAIT) != 0;
}

static void type_run(Link *link, const char *line) {
    for (int tries = 0; tries < MOST_TRIES && !link->failed; tries++) {
        const char *key = line;
        for (bool is_echoed = true; is_echoed && *key != '\r'; key += is_echoed) {
            link_send(link, *key);
            is_echoed = link_receive(link, LINK_ECHO_WAIT) == *key;
        }
        const bool runs = *key == '\r' ? press_return(link) : false;
        if (runs) {
            return;
        }
        cancel_line(link);
    }
    link_fail(link, "the line garbles too much; check the cable");
}

static void type_for_basic(Link *link, const Load *load, Report report, uint32_t *refused) {
    char answer[64];
    if (!await_prompt(link, SECOND, answer)) {
        cancel_line(link);
    }
    const char *line = type_listing(link, load, report, refused);
    if (*line == '\0') {
        return;
    }
    type_run(link, line);
    for (line = next_line(line); *line != '\0'; line = next_line(line)) {
        if (!await_prompt(link, NEVER, answer)) {
            return;
        }
        type_unchecked(link, line);
    }
}

/* With no echo, nothing shows when a running BASIC program asks, so typing ends at RUN. */
static void type_blind(Link *link, const Load *load, Report report) {
    link_ignore(link, SECOND);
    for (const char *line = load->keys; *line != '\0'; line = next_line(line)) {
        report_share(report, "keys", (double)(line - load->keys) / (double)load->key_count);
        for (const char *key = line; key < next_line(line); key++) {
            blind_type(link, (char[]){*key, '\0'});
        }
        if (dictation_is_for_basic(load) && basic_is_run(line)) {
            return;
        }
    }
}

bool dictation_type(Link *link, const Load *load, Report report, uint32_t *refused) {
    if (link->settings.board.lacks_echo) {
        type_blind(link, load, report);
    } else if (dictation_is_for_basic(load)) {
        type_for_basic(link, load, report, refused);
    } else {
        for (const char *line = load->keys; *line != '\0'; line = next_line(line)) {
            const int64_t deadline = events_now() + LONGEST_ANSWER;
            while (events_now() < deadline && link_receive(link, LINK_ECHO_WAIT) != 0) {
            }
            type_unchecked(link, line);
        }
    }
    return !link->failed;
}
