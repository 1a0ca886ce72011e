#include "src/parse/word_file.h"

#include "src/base/files.h"
#include "src/parse/walnut/numerations.h"
#include "src/parse/walnut/word_automaton.h"

enum { LARGEST_WORD_FILE = 1 << 20 };

/* Rules may stand one to a line. */
static Status read_rules(Input *input, const char *line, Word *word) {
    Context *context = input->context;
    Text rules = text_new();
    while (line) {
        text_join(&rules, "\n", trimmed(line));
        if (rules.count > LARGEST_WORD_FILE)
            return FAIL(context, STATUS_LIMIT, "%s exceeds the limit of 1 MiB for rules",
                        input->name);
        TRY(input_content(input, &line));
    }
    const Status status = parse_word(context, rules.at, word);
    if (status != STATUS_OK)
        return FAIL(context, status, "%s: %s", input->name, context->message);
    return STATUS_OK;
}

Status word_file_parse(Input *input, const char *bases, WordChoice *choice) {
    Word *word = scratch_allocate(1, sizeof *word);
    const char *line = NULL;
    TRY(input_content(input, &line));
    if (!line)
        return FAIL(input->context, STATUS_INVALID, "%s is empty", input->name);
    if (line_names_numerations(trimmed(line)))
        TRY(parse_word_automaton(input, trimmed(line), bases, word));
    else
        TRY(read_rules(input, line, word));
    *choice = choice_of(word_spelled(word));
    return STATUS_OK;
}

Status word_file_read(Context *context, const char *path, WordChoice *choice) {
    const char *bases = fmt("%s../" CUSTOM_BASES, path_folder(path));
    Input *input = NULL;
    TRY(input_open(context, path, &input));
    return word_file_parse(input, same_text(path, "-") ? NULL : bases, choice);
}
