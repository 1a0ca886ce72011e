/* A linear relation between values of ρ: a proof, or the least counterexample. */
#include "src/commands/runners.h"
#include "src/explain/notation.h"
#include "src/explain/relation_text.h"
#include "src/formats/tables.h"
#include "src/parse/number.h"
#include "src/parse/relation.h"
#include "src/study/settle.h"

static Status read_claim(const Job *job, Relations *relations, mpz_t from) {
    const size_t base = job->study->word.digit_count;
    const char *given = job->request->options[OPTION_FROM];
    TRY(word_need_one_length(job->context, &job->study->word, "prove"));
    TRY(parse_relations(job->context, job->request->arguments[0], base, relations));
    TRY(parse_number(job->context, given ? given : "1", from));
    for (size_t i = 0; i < relations->count; i++) {
        const unsigned long least = (unsigned long)relation_least_n(&relations->at[i], base);
        if (mpz_cmp_ui(from, least) < 0)
            return FAIL(job->context, STATUS_INVALID,
                        "for n = %s an argument is negative: add --from %lu", number_text(from),
                        least);
    }
    return STATUS_OK;
}

static void say_proof(Output *output, const char *relation, const mpz_t from, const Proof *proof) {
    if (proof->holds)
        out_paragraph(output, fmt(STRONG "Proved:" PLAIN
                                         " %s for all n ≥ %s.\nThe sides agree at %s that stand "
                                         "for all. Any other n reaches the same states as some of "
                                         "these, and its counters follow linearly from theirs.",
                                  relation, number_brief(from, NUMBER_ON_A_PAGE),
                                  counted(proof->checked, "number")));
    else
        out_paragraph(output,
                      fmt(STRONG "False:" PLAIN " %s fails first at n = %s.\nThere the left "
                                 "side is %s, and the right side %s.",
                          relation, number_text(proof->n), number_text(proof->left),
                          number_text(proof->right)));
}

Status run_prove(Job *job) {
    const size_t base = job->study->word.digit_count;
    mpz_ptr from = scratch_number();
    Relations relations;
    CounterAutomaton automaton;
    Proof verdict = {.holds = true};
    Text claim = text_new();
    TRY(read_claim(job, &relations, from));
    TRY(study_smallest_automaton(job->study, &automaton));
    for (const Relation *relation = relations.at; relation < relations.at + relations.count;
         relation++) {
        Proof proof = {.n = scratch_number(), .left = scratch_number(), .right = scratch_number()};
        TRY(relation_decide(job->context, &automaton, relation, from, &proof));
        if (!proof.holds && (verdict.holds || mpz_cmp(proof.n, verdict.n) < 0)) {
            verdict = proof;
            text_cut(&claim, 0);
            text_put(&claim, relation_text(relation, base));
        } else if (verdict.holds) {
            verdict.checked += proof.checked;
            text_join(&claim, " and ", relation_text(relation, base));
        }
    }
    job->differs = !verdict.holds;
    if (job->output->format == FORMAT_TEXT) {
        say_proof(job->output, claim.at, from, &verdict);
        return STATUS_OK;
    }
    const Field fields[] = {
        {{.name = "holds"}, verdict.holds ? "true" : "false"},
        {{.name = "n", .kind = CELL_TEXT}, verdict.holds ? NULL : number_text(verdict.n)},
        {{.name = "left", .kind = CELL_TEXT}, verdict.holds ? NULL : number_text(verdict.left)},
        {{.name = "right", .kind = CELL_TEXT}, verdict.holds ? NULL : number_text(verdict.right)}};
    const bool is_bare = verdict.holds && job->output->format == FORMAT_JSON;
    record_write(job->output, claim.at, fields, is_bare ? 1 : COUNT_OF(fields));
    return STATUS_OK;
}
