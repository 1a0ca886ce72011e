#include "src/commands/kit.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "engine/automata/minimise.h"
#include "engine/bounds/adder.h"
#include "src/base/folder.h"
#include "src/formats/walnut.h"
#include "src/formats/walnut_names.h"
#include "src/parse/walnut/numerations.h"
#include "src/parse/word.h"

#define WORDS "Word Automata Library"

enum { MOST_FILES = 4, ADDER_INPUTS = 3 };

typedef struct {
    const char *folder, *path, *what, *content;
    size_t states;
} KitFile;

typedef struct {
    Job *job;
    const char *name, *numeration;
    bool has_own_digits; /* which Walnut has to be taught */
    KitFile files[MOST_FILES];
    size_t count;
} Kit;

static Status choose_names(Kit *kit) {
    Context *context = kit->job->context;
    const Word *word = &kit->job->study->word;
    const char *given = kit->job->request->options[OPTION_NAME];
    kit->numeration = walnut_name(context, word);
    kit->has_own_digits = !walnut_knows_digits(context, word);
    kit->name = kit->numeration + strlen("msd_");
    if (all_digits(kit->name))
        kit->name = fmt("base%s", kit->name);
    if (!given || same_text(given, kit->name))
        return STATUS_OK;
    kit->name = given;
    kit->numeration = fmt("msd_%s", given);
    kit->has_own_digits = true;
    return walnut_new_name_check(context, given);
}

static Status add_file(Kit *kit, const char *folder, const char *stem, const char *what,
                       WalnutFile file) {
    Output page = output_to_page(kit->job->context, FORMAT_WALNUT);
    file.base = kit->job->study->word.digit_count;
    TRY(walnut_write(&page, &file));
    kit->files[kit->count++] = (KitFile){folder, fmt("%s/%s.txt", folder, stem), what,
                                         page.buffer.at, automaton_size(file.automaton)};
    return STATUS_OK;
}

/* Walnut's outputs are integers of up to nine digits, and 01 would be the same as 1. */
static bool is_output(const char *name) {
    enum { MOST_DIGITS = 9 };
    const bool is_negative = skip_prefix(&name, "-");
    return all_digits(name) && strlen(name) <= MOST_DIGITS &&
           (*name != '0' || (!is_negative && !name[1]));
}

static Status add_word(Kit *kit, const Automaton *letters) {
    const Word *word = &kit->job->study->word;
    const char *outputs[MAX_LETTERS];
    Text numbering = text_new();
    bool keeps_names = true;
    for (size_t seen = 0; seen < word_seen_count(word); seen++) {
        keeps_names = keeps_names && is_output(word_seen_name(word, seen));
        text_join(&numbering, ", ", fmt("%s is %zu", word_seen_name(word, seen), seen));
    }
    for (size_t letter = 0; letter < word_letter_count(word); letter++) {
        const size_t seen = word_seen(word, letter);
        outputs[letter] = keeps_names ? word_seen_name(word, seen) : fmt("%zu", seen);
    }
    const char *what = "the word, from position 0";
    return add_file(kit, WORDS, fmt("%s_word", kit->name),
                    keeps_names ? what : fmt("%s; %s", what, numbering.at),
                    (WalnutFile){kit->numeration, letters, .inputs = 1, .outputs = outputs});
}

/* The search for it ends only if the substitution is bounded. In a base, any such one serves. */
static Status make_adder(const Study *study, Automaton *adder) {
    if (study->certain)
        return adder_make(study->context, &study->word, adder);
    const Word *stand_in =
        word_has_one_length(&study->word)
            ? word_called(study->context, fmt("0%s/0%s", repeated("1", study->word.digit_count - 1),
                                              repeated("1", study->word.digit_count - 1)))
            : NULL;
    if (stand_in)
        return adder_make(study->context, stand_in, adder);
    return FAIL(study->context, STATUS_LIMIT,
                "a kit needs an adder for the digits, and none can be found, since the "
                "substitution's own counts are not bounded. Without --into, export writes the "
                "automaton alone");
}

