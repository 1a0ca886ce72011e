#include "engine/search/balance.h"
#include "engine/search/pairs.h"
#include "engine/search/triples.h"
#include "src/bounds/balance_text.h"
#include "src/bounds/balancing.h"
#include "src/bounds/growth_text.h"
#include "src/commands/runners.h"
#include "src/explain/counter_text.h"
#include "src/explain/findings.h"
#include "src/explain/table.h"
#include "src/explain/word_names.h"
#include "src/formats/tables.h"
#include "src/study/settle.h"
#include "src/study/state_witness.h"

static const char *const KINDS[] = {"m-bonacci", "simple Parry", "non-simple Parry", "primitive"};

typedef struct {
    const Elements *elements;
    const char *method;
    Cell values; /* NULL if they never end */
    Cell sets, rounds, sizes[STAGE_COUNT];
    Cell balance, balances; /* NULL for sums */
} Summary;

static const char *bounds_text(const Word *word, const Balance *balance) {
    Text text = text_new();
    for (size_t i = 0; i < balance->count; i++)
        text_join(&text, ";", fmt("%d", (int)balance_of(word, balance, i)->bound));
    return text.at;
}

static Status summarise_bounds(Study *study, Summary *summary) {
    Balance balance;
    TRY(study_values(study));
    TRY(balance_of_states(study, &balance));
    summary->values = ids_text(ids_span(&study->values), "", 0, ";");
    if (balance.count > 0) {
        summary->balance = fmt("%d", (int)balance.bound);
        summary->balances = bounds_text(&study->word, &balance);
    }
    return STATUS_OK;
}

static Status summarise(Study *study, Summary *summary) {
    CounterAutomaton smallest;
    *summary = (Summary){0};
    TRY(study_smallest_automaton(study, &smallest));
    if (!study_counters(study))
        TRY(summarise_bounds(study, summary));
    const Search *search =
        study->certain ? study_search(study) : exploration_latest(&study->settling);
    const Reduction *reduction = &study->reduction;
    summary->elements = study->certain ? study_elements(study) : search_elements(search);
    summary->method =
        study->certain ? summary->elements->kind->plural : settling_name(summary->elements);
    summary->sizes[STAGE_MINIMAL] = fmt("%zu", automaton_size(&smallest.graph));
    if (!search)
        return STATUS_OK;
    summary->sets = fmt("%zu", subsets_count(&search->subsets) - 1);
    summary->rounds = fmt("%zu", search->rounds.count - 1);
    summary->sizes[STAGE_FULL] = fmt("%zu", subsets_count(&search->subsets));
    if (study->certain)
        summary->sizes[STAGE_REDUCED] =
            fmt("%zu", automaton_size(reduction_stage(reduction, reduction->passes.count)));
    return STATUS_OK;
}

static void say_search(Output *output, const Study *study, const Summary *summary) {
    const Elements *elements = summary->elements;
    const char *found = counted(elements_count(elements), elements->kind->name);
    if (!study->certain) {
        const size_t counters = study_settled(study)->chain.count;
        out(output, "method   %s, with %s\n", summary->method, settling_choice(elements));
        out(output, "search   %s states; nothing new in round %s, and the check passes\n",
            summary->sizes[STAGE_FULL], summary->rounds);
        out(output, "states   %s after merging, with %s\n", summary->sizes[STAGE_MINIMAL],
            counters ? counted(counters, "counter") : "no counter left");
        return;
    }
    out(output, "method   %s%s\n", summary->method,
        elements_are_pairs(elements) ? "" : fmt(", with L = %zu", triples_radius(elements)));
    if (study->by_signatures) {
        const Subsets *signatures = study_subsets(study);
        out(output, "search   too big; instead %s, %zu primes, %zu signatures\n", found,
            elements_count(signatures->elements), subsets_count(signatures));
        out(output, "states   %s minimal\n", summary->sizes[STAGE_MINIMAL]);
    } else {
        out(output, "search   %s, %s sets; nothing new in round %s\n", found, summary->sets,
            summary->rounds);
        out(output, "states   %s full, %s reduced, %s minimal\n", summary->sizes[STAGE_FULL],
            summary->sizes[STAGE_REDUCED], summary->sizes[STAGE_MINIMAL]);
    }
}

