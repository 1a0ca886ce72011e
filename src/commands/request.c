/* getopt_long is not used. It would take the arrow of `:word 0 -> 01` for an option, and it accepts
 * abbreviations, which a later release could not keep working. */
#include "src/commands/request.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "src/explain/recipe_text.h"
#include "src/formats/formats.h"
#include "src/parse/choice.h"
#include "src/parse/measure.h"
#include "src/parse/word_file.h"

static const char *option_name_at(size_t index) {
    return index < OPTION_END ? OPTIONS[index].name : NULL;
}

static const char *command_name_at(size_t index) {
    return index < COMMAND_COUNT ? COMMANDS[index].name : NULL;
}

static bool is_option(const char *word) {
    return word[0] == '-' &&
           (is_ascii_letter(word[1]) || (word[1] == '-' && is_ascii_letter(word[2])));
}

/* `attached` is an argument in the same word, as in --word=pell, -wpell or -w=pell. */
static Status find_option(Context *context, const char *word, OptionId *id, const char **attached) {
    assert(is_option(word));
    const bool is_long = word[1] == '-';
    const char *after_dashes = is_long ? word + 2 : word + 1;
    const char *name = up_to(after_dashes, "=");
    for (*id = 0; *id < OPTION_END; ++*id) {
        const Option *option = &OPTIONS[*id];
        if (!is_long && name[1] && same_text(name, option->name))
            return FAIL(context, STATUS_INVALID, "%s needs two dashes: --%s", quoted(word), name);
    }
    for (*id = 0; *id < OPTION_END; ++*id) {
        const bool matches =
            is_long ? same_text(name, OPTIONS[*id].name) : word[1] == OPTIONS[*id].letter;
        if (!matches)
            continue;
        const char *rest = after_dashes + (is_long ? strlen(name) : 1);
        *attached = NULL;
        if (*rest) {
            skip_prefix(&rest, "=");
            *attached = rest;
        }
        return STATUS_OK;
    }
    const char *similar = closest_name(name, option_name_at);
    return FAIL(context, STATUS_INVALID, "unknown option %s: %s", quoted(word),
                similar ? fmt("did you mean --%s?", similar) : "see --help");
}

static Status read_option(Context *context, const char *const *words, size_t count, size_t *at,
                          Request *request) {
    OptionId id = 0;
    const char *value = NULL;
    TRY(find_option(context, words[*at], &id, &value));
    const Option *option = &OPTIONS[id];
    if (!option->argument && value)
        return FAIL(context, STATUS_INVALID, "--%s takes no argument", option->name);
    if (option->argument && !value && *at + 1 < count && !is_option(words[*at + 1])) {
        *at += 1;
        value = words[*at];
    }
    if (option->argument && (!value || !*value))
        return FAIL(context, STATUS_INVALID, "--%s needs an argument: %s", option->name,
                    option->argument);
    if (id == OPTION_RULE && request->options[id]) /* each one counts */
        value = fmt("%s,%s", request->options[id], value);
    request->options[id] = value ? value : "";
    return STATUS_OK;
}

/* Someone who types a word where none is expected means to choose it. */
static const char *word_hint(Context *context, const char *text, bool at_prompt) {
    if (parse_word(context, text, scratch_allocate(1, sizeof(Word))) != STATUS_OK)
        return NULL;
    return fmt("a word is chosen with %s %s", at_prompt ? ":word" : "-w", quoted(text));
}

static Status find_command(Context *context, bool at_prompt, Request *request) {
    const char *name = request->arguments[0];
    for (const Command *command = COMMANDS; command < COMMANDS + COMMAND_COUNT; command++) {
        if (same_text(name, command->name)) {
            request->command = command;
            request->arguments++;
            request->count--;
            return STATUS_OK;
        }
    }
    const char *hint = word_hint(context, name, at_prompt);
    if (hint)
        return FAIL(context, STATUS_INVALID, "%s is no command: %s", quoted(name), hint);
    if (*name && strchr("0123456789(+-", *name))
        return STATUS_OK;
    const char *similar = closest_name(name, command_name_at);
    return FAIL(context, STATUS_INVALID, "unknown command %s: %s", quoted(name),
                similar ? fmt("did you mean %s?", similar) : "help lists the commands");
}

static Status choose_format(Context *context, Request *request) {
    const Command *command = request->command;
    const char *names[FORMAT_COUNT] = {NULL};
    const char *asked = request->options[OPTION_FORMAT];
    if (!command || !command->formats) {
        if (asked || request->options[OPTION_OUTPUT])
            return FAIL(context, STATUS_INVALID,
                        "--format and -o need a command that gives a result, such as walk or rho");
        return STATUS_OK;
    }
    const char *path = request->options[OPTION_OUTPUT];
    size_t format = 0;
    request->format = command->usual_format;
    if (!asked)
        return format_of_name(context, path ? path : "", command->formats, command->name,
                              &request->format);
    for (size_t i = 0; i < FORMAT_COUNT; i++)
        names[i] = command->formats >> i & 1 ? FORMATS[i].name : NULL;
    TRY(parse_choice(context, asked, fmt("%s format", command->name), names, FORMAT_COUNT,
                     &format));
    request->format = (Format)format;
    return STATUS_OK;
}

