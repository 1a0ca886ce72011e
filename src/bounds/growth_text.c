#include "src/bounds/growth_text.h"

#include "src/explain/counter_text.h"
#include "src/explain/measures/measures.h"
#include "src/explain/word_names.h"

static const char *ring_text(Ring ring) {
    const long whole = ring.modulus / EIGENVALUE_SCALE;
    const char *modulus = ring.is_whole ? fmt("%ld", whole)
                                        : fmt("%ld.%03ld", whole, ring.modulus % EIGENVALUE_SCALE);
    if (ring.count == 2)
        return fmt("a pair of modulus %s", modulus);
    if (ring.count > 2)
        return fmt("a group of %zu of modulus %s", ring.count, modulus);
    return fmt("%s%s", ring.sign < 0 ? "−" : "", modulus);
}

static const char *unit_text(size_t order) {
    if (order <= 2)
        return order == 1 ? "1" : "−1";
    return fmt("the roots of unity of order %zu", order);
}

static const char *times_text(const char *eigenvalue, size_t times) {
    if (times <= 2)
        return fmt("%s%s", eigenvalue, times == 2 ? " twice" : "");
    return fmt("%s (%zu times)", eigenvalue, times);
}

const char *eigenvalues_text(const Word *word, const Spectrum *spectrum) {
    Ring rings[MAX_LETTERS];
    const size_t count = spectrum_rings(word, rings);
    Text text = text_new();
    size_t ring = 0;
    for (; ring < count && rings[ring].modulus >= EIGENVALUE_SCALE; ring++)
        text_join(&text, ", ", ring_text(rings[ring]));
    for (size_t order = 1; order <= LARGEST_ORDER; order++)
        if (spectrum->units[order] > 0)
            text_join(&text, ", ", times_text(unit_text(order), spectrum->units[order]));
    for (; ring < count; ring++)
        text_join(&text, ", ", ring_text(rings[ring]));
    if (spectrum->zeros > 0)
        text_join(&text, ", ", times_text("0", spectrum->zeros));
    return text.at;
}

const char *undecided_reason(const Study *study) {
    const Word *word = &study->word;
    if (!word_has_search(word))
        return word->is_primitive ? "the matrix says nothing of this measure"
                                  : "the substitution is not primitive";
    const char *hider = has_new_rules(word) ? "the word's own letters" : "the coding";
    return fmt("the counts of the %s own %s are unbounded, but %s may hide that",
               has_new_rules(word) ? "rewriting's" : "substitution's",
               study->growth.of_blocks ? "strips" : "letters",
               word->measure.kind->keeps_counts ? hider : fmt("a %s", wording_of(word)->noun));
}

const char *verdict_text(const Study *study) {
    switch (study_verdict(study)) {
    case RHO_BOUNDED:
        return "ρ is bounded.";
    case RHO_UNBOUNDED:
        return "ρ is unbounded, so no automaton exists without counters, and no balance bound "
               "holds.";
    default:
        return fmt("Whether ρ is bounded is not settled. The test by eigenvalues decides nothing, "
                   "since %s.%s",
                   undecided_reason(study),
                   study->unsettled[0] ? fmt(" Counters do not help, since %s.", study->unsettled)
                                       : "");
    }
}

static const char *cause_text(const Growth *growth) {
    const char *blamed = growth->order <= 2 ? fmt("the eigenvalue %s", unit_text(growth->order))
                                            : fmt("a root of unity of order %zu", growth->order);
    switch (growth->kind) {
    case GROWTH_CONTRACTS:
        return "All but the largest lie inside the unit circle, so windows of one length cannot "
               "drift far apart.";
    case GROWTH_CANCELS:
        return "Along the roots of unity, φ does not shrink a difference, but every cycle of "
               "digits adds 0 there.";
    case GROWTH_SHEARS:
        return fmt("There is a Jordan block for %s, so φ lets a difference grow step by step.",
                   blamed);
    case GROWTH_DRIFTS:
        return fmt("Along %s, φ does not shrink a difference, and some cycle of digits adds to it "
                   "each time round.",
                   blamed);
    default:
        break;
    }
    if (growth->spectrum.others == OTHERS_OUTSIDE)
        return "A second one lies outside the unit circle, so some differences grow like a power "
               "of n.";
    return "A second one is not inside the unit circle and is no root of unity, so differences add "
           "up.";
}

const char *growth_reason(const Study *study) {
    const Growth *growth = &study->growth;
    if (growth_verdict(&study->word, growth) == RHO_UNDECIDED) {
        if (study_counters(study))
            return fmt("Its automaton with counters shows that it grows %s.", gain_text(study));
        return study_settled(study) ? "A search with counters closes and passes its check, and its "
                                      "counters do not make ρ grow."
                                    : "";
    }
    return fmt("The eigenvalues of the substitution's matrix are %s. %s%s",
               eigenvalues_text(&study->word, &growth->spectrum),
               growth->of_blocks ? "That of its strips has roots of unity as well. " : "",
               cause_text(growth));
}
