#include "tests/unit/support.h"

#include <string.h>

#include "engine/numeration/expansion.h"
#include "engine/words/window_scan.h"
#include "src/base/input.h"
#include "src/commands/job.h"
#include "src/commands/request.h"
#include "src/parse/number.h"
#include "src/parse/word.h"

void check_that(bool holds, const char *what, const char *file, unsigned line, bool fatal) {
    CU_assertImplementation(holds, line, holds ? "" : fmt("%s", what), file, "", fatal);
}

void check_text(const char *found, const char *wanted, bool whole, const char *file,
                unsigned line) {
    const bool holds = whole ? same_text(found, wanted) : strstr(found, wanted) != NULL;
    check_that(holds, holds ? "" : fmt("wanted <%s>, found <%s>", wanted, found), file, line,
               false);
}

static void release_study(Context *unused, void *slot) {
    (void)unused;
    study_free(*(Study **)slot);
}

Study *study_by(const char *word, Method method) {
    Study **slot = scratch_object(context, sizeof(Study *), release_study);
    MUST(parse_study(context, word, method, false, slot));
    return *slot;
}

Study *study_of(const char *word) { return study_by(word, METHOD_AUTO); }

const Automaton *automaton_of(Study *study, Stage stage) {
    const Automaton *automaton = NULL;
    MUST(study_automaton(study, &stage, &automaton));
    return automaton;
}

mpz_ptr number(const char *text) {
    mpz_ptr n = scratch_number();
    MUST(parse_number(context, text, n));
    return n;
}

Numeral digits_of(const Study *study, const mpz_t n) {
    Digits *digits = scratch_digits(context);
    MUST(numeration_digits(context, &study->word, n, digits));
    return digits_numeral(digits);
}

Id value_by(const Study *study, const Automaton *automaton, const mpz_t n) {
    return automaton->output.at[automaton_run(automaton, 0, digits_of(study, n))];
}

Id value_by_definition(const Study *study, size_t n) {
    WindowScan scan = {0};
    MUST(scan_run(context, &study->word, n, &scan));
    const Id value = (Id)scan_complexity(&scan);
    scan_free(context, &scan);
    return value;
}

const char *result_of(Study *study, const char *line) {
    Request request;
    Status status = request_from_line(context, line, &request);
    Output page = output_to_page(context, request.format);
    Job job = {context, study, .request = &request};
    if (status == STATUS_OK)
        status = input_use_encoding(context, request.options[OPTION_ENCODING]);
    if (status == STATUS_OK)
        status = job_run(&job, &page);
    MUST(input_use_encoding(context, USUAL_ENCODING));
    if (status == STATUS_OK)
        return unstyled(page.buffer.at);
    return fmt("%s: %s", status == STATUS_LIMIT ? "LIMIT" : "INVALID", context->message);
}

const char *single_spaced(const char *text) {
    Text words = text_new();
    for (text += strspn(text, " \n"); *text; text += strspn(text, " \n")) {
        const size_t length = strcspn(text, " \n");
        text_join(&words, " ", substring(text, length));
        text += length;
    }
    return words.at;
}

const char *source_path(const char *name) {
    const char *root = getenv("top_srcdir");
    return fmt("%s/%s", root ? root : ".", name);
}

const char *random_word(size_t letters, size_t longest_image) {
    Word *word = scratch_allocate(1, sizeof *word);
    for (;;) {
        Text rules = text_new();
        for (size_t letter = 0; letter < letters; letter++) {
            text_join(&rules, ",", fmt("%zu->", letter));
            for (size_t length = 1 + random_below(longest_image); length > 0; length--)
                text_put_natural(&rules, random_below(letters));
        }
        if (parse_word(context, rules.at, word) == STATUS_OK && word->is_primitive &&
            !word->rewritten)
            return rules.at;
    }
}

const char *seen_text(const Word *word, size_t length) {
    Letters *letters = scratch_letters(context);
    Text text = text_new();
    MUST(word_beginning(context, word, length, letters));
    for (size_t i = 0; i < length; i++)
        text_put(&text, word_seen_name(word, word_seen(word, letters->at[i])));
    return text.at;
}