static Status read_choices(Context *context, Request *request) {
    size_t method = METHOD_AUTO;
    size_t stage = STAGE_DEFAULT;
    if (request->options[OPTION_METHOD])
        TRY(parse_choice(context, request->options[OPTION_METHOD], "method", METHOD_NAMES,
                         COUNT_OF(METHOD_NAMES), &method));
    if (request->options[OPTION_AUTOMATON])
        TRY(parse_choice(context, request->options[OPTION_AUTOMATON], "automaton", STAGE_NAMES,
                         STAGE_COUNT, &stage));
    request->method = (Method)method;
    request->stage = (Stage)stage;
    TRY(choose_format(context, request));
    if (request->options[OPTION_NOTES] && request->format != FORMAT_HTML)
        return FAIL(context, STATUS_INVALID, "--notes is for a handout, so it needs --format html");
    return STATUS_OK;
}

static const char *command_names(CommandSet commands) {
    Text names = text_new();
    for (CommandId id = 0; id < COMMAND_COUNT; id++)
        if (commands >> id & 1)
            text_join(&names, " or ", COMMANDS[id].name);
    return names.at;
}

static Status check_argument_count(Context *context, bool at_prompt, const Request *request) {
    const Command *command = request->command;
    const char *usage =
        fmt("the usage is: %s%s%s", command->name, *command->usage ? " " : "", command->usage);
    if (request->count < command->needed)
        return FAIL(context, STATUS_INVALID, "an argument is missing; %s", usage);
    if (request->count - command->needed <= command->optional)
        return STATUS_OK;
    const char *extra = request->arguments[command->needed + command->optional];
    const char *hint = word_hint(context, extra, at_prompt);
    return FAIL(context, STATUS_INVALID, "%s is one argument too many; %s", quoted(extra),
                hint ? hint : usage);
}

static Status check_usage(Context *context, bool at_prompt, Request *request) {
    const Command *command = request->command;
    if (request->count > 1 && (!command || command->traits & JOINS)) {
        Text joined = text_new();
        for (size_t i = 0; i < request->count; i++)
            text_join(&joined, " ", request->arguments[i]);
        request->arguments[0] = joined.at;
        request->count = 1;
    }
    for (OptionId id = 0; id < OPTION_END; id++) {
        const CommandSet only = OPTIONS[id].only;
        if (request->options[id] && only && !(command && only >> command_id(command) & 1))
            return FAIL(context, STATUS_INVALID, "--%s belongs to the command %s", OPTIONS[id].name,
                        command_names(only));
    }
    if (request->options[OPTION_WORD] && request->options[OPTION_WORD_FILE])
        return FAIL(context, STATUS_INVALID, "give the word by -w or by --word-file, and not both");
    const bool says_where = command || request->count > 0 || request_names_word(request) ||
                            request->options[OPTION_METHOD];
    if (request->options[OPTION_RESUME] && (at_prompt || says_where))
        return FAIL(context, STATUS_INVALID,
                    "--resume is given when abelia starts, with no command, number or word");
    return command ? check_argument_count(context, at_prompt, request) : STATUS_OK;
}

static Status read_words(Context *context, const char *const *words, size_t count, bool at_prompt,
                         Request *request) {
    *request = (Request){.arguments = scratch_allocate(count, sizeof(const char *))};
    bool options_ended = false;
    for (size_t at = 0; at < count; at++)
        if (!options_ended && same_text(words[at], "--"))
            options_ended = true;
        else if (!options_ended && is_option(words[at]))
            TRY(read_option(context, words, count, &at, request));
        else
            request->arguments[request->count++] = words[at];
    if (request->options[OPTION_HELP] || request->options[OPTION_VERSION])
        return STATUS_OK;
    if (request->count > 0)
        TRY(find_command(context, at_prompt, request));
    if (at_prompt && !request->command && request->count > 0)
        request->command = &COMMANDS[COMMAND_WALK];
    TRY(check_usage(context, at_prompt, request));
    return read_choices(context, request);
}

Status request_from_words(Context *context, const char *const *words, size_t count,
                          Request *request) {
    return read_words(context, words, count, false, request);
}

static bool is_quote(char c) { return c == '\'' || c == '"'; }

/* A quote counts only at the start of a word, so that it can also be a letter. */
LineWord next_line_word(const char **line) {
    const char *at = *line;
    if (!is_quote(*at))
        return (LineWord){.text = take_up_to(line, " \t")};
    const char quote = *at;
    at++;
    Text text = text_new();
    for (; *at && (at[0] != quote || at[1] == quote); at++) {
        if (*at == quote)
            at++;
        text_append(&text, at, 1);
    }
    *line = *at ? at + 1 : at;
    return (LineWord){.text = text.at, .quote = quote, .is_open = !*at};
}