static Status add_numeration(Kit *kit, Automaton *letters) {
    Context *context = kit->job->context;
    const Word *word = &kit->job->study->word;
    Automaton *valid = scratch_automaton(context);
    Automaton *adder = scratch_automaton(context);
    Text digits = text_new();
    for (size_t digit = 0; digit < word->digit_count; digit++)
        text_join(&digits, ",", fmt("%zu", digit));
    const char *set = fmt("{%s}", digits.at);
    for (Id state = 0; state < automaton_size(letters); state++)
        letters->output.at[state] = true;
    TRY(automaton_minimise(context, letters, valid, NULL));
    TRY(make_adder(kit->job->study, adder));
    TRY(add_file(kit, CUSTOM_BASES, kit->numeration, "the valid digits",
                 (WalnutFile){set, valid, .inputs = 1}));
    return add_file(kit, CUSTOM_BASES, fmt("%s_addition", kit->numeration), "x + y = z",
                    (WalnutFile){fmt("%s %s %s", set, set, set), adder, .inputs = ADDER_INPUTS});
}

static Status make_files(Kit *kit) {
    Job *job = kit->job;
    Automaton *letters = scratch_automaton(job->context);
    const Automaton *automaton = NULL;
    Stage stage = STAGE_MINIMAL;
    TRY(job_automaton(job, STAGE_MINIMAL, &stage, &automaton));
    TRY(add_file(kit, WORDS, kit->name, "ρ(n)",
                 (WalnutFile){kit->numeration, automaton, .inputs = 1}));
    TRY(letters_automaton(job->context, &job->study->word, letters));
    TRY(add_word(kit, letters));
    return kit->has_own_digits ? add_numeration(kit, letters) : STATUS_OK;
}

static bool holds_already(const char *path, const char *content) {
    struct stat facts;
    if (stat(path, &facts) != 0 || !S_ISREG(facts.st_mode) ||
        (size_t)facts.st_size != strlen(content))
        return false;
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    while (*content && getc(file) == (unsigned char)*content)
        content++;
    fclose(file);
    return !*content;
}

static Status write_files(const Kit *kit, Folder *folder) {
    for (const KitFile *file = kit->files; file < kit->files + kit->count; file++) {
        const char *path = folder_path(folder, file->path);
        struct stat facts;
        if (holds_already(path, file->content))
            continue;
        if (lstat(path, &facts) == 0)
            return FAIL(folder->context, STATUS_INVALID,
                        "%s is there already with other content, and is not overwritten: choose "
                        "another --name",
                        quoted(path));
        TRY(folder_make(folder, file->folder, FOR_ALL));
        TRY(folder_create(folder, file->path, file->content, FOR_ALL));
    }
    return STATUS_OK;
}

static void say_files(const Kit *kit) {
    Output *output = kit->job->output;
    Text lines = text_new();
    for (const KitFile *file = kit->files; file < kit->files + kit->count; file++)
        text_add(&lines, "%s\t%s\t%s\n", file->path, counted(file->states, "state"), file->what);
    output->format = FORMAT_TEXT;
    out(output, "%s\n", tabulated(lines.at, ""));
    if (same_text(kit->numeration, "msd_nara"))
        out(output, "Walnut has msd_nara from version 7 on. For an older one, give --name.\n");
    else if (!kit->has_own_digits)
        out(output, "Walnut has the numeration %s itself.\n", kit->numeration);
    out(output,
        "Copy the folder's content into Walnut's. A first query:\n"
        "  eval first \"?%s %s[1] = @%u\";\n",
        kit->numeration, kit->name,
        kit->job->study->minimal.output.at[automaton_next(&kit->job->study->minimal, 0, 1)]);
}

Status export_kit(Job *job) {
    const char *const *options = job->request->options;
    Kit kit = {.job = job};
    if (options[OPTION_VALUE] || options[OPTION_WALK] || options[OPTION_OUTPUT] ||
        job->output->format != FORMAT_WALNUT)
        return FAIL(job->context, STATUS_INVALID,
                    "--into writes a whole kit in Walnut's format, so it does not go with --value, "
                    "--walk, -o or another --format");
    if (!*options[OPTION_INTO])
        return FAIL(job->context, STATUS_INVALID, "--into needs the name of a folder");
    TRY(choose_names(&kit));
    TRY(study_values(job->study));
    TRY(make_files(&kit));
    Folder *folder = NULL;
    TRY(job_folder(job, options[OPTION_INTO], FOLDER_FOR_ALL, &folder));
    TRY(write_files(&kit, folder));
    say_files(&kit);
    return STATUS_OK;
}