static void say_summary(Output *output, const Study *study, const Summary *summary) {
    const Word *word = &study->word;
    const char *kind = word->is_primitive ? KINDS[word->kind] : "not primitive";
    const char *title = seen_word_title(word);
    out(output, "word     %s (%s)\n", recipe_text(&word->recipe),
        starts_with(title, rules_text(&word->recipe.rules)) ? (word->rewritten ? "rewritten" : kind)
                                                            : title);
    if (word->recipe.coding.count > 0)
        out(output, "coding   %s\n", coding_text(&word->recipe));
    if (word->rewritten)
        out(output, "through  %s\n", rewritten_text(word));
    if (*measure_label(word, SIZE_MAX))
        out(output, "measure  %s\n", measure_name(word));
    say_search(output, study, summary);
    if (study_counters(study)) {
        out(output, "growth   unbounded, %s\n\n", gain_text(study));
        out_paragraph(output, "The command table automaton lists it. Another automaton with "
                              "counters may have fewer states.");
        return;
    }
    out(output, "values   %s\n", runs_text(ids_span(&study->values)));
    if (summary->balance)
        out(output, "balance  %s; per %s %s\n\n", summary->balance, balance_noun(word),
            replaced(summary->balances, ";", " "));
    else
        out(output,
            "balance  none, since a %s keeps no counts of letters: see --measure abelian\n\n",
            wording_of(word)->noun);
    out_paragraph(output, digits_remark(study));
}

/* Without an automaton, it adds what can still be said. */
static Status give_up(Job *job) {
    const uint64_t work = 2000000000;
    Study *study = job->study;
    const char *cause = fmt("%s", job->context->message);
    if (study_verdict(study) == RHO_UNBOUNDED)
        return FAIL(job->context, STATUS_LIMIT, "%s. %s", cause, growth_reason(study));
    if (!study->certain)
        return STATUS_LIMIT;
    const Status status = study_balance_by_readings(study, work);
    if (status == STATUS_STOPPED)
        return status;
    if (status != STATUS_OK)
        return FAIL(job->context, STATUS_LIMIT, "%s, and balance may give the balance", cause);
    return FAIL(job->context, STATUS_LIMIT,
                "%s. The balance needs none either: it is %d (per %s %s), and the command balance "
                "gives witnesses",
                cause, study->balance.bound, balance_noun(&study->word),
                clipped(replaced(balance_bounds(&study->balance), ";", " "), 80));
}

static Cell growth_cell(const Study *study, Format format) {
    const Gain *gain = &study->settlement.gain;
    const bool nests = format == FORMAT_JSON;
    if (gain->kind == GAIN_NONE)
        return NULL;
    if (gain->kind == GAIN_POWER)
        return fmt(nests ? "{\"kind\":\"power\",\"exponent\":%.14g}" : "power %.14g",
                   gain_exponent(study));
    return fmt(nests ? "{\"kind\":\"logarithmic\",\"per_digit\":\"%s\"}" : "logarithmic %s",
               gain_per_digit(gain));
}

Status run_info(Job *job) {
    Study *study = job->study;
    Summary summary;
    const Status status = summarise(study, &summary);
    if (status != STATUS_OK)
        return status == STATUS_LIMIT ? give_up(job) : status;
    if (job->output->format == FORMAT_TEXT) {
        say_summary(job->output, study, &summary);
        return STATUS_OK;
    }
    const Field fields[] = {
        {{.name = "word", .kind = CELL_TEXT}, recipe_text(&study->word.recipe)},
        {{.name = "method", .kind = CELL_TEXT}, summary.method},
        {{.name = "elements"}, fmt("%zu", elements_count(summary.elements))},
        {{.name = "sets"}, summary.sets},
        {{.name = "rounds"}, summary.rounds},
        {{.name = "full", .group = "states"}, summary.sizes[STAGE_FULL]},
        {{.name = "reduced", .group = "states"}, summary.sizes[STAGE_REDUCED]},
        {{.name = "minimal", .group = "states"}, summary.sizes[STAGE_MINIMAL]},
        {{.name = "values", .kind = CELL_NUMBERS}, summary.values},
        {{.name = "balance"}, summary.balance},
        {{.name = "balance_per_letter", .heading = "balance per letter", .kind = CELL_NUMBERS},
         summary.balances},
        {{.name = "measure", .kind = CELL_TEXT}, measure_name(&study->word)},
        {{.name = "coding", .kind = CELL_TEXT},
         study->word.recipe.coding.count > 0 ? coding_text(&study->word.recipe) : NULL},
        {{.name = "counters"}, fmt("%zu", study->settlement.automaton.chain.count)},
        {{.name = "growth", .kind = job->output->format == FORMAT_JSON ? CELL_NUMBER : CELL_TEXT},
         growth_cell(study, job->output->format)},
    };
    record_write(job->output, word_title(&study->word), fields, COUNT_OF(fields));
    return STATUS_OK;
}