char quote_needed_by(const char *text) {
    const char *start = text;
    if (!is_quote(*text) && !strpbrk(text, " \t") && !skip_blanks(&start))
        return '\0';
    return strchr(text, '"') ? '\'' : '"';
}

const char *line_word_spelled(LineWord word) {
    if (!word.quote)
        return word.text;
    const char quote[] = {word.quote, '\0'};
    return fmt("%s%s%s", quote, replaced(word.text, quote, repeated(quote, 2)),
               word.is_open ? "" : quote);
}

Status request_from_line(Context *context, const char *line, Request *request) {
    const char **words = scratch_allocate(strlen(line) / 2 + 1, sizeof *words);
    size_t count = 0;
    skip_blanks(&line);
    skip_prefix(&line, ":");
    for (skip_blanks(&line); *line; skip_blanks(&line)) {
        const char *start = line;
        LineWord word = next_line_word(&line);
        if (word.is_open)
            return FAIL(context, STATUS_INVALID, "a quote is not closed: %s", printable(start));
        if (!word.quote && starts_with(word.text, "~/") && getenv("HOME"))
            word.text = fmt("%s%s", getenv("HOME"), word.text + 1);
        words[count++] = word.text;
    }
    TRY(read_words(context, words, count, true, request));
    if (request->options[OPTION_HELP] || request->options[OPTION_VERSION])
        *request = (Request){.command = &COMMANDS[COMMAND_HELP]};
    if (request->options[OPTION_MEMORY] || request->options[OPTION_ASCII])
        return FAIL(context, STATUS_INVALID, "--memory and --ascii are given when abelia starts");
    const char *path = request->options[OPTION_OUTPUT];
    bool uses_terminal = path && same_text(path, "-");
    for (size_t i = 0; request->command && request->command->run && i < request->count; i++)
        if (same_text(request->arguments[i], "-"))
            uses_terminal = true;
    if (uses_terminal)
        return FAIL(context, STATUS_INVALID,
                    "in the explorer there is no standard input or output for - to stand for");
    return STATUS_OK;
}

Status request_check_cue(Context *context, const char *line) {
    Request request;
    TRY(request_from_line(context, line, &request));
    if (!request.command)
        return FAIL(context, STATUS_INVALID, "the command is missing");
    if (request.options[OPTION_OUTPUT] || request.options[OPTION_INTO] ||
        request.command->traits & WRITES_FILE)
        return FAIL(context, STATUS_INVALID, "a lesson cannot write a file");
    if (request.options[OPTION_WORD_FILE])
        return FAIL(context, STATUS_INVALID, "a lesson cannot read a file");
    if (request.command->traits & NOT_IN_LESSON)
        return FAIL(context, STATUS_INVALID, "a lesson cannot use the command %s",
                    request.command->name);
    return STATUS_OK;
}

/* The start, coding or image of a survey is for the words of its list, and need not fit this one.
 */
static const char *own_option(const Request *request, OptionId option) {
    return request->command == &COMMANDS[COMMAND_SURVEY] ? NULL : request->options[option];
}

bool request_names_word(const Request *request) {
    const char *const *options = request->options;
    return options[OPTION_WORD] || options[OPTION_WORD_FILE] || options[OPTION_MEASURE] ||
           own_option(request, OPTION_START) || own_option(request, OPTION_CODING) ||
           own_option(request, OPTION_IMAGE);
}

/* A file's own coding is part of its word, so the user's comes on top of that. */
static Status read_word_file(Context *context, const char *path, const char *coding,
                             WordChoice *choice) {
    Recipe *recipe = scratch_allocate(1, sizeof *recipe);
    TRY(word_file_read(context, path, choice));
    if (!coding)
        return STATUS_OK;
    TRY(parse_recipe(context,
                     choice_text((WordChoice){word_parts(choice->word).rules, choice->coding, ""}),
                     recipe));
    TRY(parse_coding(context, coding, recipe));
    choice->coding = coding_text(recipe);
    return STATUS_OK;
}

Status request_word(Context *context, const Request *request, const char *current,
                    const char **word) {
    const char *const *options = request->options;
    const char *coding = own_option(request, OPTION_CODING);
    const char *start = own_option(request, OPTION_START);
    const char *image = own_option(request, OPTION_IMAGE);
    const char *measure =
        options[OPTION_MEASURE] ? options[OPTION_MEASURE] : choice_of(current).measure;
    WordChoice choice =
        options[OPTION_WORD] ? (WordChoice){options[OPTION_WORD], "", ""} : choice_of(current);
    if (options[OPTION_WORD_FILE])
        TRY(read_word_file(context, options[OPTION_WORD_FILE], coding, &choice));
    else if (coding)
        choice.coding = same_text(coding, "off") ? "" : coding;
    WordParts parts = word_parts(choice.word);
    if (start)
        parts.start = start;
    if (image)
        parts.image = same_text(image, "off") ? "" : image;
    choice.word = parts_text(parts);
    choice.measure = same_text(measure, "abelian") ? "" : measure;
    *word = choice_text(choice);
    return STATUS_OK;
}
