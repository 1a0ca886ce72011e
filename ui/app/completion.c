#include "ui/app/completion.h"

#include <string.h>

#include "src/commands/plot.h"
#include "src/commands/request.h"
#include "src/explain/measures/measures.h"
#include "src/explain/paper_tables.h"
#include "src/explain/word_names.h"
#include "src/formats/formats.h"
#include "src/teach/lessons/library.h"
#include "src/teach/practice/practice.h"
#include "ui/app/view_table.h"

static void add_all(Text *list, const char *const *names, size_t count) {
    for (size_t i = 0; i < count; i++)
        text_add(list, "%s\n", names[i]);
}

static void add_arguments(Text *list, CommandId command) {
    const bool takes_word = command == COMMAND_WORD || command == COMMAND_COMPARE;
    for (size_t i = 0; takes_word && word_name_at(i); i++)
        text_add(list, "%s\n", word_name_at(i));
    for (size_t i = 0; command == COMMAND_VIEW && i < VIEW_COUNT; i++)
        text_add(list, "%s\n", lower_case(VIEWS[i]->name));
    for (size_t i = 0; command == COMMAND_PRACTICE && i < PRACTICE_KIND_COUNT; i++)
        text_add(list, "%s\n", practice_kind(i)->name);
    for (size_t i = 0; command == COMMAND_LESSON && i < library_count(); i++)
        text_add(list, "%s\n", library_at(i)->name);
    for (size_t i = 0; command == COMMAND_PLOT && plot_name_at(i); i++)
        text_add(list, "%s\n", plot_name_at(i));
    add_all(list, TABLE_NAMES, command == COMMAND_TABLE ? TABLE_COUNT : 0);
    add_all(list, QUIZ_NAMES, command == COMMAND_PREDICT ? COUNT_OF(QUIZ_NAMES) : 0);
    if (command == COMMAND_UNTIL || command == COMMAND_SHOW)
        text_put(list, "zeta\nZ\n");
    if (command == COMMAND_MEASURE)
        text_add(list, "%s\n", measure_names("\n", 4));
    if (command == COMMAND_MOUSE)
        text_put(list, "on\n");
    if (command == COMMAND_MOUSE || command == COMMAND_COMPARE)
        text_put(list, "off\n");
    if (command == COMMAND_SHOW)
        text_put(list, "psi\n");
}

static void add_values(Text *list, OptionId option, const Command *command) {
    add_arguments(list, option == OPTION_WORD ? COMMAND_WORD : COMMAND_COUNT);
    add_arguments(list, option == OPTION_MEASURE ? COMMAND_MEASURE : COMMAND_COUNT);
    add_all(list, METHOD_NAMES, option == OPTION_METHOD ? COUNT_OF(METHOD_NAMES) : 0);
    add_all(list, STAGE_NAMES + STAGE_FULL,
            option == OPTION_AUTOMATON ? STAGE_COUNT - STAGE_FULL : 0);
    for (size_t i = 0; option == OPTION_FORMAT && command && i < FORMAT_COUNT; i++)
        if (command->formats >> i & 1)
            text_add(list, "%s\n", FORMATS[i].name);
}

static bool begins_library_lesson(const char *begun) {
    for (size_t i = 0; i < library_count(); i++)
        if (starts_with(library_at(i)->name, begun))
            return true;
    return false;
}

const char *completions(const char *before, const char *begun) {
    const Command *command = NULL;
    OptionId option = 0;
    Text list = text_new();
    before = trimmed(before);
    const char *last = strrchr(before, ' ') ? strrchr(before, ' ') + 1 : before;
    for (const Command *row = COMMANDS; row < COMMANDS + COMMAND_COUNT; row++) {
        if (!*before)
            text_add(&list, "%s\n", row->name);
        command = same_text(substring(before, strcspn(before, " ")), row->name) ? row : command;
    }
    while (option < OPTION_END && !same_text(last, fmt("--%s", OPTIONS[option].name)) &&
           !(OPTIONS[option].letter && same_text(last, fmt("-%c", OPTIONS[option].letter))))
        option++;
    if (option == OPTION_OUTPUT || option == OPTION_INTO || option == OPTION_FEEDBACK ||
        option == OPTION_WORD_FILE)
        return NULL;
    if (option < OPTION_END && OPTIONS[option].argument) {
        add_values(&list, option, command);
    } else if (*begun == '-') {
        for (option = 0; option < OPTION_END; option++)
            text_add(&list, "--%s\n", OPTIONS[option].name);
    } else if (command) {
        const CommandId id = command_id(command);
        if (id == COMMAND_CHECK || id == COMMAND_SURVEY || id == COMMAND_HOMEWORK ||
            id == COMMAND_MARK || id == COMMAND_WEB || id == COMMAND_SCREENSHOT ||
            (id == COMMAND_LESSON && !begins_library_lesson(begun)))
            return NULL;
        add_arguments(&list, id);
    }
    return list.at;
}
