/* Dec, Vect and the images of any two abelian-equivalent words (§3). */
#include "src/commands/split.h"

#include <string.h>

#include "src/commands/overlays.h"
#include "src/commands/runners.h"
#include "src/explain/split_rows.h"
#include "src/explain/table.h"
#include "src/formats/tables.h"
#include "src/parse/letters.h"
#include "src/pictures/figures/split_figure.h"
#include "src/study/closing.h"

enum { WIDTH = 78 };

Status split_read_pair(const Study *study, const Request *request, Pair *pair) {
    const Word *word = &study->word;
    const char *const *arguments = request->arguments;
    const char *slash = request->count == 1 ? strchr(arguments[0], '/') : NULL;
    Letters *upper = scratch_letters(study->context);
    Letters *lower = scratch_letters(study->context);
    TRY(overlays_check(study->context, request));
    if (request->count == 1 && !slash)
        return FAIL(study->context, STATUS_INVALID, "split needs two words, as in split 0102 1020");
    TRY(parse_rule_letters(
        study->context, word, "split",
        slash ? substring(arguments[0], (size_t)(slash - arguments[0])) : arguments[0], upper));
    TRY(parse_rule_letters(study->context, word, "split", slash ? slash + 1 : arguments[1], lower));
    *pair = (Pair){letters_factor(upper), letters_factor(lower)};
    const Parikh above = parikh_of(pair->upper);
    const Parikh below = parikh_of(pair->lower);
    if (!parikh_equal(&above, &below))
        return FAIL(study->context, STATUS_INVALID,
                    "the two words are not abelian equivalent: their Parikh vectors are %s and %s",
                    vector_text(word, &above), vector_text(word, &below));
    return STATUS_OK;
}

static Status list_vectors(const Job *job, Pair pair, const char *separator, Cell *cell) {
    Interner *vectors = scratch_interner(job->context);
    Text list = text_new();
    TRY(pair_vectors(job->context, &job->study->word, pair, vectors, scratch_ids(job->context),
                     scratch_ids(job->context)));
    for (Id id = 0; id < interner_count(vectors); id++) {
        const Parikh vector = vector_interned(vectors, id);
        text_join(&list, separator, vector_text(&job->study->word, &vector));
    }
    *cell = list.at;
    return STATUS_OK;
}

/* In the text format it also writes the working. */
static Status describe(const Job *job, const Split *split, const char *name, Cell *cell) {
    const Word *word = &job->study->word;
    if (job->output->format != FORMAT_TEXT)
        return split_pieces(job->context, word, split, ";", cell);
    TRY(split_pieces(job->context, word, split, ", ", cell));
    out(job->output, "%s = {%s}\n%s\n", name, *cell, split_rows(word, split, NULL, "  ", WIDTH));
    return STATUS_OK;
}

/* The search is tried for the sake of its names. */
static Status draw(Job *job, Pair pair) {
    Figure figure;
    TRY(study_try(job->study));
    TRY(split_figure(job->study, pair, &figure));
    TRY(overlays_apply(job, &figure));
    job->note = figure_size_note(&figure);
    return figure_write(job->output, &figure);
}

Status run_split(Job *job) {
    const Word *word = &job->study->word;
    const bool text = job->output->format == FORMAT_TEXT;
    const size_t images = word->kind == WORD_OTHER ? 0 : word->digit_count;
    Field *fields = scratch_allocate(images + 2, sizeof *fields);
    Split *split = scratch_split(job->context);
    Pair pair;
    TRY(split_read_pair(job->study, job->request, &pair));
    if (format_is_figure(job->output->format))
        return draw(job, pair);
    fields[0].column = (Column){"dec", "Dec", .kind = CELL_TEXTS};
    fields[1].column = (Column){"vect", "Vect", .kind = CELL_TEXTS};
    TRY(codecompose(job->context, word, pair, split));
    TRY(describe(job, split, "Dec", &fields[0].cell));
    for (size_t digit = 0; digit < images; digit++) {
        Field *field = &fields[2 + digit];
        field->column = (Column){fmt("D%zu", digit), .kind = CELL_TEXTS};
        const Status status = codecompose_image(job->context, word, pair, digit, split);
        if (status == STATUS_OK)
            TRY(describe(job, split, field->column.name, &field->cell));
        else if (status != STATUS_UNFIT)
            return status;
        else if (text)
            out(job->output, "D%zu does not exist: %s\n\n", digit, job->context->message);
    }
    TRY(list_vectors(job, pair, text ? ", " : ";", &fields[1].cell));
    if (text)
        out(job->output, "Vect = {%s}\n", fields[1].cell);
    else
        record_write(job->output, "A co-decomposition", fields, images + 2);
    if (images == 0)
        job->note = "The images D of a pair exist only for Parry words.";
    else if (cuts_need_zero(word) && text)
        job->note = fmt("For this word a cut falls only where the lower row goes on with %s.",
                        word_letter_name(word, 0));
    if (split_caveat(word))
        job->note = job->note ? fmt("%s %s", job->note, split_caveat(word)) : split_caveat(word);
    return STATUS_OK;
}
