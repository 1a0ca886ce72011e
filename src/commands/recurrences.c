/* Recurrences that determine ρ. */
#include <stdlib.h>

#include "src/commands/runners.h"
#include "src/explain/notation.h"
#include "src/explain/relation_text.h"
#include "src/explain/word_names.h"
#include "src/formats/latex.h"
#include "src/formats/tables.h"
#include "src/study/settle.h"
#include "src/study/sweep.h"

typedef struct {
    Recurrences *recurrences;
    const char **numbers, **values; /* the initial ones */
    size_t count;
} RecurrenceSheet;

static void release_recurrences(Context *context, void *recurrences) {
    recurrences_free(context, recurrences);
}

static int by_offset(const void *left, const void *right) {
    const uint64_t offsets[] = {((const Subsequence *)left)->offset,
                                ((const Subsequence *)right)->offset};
    return (offsets[0] > offsets[1]) - (offsets[0] < offsets[1]);
}

static Status find_initial(Study *study, RecurrenceSheet *result) {
    const size_t kept = result->recurrences->kept.count;
    Subsequence *sorted = scratch_allocate(kept, sizeof *sorted);
    mpz_ptr n = scratch_number();
    Sweep *sweep = NULL;
    result->numbers = scratch_allocate(kept, sizeof *result->numbers);
    result->values = scratch_allocate(kept, sizeof *result->values);
    for (size_t i = 0; i < kept; i++)
        sorted[i] = result->recurrences->kept.at[i];
    qsort(sorted, kept, sizeof *sorted, by_offset);
    TRY(sweep_new(study, STAGE_DEFAULT, &sweep));
    for (size_t i = 0; i < kept; i++) {
        if (i > 0 && sorted[i].offset == sorted[i - 1].offset)
            continue;
        mpz_import(n, 1, 1, sizeof sorted[i].offset, 0, 0, &sorted[i].offset);
        TRY(sweep_seek(sweep, n));
        result->numbers[result->count] = number_text(n);
        result->values[result->count++] = number_text(sweep->inquiry.value);
    }
    return STATUS_OK;
}

static const char *initial_text(const RecurrenceSheet *result, const char *quote) {
    Text text = text_new();
    for (size_t i = 0; i < result->count; i++)
        text_join(&text, ", ",
                  fmt("%sa(%s) = %s%s", quote, result->numbers[i], result->values[i], quote));
    return text.at;
}

/* A long right side goes on in lines of its own, which begin with `joint`. */
static const char *broken(const char *side, size_t width, const char *joint) {
    Text lines = text_new();
    for (size_t column = 0; *side;) {
        const char *sign = column > 0 ? take_up_to(&side, " ") : "";
        side += column > 0;
        const char *term = take_up_to(&side, " ");
        const bool breaks = column > 0 && column + width_of(term) + 3 > width;
        side += *side == ' ';
        text_put(&lines, column > 0 ? fmt("%s%s %s", breaks ? joint : " ", sign, term) : term);
        column = (breaks ? 0 : column) + width_of(term) + 3;
    }
    return lines.at;
}

static const char *left_side(const Recurrences *recurrences, size_t index, const char **right) {
    *right = recurrence_text(recurrences, index);
    const char *left = trimmed(take_up_to(right, "="));
    skip_prefix(right, "= ");
    return left;
}

static const char *opening(const Word *word) {
    return fmt("Let a(n) be ρ(n) for this word (%s). For all n ≥ 0:", word_title(word));
}

static const char *closing(const RecurrenceSheet *result, size_t base) {
    return fmt("they determine it. It is %zu-regular, of rank %zu.", base,
               result->recurrences->rank);
}

static void write_text(Output *output, const Word *word, const RecurrenceSheet *result) {
    enum { WIDTH = 72 };
    const Recurrences *recurrences = result->recurrences;
    const char *right = NULL;
    size_t margin = 0;
    for (size_t i = 0; i < recurrences->all.count; i++)
        margin = MAX(margin, width_of(left_side(recurrences, i, &right)));
    out_paragraph(output, opening(word));
    out(output, "\n");
    for (size_t i = 0; i < recurrences->all.count; i++) {
        const char *left = padded(left_side(recurrences, i, &right), margin);
        out(output, "  %s = %s\n", left,
            broken(right, WIDTH - MIN(margin, WIDTH / 2), fmt("\n%s", repeated(" ", margin + 5))));
    }
    out(output, "\n");
    out_paragraph(output, fmt("With %s, %s", replaced(initial_text(result, ""), " = ", "="),
                              closing(result, word->digit_count)));
}

static void write_latex(Output *output, const Word *word, const RecurrenceSheet *result) {
    enum { WIDTH = 52 };
    const Recurrences *recurrences = result->recurrences;
    latex_begin(output, "\\usepackage{amsmath}", "", "");
    out(output, "Let $a(n)$ be $\\rho(n)$ for this word (%s). For all $n \\ge 0$:\n",
        latex_text(word_title(word)));
    out(output, "{\\allowdisplaybreaks\\begin{align*}\n");
    for (size_t i = 0; i < recurrences->all.count; i++) {
        const char *right = NULL;
        const char *left = left_side(recurrences, i, &right);
        out(output, "  %s &= %s%s\n", left, broken(right, WIDTH, " \\\\\n    &\\quad "),
            i + 1 < recurrences->all.count ? " \\\\" : "");
    }
    out(output, "\\end{align*}}%%\nWith %s, %s\n", initial_text(result, "$"),
        closing(result, word->digit_count));
    latex_end(output);
}

static void write_json(Output *output, const Word *word, const RecurrenceSheet *result) {
    Text relations = text_new();
    Text initial = text_new();
    for (size_t i = 0; i < result->recurrences->all.count; i++)
        text_join(&relations, ";", recurrence_text(result->recurrences, i));
    for (size_t i = 0; i < result->count; i++)
        text_join(&initial, ";",
                  fmt("{\"n\":\"%s\",\"rho\":%s}", result->numbers[i], result->values[i]));
    const Field fields[] = {{{.name = "base"}, fmt("%zu", word->digit_count)},
                            {{.name = "rank"}, fmt("%zu", result->recurrences->rank)},
                            {{.name = "relations", .kind = CELL_TEXTS}, relations.at},
                            {{.name = "initial", .kind = CELL_NUMBERS}, initial.at}};
    record_write(output, "Recurrences", fields, COUNT_OF(fields));
}

Status run_recurrences(Job *job) {
    const Word *word = &job->study->word;
    RecurrenceSheet result = {
        .recurrences = scratch_object(job->context, sizeof(Recurrences), release_recurrences)};
    CounterAutomaton automaton;
    TRY(word_need_one_length(job->context, word, "recurrences"));
    TRY(study_smallest_automaton(job->study, &automaton));
    TRY(recurrences_find(job->context, &automaton, result.recurrences));
    TRY(find_initial(job->study, &result));
    if (job->output->format == FORMAT_JSON)
        write_json(job->output, word, &result);
    else
        (job->output->format == FORMAT_LATEX ? write_latex : write_text)(job->output, word,
                                                                         &result);
    return STATUS_OK;
}
