#include "ui/screen.h"

#include <curses.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { PHOSPHOR_PAIR = 1, ESCAPE_DELAY_MS = 25, HINT_GAP = 2, MARGIN_WIDTH = 14 };

static void close_keyboard(const Screen *screen) {
    if (screen->keyboard != stdin) {
        fclose(screen->keyboard);
    }
}

/* Ctrl-S would freeze the screen with no word of why. */
static void disable_flow_control(const Screen *screen) {
    struct termios settings;
    if (tcgetattr(fileno(screen->keyboard), &settings) == 0) {
        settings.c_iflag &= ~(tcflag_t)IXON;
        tcsetattr(fileno(screen->keyboard), TCSANOW, &settings);
        def_prog_mode();
    }
}

bool screen_open(Screen *screen) {
    const char *terminal_path = ttyname(STDOUT_FILENO);
    screen->keyboard = isatty(STDIN_FILENO) ? stdin : fopen("/dev/tty", "r");
    if (screen->keyboard == NULL && terminal_path != NULL) {
        screen->keyboard = fopen(terminal_path, "r");
    }
    if (screen->keyboard == NULL) {
        return false;
    }
    tcgetattr(fileno(screen->keyboard), &screen->found);
    setlocale(LC_CTYPE, "");
    screen->terminal = newterm(NULL, stdout, screen->keyboard);
    if (screen->terminal == NULL) {
        close_keyboard(screen);
        return false;
    }
    if (tigetstr("cup") == NULL) {
        screen_close(screen);
        return false;
    }
    cbreak(); /* Ctrl-C and Ctrl-Z stay signals */
    noecho();
    nonl();
    nodelay(stdscr, TRUE);
    keypad(stdscr, TRUE);
    typeahead(-1);
    set_escdelay(ESCAPE_DELAY_MS);
    curs_set(0);
    disable_flow_control(screen);
    const char *no_colour = getenv("NO_COLOR");
    screen->has_colour = has_colors() && (no_colour == NULL || no_colour[0] == '\0');
    if (screen->has_colour) {
        start_color();
        use_default_colors();
        init_pair(PHOSPHOR_PAIR, COLOR_GREEN, COLOR_BLACK);
    }
    return true;
}

void screen_close(Screen *screen) {
    endwin();
    delscreen(screen->terminal);
    /* endwin goes through stdout, which is given up if it blocks after a signal. */
    tcsetattr(fileno(screen->keyboard), TCSANOW, &screen->found);
    close_keyboard(screen);
}

/* ncurses drops what falls outside the window, so 80x24 keeps the two sides. */
static void draw_frame(int top, int left) {
    const int bottom = top + TELETYPE_ROWS;
    const int right = left + TELETYPE_COLUMNS;
    mvvline(top, left - 1, ACS_VLINE, TELETYPE_ROWS);
    mvvline(top, right, ACS_VLINE, TELETYPE_ROWS);
    if (top > 0) {
        mvhline(top - 1, left, ACS_HLINE, TELETYPE_COLUMNS);
        mvhline(bottom, left, ACS_HLINE, TELETYPE_COLUMNS);
        mvaddch(top - 1, left - 1, ACS_ULCORNER);
        mvaddch(top - 1, right, ACS_URCORNER);
        mvaddch(bottom, left - 1, ACS_LLCORNER);
        mvaddch(bottom, right, ACS_LRCORNER);
    }
}

static void draw_notes_below(int row, const ScreenNotes *notes) {
    int width = (int)strlen(notes->status);
    size_t shown = 0;
    for (; notes->hints[shown] != NULL; shown++) {
        const int wider = width + HINT_GAP + (int)strlen(notes->hints[shown]);
        if (wider >= COLS) {
            break;
        }
        width = wider;
    }
    move(row, width < COLS ? (COLS - width) / 2 : 0);
    for (size_t i = 0; i < shown; i++) {
        printw("%s%*s", notes->hints[i], HINT_GAP, "");
    }
    attron(A_BOLD);
    addnstr(notes->status, COLS - 1);
}

static void draw_notes_beside(int top, int left, const ScreenNotes *notes) {
    for (int i = 0; notes->hints[i] != NULL; i++) {
        mvaddnstr(top + i, left, notes->hints[i], COLS - left);
    }
    attron(A_BOLD);
    mvaddnstr(top + TELETYPE_ROWS - 1, left, notes->status, COLS - left - 1);
}

static bool has_room_below(void) {
    return LINES >= TELETYPE_ROWS + 3;
}

static void draw_surround(int top, int left, const ScreenNotes *notes) {
    const int margin = left + TELETYPE_COLUMNS + 2;
    erase();
    draw_frame(top, left);
    attrset(A_NORMAL);
    if (has_room_below()) {
        draw_notes_below(top + TELETYPE_ROWS + 1, notes);
    } else if (COLS - margin >= MARGIN_WIDTH) {
        draw_notes_beside(top, margin, notes);
    }
}

static void draw_teletype(const Screen *screen, const Teletype *teletype,
                          const ScreenNotes *notes) {
    const int top = (LINES - TELETYPE_ROWS - has_room_below()) / 2;
    const int left = (COLS - TELETYPE_COLUMNS) / 2;
    const int phosphor = screen->has_colour ? COLOR_PAIR(PHOSPHOR_PAIR) : 0;
    const bool afresh = screen->lines != LINES || screen->columns != COLS ||
                        screen->notes.hints != notes->hints ||
                        strcmp(screen->notes.status, notes->status) != 0;
    if (afresh) {
        attrset(phosphor);
        draw_surround(top, left, notes);
    }
    attrset(phosphor);
    for (int row = 0; row < TELETYPE_ROWS; row++) {
        if (afresh || row == screen->teletype.row ||
            memcmp(teletype->cells[row], screen->teletype.cells[row], TELETYPE_COLUMNS) != 0) {
            mvaddnstr(top + row, left, teletype->cells[row], TELETYPE_COLUMNS);
        }
    }
    if (notes->cursor_lit) {
        mvaddch(top + teletype->row, left + teletype->column, '@');
    }
    attrset(A_NORMAL);
}

void screen_forget(Screen *screen) {
    screen->lines = 0;
}

void screen_draw(Screen *screen, const Teletype *teletype, const ScreenNotes *notes) {
    if (LINES < TELETYPE_ROWS || COLS < TELETYPE_COLUMNS) {
        erase();
        mvprintw(0, 0, "Window too small: %dx%d.\nIt needs %dx%d.\nCtrl-C quits.", COLS, LINES,
                 TELETYPE_COLUMNS, TELETYPE_ROWS);
    } else {
        draw_teletype(screen, teletype, notes);
    }
    screen->lines = LINES;
    screen->columns = COLS;
    screen->teletype = *teletype;
    screen->notes = *notes;
    refresh();
}
