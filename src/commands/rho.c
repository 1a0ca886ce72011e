/* Values, streamed: a b-file in the text format, and a table in the others. */
#include <string.h>

#include "src/base/input.h"
#include "src/commands/runners.h"
#include "src/explain/notation.h"
#include "src/explain/word_names.h"
#include "src/formats/formats.h"
#include "src/formats/row_mould.h"
#include "src/parse/number.h"
#include "src/study/sweep.h"

static const Column COLUMNS[] = {{.name = "n", .kind = CELL_TEXT}, {"rho", .heading = "ρ(n)"}};

typedef struct {
    Output *output;
    const TableWriter *writer; /* NULL for text */
    bool is_on_screen;         /* as text, where a long n must not hide its value */
    Table table;
    RowMould mould;
    size_t first_moulded; /* the rows before it go through the writer */
    Sweep *sweep;
    Text decimal; /* n, which is counted up in place */
    size_t rows;
} Stream;

/* NO_ID stands for the sweep's own value, which may be of any size. */
static void write_row(Stream *stream, Id value) {
    const ScratchMark mark = scratch_mark();
    const char *rho = value == NO_ID ? number_text(stream->sweep->inquiry.value) : fmt("%u", value);
    if (stream->writer)
        stream->writer->row(stream->output, &stream->table, stream->rows,
                            (const Cell[]){stream->decimal.at, rho});
    else if (stream->is_on_screen)
        out(stream->output, "%s %s\n", decimal_brief(stream->decimal.at, NUMBER_ON_A_PAGE), rho);
    else
        text_add(&stream->output->buffer, "%s %s\n", stream->decimal.at, rho);
    scratch_release(mark);
    stream->rows++;
    text_count_up(&stream->decimal);
}

static Status write_values(Stream *stream, const Id *values, size_t count) {
    const size_t small = values[count - 1] == NO_ID ? count - 1 : count;
    size_t done = 0;
    for (; done < small && stream->rows < stream->first_moulded; done++)
        write_row(stream, values[done]);
    mould_pour(&stream->mould, &stream->output->buffer, &stream->decimal,
               (IdSpan){values + done, small - done});
    stream->rows += small - done;
    if (small < count)
        write_row(stream, NO_ID);
    context_report(stream->output->context, "values", stream->rows);
    return output_pace(stream->output);
}

static Status write_range(Stream *stream, const char *text) {
    enum { BATCH = 64 };
    const ScratchMark mark = scratch_mark();
    mpz_ptr from = scratch_number();
    mpz_ptr to = scratch_number();
    Id values[BATCH];
    TRY(parse_range(stream->output->context, text, from, to));
    text_cut(&stream->decimal, 0);
    text_put(&stream->decimal, number_text(from));
    TRY(sweep_seek(stream->sweep, from));
    TRY(write_values(stream, (const Id[]){NO_ID}, 1));
    for (mpz_sub(to, to, from); mpz_sgn(to) > 0;) {
        size_t count = mpz_cmp_ui(to, BATCH) < 0 ? mpz_get_ui(to) : BATCH;
        TRY(sweep_steps(stream->sweep, values, &count));
        mpz_sub_ui(to, to, count);
        TRY(write_values(stream, values, count));
    }
    scratch_release(mark);
    return STATUS_OK;
}

/* Answers go out before each wait, so that another program can hold a conversation. */
static Status write_from_input(Stream *stream) {
    Input *input = NULL;
    TRY(input_open(stream->output->context, "-", &input));
    input->limit = UINT64_MAX;
    for (;;) {
        const char *line = NULL;
        if (input_is_drained(input))
            output_flush(stream->output);
        TRY(input_content(input, &line));
        if (!line)
            return STATUS_OK;
        const Status status = write_range(stream, line);
        if (stream->output->error)
            TRY(status); /* a failed write is no fault of the line */
        else
            TRY(input_blame(input, input->line_number, status));
    }
}

/* All arguments are looked at before any is answered. */
static Status check_arguments(Context *context, const Request *request) {
    for (size_t i = 0; i < request->count; i++) {
        const char *text = request->arguments[i];
        const ScratchMark mark = scratch_mark();
        if (i > 0 && text[0] == '0' && strlen(text) == 3 && all_digits(text))
            return FAIL(context, STATUS_INVALID,
                        "%s looks like part of a number with spaces in it: put that in quotes",
                        quoted(text));
        if (!same_text(text, "-"))
            TRY(parse_range(context, text, scratch_number(), scratch_number()));
        scratch_release(mark);
    }
    return STATUS_OK;
}

static void choose_mould(Stream *stream) {
    stream->is_on_screen = !stream->writer && stream->output->file < 0;
    if (!stream->writer && !stream->is_on_screen) {
        stream->mould = mould_of_pieces("", " ", "\n");
        stream->first_moulded = 0;
    } else if (stream->writer && stream->writer->copies_digits) {
        stream->mould = mould_of_writer(stream->writer, stream->output, &stream->table);
        stream->first_moulded = 1;
    } else {
        stream->first_moulded = SIZE_MAX;
    }
}

Status run_rho(Job *job) {
    const Request *request = job->request;
    Stream stream = {
        .output = job->output, .writer = FORMATS[request->format].table, .decimal = text_new()};
    stream.table =
        (Table){.title = fmt("The abelian complexity (%s)", word_title(&job->study->word)),
                .columns = COLUMNS,
                .column_count = COUNT_OF(COLUMNS)};
    choose_mould(&stream);
    TRY(check_arguments(job->context, request));
    TRY(sweep_new(job->study, request->stage, &stream.sweep));
    if (stream.writer)
        stream.writer->begin(job->output, &stream.table);
    for (size_t i = 0; i < request->count; i++)
        if (same_text(request->arguments[i], "-"))
            TRY(write_from_input(&stream));
        else
            TRY(write_range(&stream, request->arguments[i]));
    if (stream.writer)
        stream.writer->end(job->output, &stream.table);
    return STATUS_OK;
}
