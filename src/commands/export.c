#include <assert.h>

#include "engine/automata/minimise.h"
#include "engine/numeration/expansion.h"
#include "src/commands/kit.h"
#include "src/commands/runners.h"
#include "src/explain/notation.h"
#include "src/explain/word_names.h"
#include "src/formats/formats.h"
#include "src/formats/walnut_names.h"
#include "src/map/map_figure.h"
#include "src/parse/number.h"

/* Walnut's acceptors reject invalid digits, and read leading zeros. */
static Status restrict_to_valid_digits(Context *context, const Numbers *numbers,
                                       const Automaton **automaton) {
    Automaton *valid = scratch_automaton(context);
    TRY(automaton_copy(context, &numbers->graph, valid));
    automaton_link(valid, 0, 0, 0);
    *automaton = valid;
    return STATUS_OK;
}

static Status turn_into_acceptor(Job *job, Id value, Export *export) {
    Study *study = job->study;
    Automaton *acceptor = scratch_automaton(job->context);
    const Automaton *automaton = NULL;
    const Numbers *numbers = NULL;
    TRY(study_automaton_for(study, value, &automaton, &numbers));
    if (value == 0 || numbers_first(numbers, value) == NO_ID)
        return FAIL(
            job->context, STATUS_INVALID, "there is no acceptor, because ρ(n) is never %u%s", value,
            export->counters ? ""
                             : fmt(": its values are %s", runs_text(ids_span(&study->values))));
    if (export->counters)
        export->automaton = automaton;
    if (job->output->format == FORMAT_WALNUT)
        TRY(restrict_to_valid_digits(job->context, numbers, &export->automaton));
    TRY(automaton_acceptor(job->context, export->automaton, value, acceptor));
    export->automaton = acceptor;
    export->counters = NULL;
    export->title = fmt("The acceptor of ρ(n) = %u (%s)", value, word_title(&study->word));
    return STATUS_OK;
}

static Status light_walk(const Study *study, const mpz_t n, Export *export) {
    enum { MOST_LISTED = 24, NUMBER_WIDTH = 30 };
    Digits *digits = scratch_digits(study->context);
    Text states = text_new();
    TRY(numeration_digits(study->context, &study->word, n, digits));
    const Numeral numeral = digits_numeral(digits);
    export->trail = trail_of(export->automaton, numeral);
    Id state = 0;
    for (size_t i = 0; state != NO_ID; i++) {
        if (i < MOST_LISTED || i == numeral.count)
            text_join(&states, " → ", fmt("%c%u", export->symbol, state));
        else if (i == MOST_LISTED)
            text_put(&states, " → …");
        state = i < numeral.count ? automaton_next(export->automaton, state, numeral.at[i]) : NO_ID;
    }
    export->trail_text = fmt("The heavy path is that of %s%s%s: %s.", number_brief(n, NUMBER_WIDTH),
                             numeral.count ? ", with the digits " : "",
                             digits_brief(numeral, NUMBER_WIDTH), states.at);
    return STATUS_OK;
}

static Status write_map(Job *job, const Export *export) {
    enum { MOST_STATES = 10000, MOST_STATES_FOR_TEX = 1000 };
    const size_t size = automaton_size(export->automaton);
    Figure figure;
    if (job->output->format == FORMAT_SVG && size > MOST_STATES)
        return FAIL(
            job->context, STATUS_LIMIT,
            "a map in SVG shows at most %d states, and this automaton has %zu; --format dot has "
            "no such limit",
            MOST_STATES, size);
    TRY(map_figure(job->context, export, &figure));
    if (job->output->format == FORMAT_TIKZ && size > MOST_STATES_FOR_TEX)
        job->note =
            "So many states may be more than TeX has memory for. A table shows them better.";
    else if (!job->note)
        job->note = figure_size_note(&figure);
    return figure_write(job->output, &figure);
}

static Status export_one(Job *job) {
    const Format format = job->output->format;
    const char *walk_given = job->request->options[OPTION_WALK];
    mpz_ptr walked = walk_given ? scratch_number() : NULL;
    const char *value_given = job->request->options[OPTION_VALUE];
    const char *title = word_title(&job->study->word);
    Export export = {.word = &job->study->word, .is_acceptor = value_given != NULL};
    Stage stage = STAGE_MINIMAL;
    Id value = 0;
    if (walk_given && format != FORMAT_DOT && !format_is_figure(format))
        return FAIL(job->context, STATUS_INVALID,
                    "--walk lights a path in a picture, so it needs --format svg, tikz or dot");
    if (walk_given)
        TRY(parse_number(job->context, walk_given, walked));
    if (value_given)
        TRY(parse_value(job->context, value_given, &value));
    TRY(job_automaton(job, STAGE_MINIMAL, &stage, &export.automaton));
    export.symbol = stage == STAGE_FULL && !value_given ? 'Z' : 'q';
    export.counters = study_counters(job->study);
    export.title = export.counters
                       ? fmt("The automaton with counters for ρ(n) (%s)", title)
                       : fmt("The %s automaton for ρ(n) (%s)", STAGE_NAMES[stage], title);
    if (value_given)
        TRY(turn_into_acceptor(job, value, &export));
    if (export.counters && format != FORMAT_DOT && !format_is_figure(format))
        return FAIL(job->context, STATUS_INVALID,
                    "ρ is unbounded, so its automaton has counters, which the format %s cannot "
                    "hold: use --format dot, svg or tikz, or --value C for one value's acceptor",
                    FORMATS[format].name);
    if (walked)
        TRY(light_walk(job->study, walked, &export));
    if (format_is_figure(format))
        return write_map(job, &export);
    if (format == FORMAT_WALNUT)
        job->note = walnut_needs(job->context, export.word);
    assert(FORMATS[format].automaton);
    return FORMATS[format].automaton(job->output, &export);
}

Status run_export(Job *job) {
    if (job->request->options[OPTION_INTO])
        return export_kit(job);
    if (job->request->options[OPTION_NAME])
        return FAIL(job->context, STATUS_INVALID,
                    "--name names the files of a kit, so it needs --into DIR");
    return export_one(job);
}
