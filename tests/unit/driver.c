#include "tests/unit/driver.h"

static void release_explorer(Context *unused, void *explorer) {
    (void)unused;
    explorer_free(explorer);
}

Explorer *explorer_on(const char *word) {
    Explorer *explorer = scratch_object(context, sizeof *explorer, release_explorer);
    const Request request = {.options[OPTION_WORD] = word};
    MUST(explorer_begin(explorer, context, &request));
    explorer_settle(explorer);
    screen_of(explorer);
    return explorer;
}

void press(Explorer *explorer, const char *keys) {
    for (const char *names = replaced(keys, " ", "\n"); *names;) {
        const Key key = key_named(next_line(&names));
        REQUIRE(key != PRESSED_NOTHING);
        explorer_press(explorer, key);
        while (explorer->tempo == TEMPO_RUNNING)
            explorer_tick(explorer);
        screen_of(explorer);
    }
}

void command(Explorer *explorer, const char *line) {
    explorer_enter(explorer, PROMPT_COMMAND, line);
}

const Grid *grid_of(Explorer *explorer, int width, int height) {
    return explorer_draw(explorer, width, height).grid;
}

const char *screen_of(Explorer *explorer) { return grid_text(grid_of(explorer, 80, 24)); }

const char *words_of(Explorer *explorer) { return single_spaced(screen_of(explorer)); }
