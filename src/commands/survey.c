#include <string.h>

#include "src/base/input.h"
#include "src/bounds/balancing.h"
#include "src/bounds/growth_text.h"
#include "src/commands/request.h"
#include "src/commands/runners.h"
#include "src/explain/counter_text.h"
#include "src/explain/notation.h"
#include "src/formats/formats.h"
#include "src/parse/word.h"
#include "src/study/closing.h"
#include "src/study/settle.h"

/* What one word gets unless --memory is given: about a second for each. */
static const uint64_t WORK_FOR_AUTOMATON = 900000000, WORK_FOR_BALANCE = 400000000;

enum { WORD, STATUS, MINIMAL, VALUES, BALANCE, NOTE, COLUMN_COUNT };
static const Column COLUMNS[COLUMN_COUNT] = {{.name = "word", .kind = CELL_TEXT, .wide = true},
                                             {.name = "status", .kind = CELL_TEXT},
                                             {.name = "minimal"},
                                             {.name = "values", .kind = CELL_NUMBERS, .wide = true},
                                             {.name = "balance"},
                                             {.name = "note", .kind = CELL_TEXT, .wide = true}};

static void release_study(Context *context, void *study) {
    (void)context;
    study_free(*(Study **)study);
}

static Status find_figures(const Job *job, Study *study, Cell *cells) {
    Context *context = job->context;
    const bool is_patient = job->request->options[OPTION_MEMORY] != NULL;
    const uint64_t outer_limit =
        context_limit_work(context, is_patient ? UNLIMITED : WORK_FOR_AUTOMATON);
    Status status = study_close(study);
    const bool is_spent = context_is_spent(context);
    context->last_work = outer_limit;
    if (status == STATUS_OK)
        status = study_values(study);
    if (status == STATUS_OK) {
        const IdSpan values = ids_span(&study->values);
        const bool for_people =
            job->output->format == FORMAT_TEXT || job->output->format == FORMAT_LATEX;
        cells[STATUS] = "ok";
        cells[MINIMAL] = fmt("%zu", automaton_size(&study->minimal));
        cells[VALUES] = for_people ? runs_text(values) : ids_text(values, "", 0, ";");
        return study_balance(study);
    }
    if (status != STATUS_LIMIT)
        return status;
    cells[NOTE] = is_spent ? "bounded, but the automaton needs more work (--memory SIZE allows it)"
                           : "bounded, but the automaton needs more memory";
    return study_balance_by_readings(study, is_patient ? UNLIMITED : WORK_FOR_BALANCE);
}

/* A line is read as the prompt reads :word, so it may have quotes, and options of its own. */
static Status study_of_line(const Job *job, const char *line, Study **study) {
    static const OptionId SHARED[] = {OPTION_START, OPTION_CODING, OPTION_IMAGE, OPTION_MEASURE};
    const char *word = NULL;
    Request own;
    TRY(request_from_line(job->context, fmt("word %s", line), &own));
    if (own.command != &COMMANDS[COMMAND_WORD])
        return FAIL(job->context, STATUS_INVALID, "this line names no word");
    own.options[OPTION_WORD] = own.arguments[0];
    for (size_t i = 0; i < COUNT_OF(SHARED); i++)
        if (!own.options[SHARED[i]])
            own.options[SHARED[i]] = job->request->options[SHARED[i]];
    TRY(request_word(job->context, &own, DEFAULT_WORD, &word));
    return parse_study(job->context, word,
                       own.options[OPTION_METHOD] ? own.method : job->request->method, false,
                       study);
}

static Status fill_row(const Job *job, Cell *cells) {
    Study **made = scratch_object(job->context, sizeof(Study *), release_study);
    TRY(study_of_line(job, cells[WORD], made));
    Study *study = *made;
    TRY(study_decide(study));
    const Boundedness verdict = study_verdict(study);
    if (verdict == RHO_UNDECIDED) {
        cells[NOTE] = fmt("undecided: %s", undecided_reason(study));
    } else if (study_counters(study)) {
        cells[STATUS] = "unbounded";
        cells[NOTE] = fmt("by counters, %s", gain_text(study));
    } else if (verdict == RHO_UNBOUNDED) {
        cells[STATUS] = "unbounded";
        cells[NOTE] = fmt("%seigenvalues %s", study->growth.of_blocks ? "by its blocks; " : "",
                          eigenvalues_text(&study->word, &study->growth.spectrum));
    } else {
        TRY(find_figures(job, study, cells));
        cells[BALANCE] = study->has_balance ? fmt("%d", study->balance.bound) : NULL;
    }
    return STATUS_OK;
}

static Status survey_word(const Job *job, Cell *cells) {
    cells[STATUS] = "limit";
    const Status status = fill_row(job, cells);
    if (status == STATUS_STOPPED)
        return status;
    if (status == STATUS_INVALID)
        cells[STATUS] = "invalid";
    if (status != STATUS_OK && !cells[NOTE])
        cells[NOTE] = fmt("%s", job->context->message);
    return STATUS_OK;
}

/* Rows are written as they come, so only the words can be measured. */
static void write_line(Output *output, const Cell *cells, size_t word_width) {
    const size_t widths[COLUMN_COUNT] = {word_width, 9, 7, 14, 7};
    Text line = text_new();
    for (size_t i = 0; i < COLUMN_COUNT; i++)
        text_add(&line, "%s  ", padded(printable(cells[i] ? cells[i] : ""), widths[i]));
    out(output, "%s\n", trimmed(line.at));
}

typedef struct {
    Text lines;
    size_t count, width;
} WordList;

static Status read_words(Job *job, WordList *list) {
    enum { WIDEST = 40 };
    const char *path = job->request->arguments[0];
    const char *line = NULL;
    Input *input = NULL;
    TRY(job_spare(job, path));
    TRY(input_open(job->context, path, &input));
    *list = (WordList){.lines = text_new(), .width = strlen(COLUMNS[WORD].name)};
    TRY(input_content(input, &line));
    for (; line; list->count++) {
        const ScratchMark mark = scratch_mark();
        const char *word = trimmed(line);
        text_add(&list->lines, "%s\n", word);
        list->width = MAX(list->width, MIN(width_of(word), WIDEST));
        scratch_release(mark);
        TRY(input_content(input, &line));
    }
    if (list->count == 0)
        return FAIL(job->context, STATUS_INVALID, "%s has no words: write one to a line",
                    input->name);
    return STATUS_OK;
}

Status run_survey(Job *job) {
    Output *output = job->output;
    const TableWriter *writer = FORMATS[output->format].table;
    const Table table = {
        .title = "A survey of words", .columns = COLUMNS, .column_count = COLUMN_COUNT};
    WordList list;
    Cell headings[COLUMN_COUNT];
    TRY(read_words(job, &list));
    for (size_t i = 0; i < COLUMN_COUNT; i++)
        headings[i] = COLUMNS[i].name;
    if (writer)
        writer->begin(output, &table);
    else
        write_line(output, headings, list.width);
    const char *lines = list.lines.at;
    for (size_t row = 0; row < list.count; row++) {
        const ScratchMark mark = scratch_mark();
        Cell cells[COLUMN_COUNT] = {next_line(&lines)};
        job->context->task = fmt("word %zu of %zu", row + 1, list.count);
        const Status status = survey_word(job, cells);
        job->context->task = NULL;
        TRY(status);
        if (writer)
            writer->row(output, &table, row, cells);
        else
            write_line(output, cells, list.width);
        scratch_release(mark);
        output_flush(output);
        TRY(output_pace(output));
    }
    if (writer)
        writer->end(output, &table);
    return STATUS_OK;
}
