#include "engine/search/balance.h"
#include "engine/search/pairs.h"
#include "engine/search/triples.h"
#include "src/bounds/balance_text.h"
#include "src/bounds/balancing.h"
#include "src/bounds/growth_text.h"
#include "src/commands/runners.h"
#include "src/explain/findings.h"
#include "src/explain/table.h"
#include "src/explain/word_names.h"
#include "src/formats/tables.h"

static const char *const KINDS[] = {"m-bonacci", "simple Parry", "non-simple Parry", "primitive"};

typedef struct {
    const Elements *elements;
    Cell sets, rounds, sizes[STAGE_COUNT];
    Cell balance, balances; /* NULL for sums */
} Summary;

static const char *bounds_text(const Word *word, const Balance *balance) {
    Text text = text_new();
    for (size_t i = 0; i < balance->count; i++)
        text_join(&text, ";", fmt("%d", (int)balance_of(word, balance, i)->bound));
    return text.at;
}

static Status summarise(Study *study, Summary *summary) {
    TRY(study_values(study));
    const Subsets *subsets = study_subsets(study);
    const Balance balance = balance_find(subsets);
    *summary = (Summary){.elements = study_elements(study)};
    if (balance.count > 0) {
        summary->balance = fmt("%d", (int)balance.bound);
        summary->balances = bounds_text(&study->word, &balance);
    }
    summary->sizes[STAGE_MINIMAL] = fmt("%zu", automaton_size(&study->minimal));
    if (study->by_signatures)
        return STATUS_OK;
    const Reduction *reduction = &study->reduction;
    summary->sets = fmt("%zu", subsets_count(subsets) - 1);
    summary->rounds = fmt("%zu", study_search(study)->rounds.count - 1);
    summary->sizes[STAGE_FULL] = fmt("%zu", subsets_count(subsets));
    summary->sizes[STAGE_REDUCED] =
        fmt("%zu", automaton_size(reduction_stage(reduction, reduction->passes.count)));
    return STATUS_OK;
}

static void say_summary(Output *output, const Study *study, const Summary *summary) {
    const Word *word = &study->word;
    const Elements *elements = summary->elements;
    const char *found = counted(elements_count(elements), elements->kind->name);
    const char *kind = word->rewritten ? "rewritten" : KINDS[word->kind];
    const char *title = seen_word_title(word);
    out(output, "word     %s (%s)\n", recipe_text(&word->recipe),
        starts_with(title, rules_text(&word->recipe.rules)) ? kind : title);
    if (word->recipe.coding.count > 0)
        out(output, "coding   %s\n", coding_text(&word->recipe));
    if (word->rewritten)
        out(output, "through  %s\n", rewritten_text(word));
    if (*measure_label(word, SIZE_MAX))
        out(output, "measure  %s\n", measure_name(word));
    out(output, "method   %s%s\n", elements->kind->plural,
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
    if (growth_verdict(&study->word, &study->growth) == RHO_UNBOUNDED)
        return FAIL(job->context, STATUS_LIMIT,
                    "no automaton exists, because ρ is unbounded. The command rho gives exact "
                    "values without one. %s",
                    growth_reason(study));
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
        {{.name = "method", .kind = CELL_TEXT}, summary.elements->kind->plural},
        {{.name = "elements"}, fmt("%zu", elements_count(summary.elements))},
        {{.name = "sets"}, summary.sets},
        {{.name = "rounds"}, summary.rounds},
        {{.name = "full", .group = "states"}, summary.sizes[STAGE_FULL]},
        {{.name = "reduced", .group = "states"}, summary.sizes[STAGE_REDUCED]},
        {{.name = "minimal", .group = "states"}, summary.sizes[STAGE_MINIMAL]},
        {{.name = "values", .kind = CELL_NUMBERS}, ids_text(ids_span(&study->values), "", 0, ";")},
        {{.name = "balance"}, summary.balance},
        {{.name = "balance_per_letter", .heading = "balance per letter", .kind = CELL_NUMBERS},
         summary.balances},
        {{.name = "measure", .kind = CELL_TEXT}, measure_name(&study->word)},
        {{.name = "coding", .kind = CELL_TEXT},
         study->word.recipe.coding.count > 0 ? coding_text(&study->word.recipe) : NULL},
    };
    record_write(job->output, word_title(&study->word), fields, COUNT_OF(fields));
    return STATUS_OK;
}
