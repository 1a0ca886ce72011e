/* Answers without the automaton, against the search, the letters and known figures. */
#include <string.h>

#include "engine/bounds/adder.h"
#include "engine/search/balance.h"
#include "engine/search/factor_places.h"
#include "src/bounds/balance_text.h"
#include "src/bounds/balancing.h"
#include "src/bounds/growth_text.h"
#include "src/explain/notation.h"
#include "src/explain/word_names.h"
#include "src/parse/word.h"
#include "src/study/closing.h"
#include "src/study/tally.h"
#include "tests/unit/support.h"

static const uint64_t ENOUGH_WORK = 4000000000;

static Study *chosen(const char *word, const char *coding, const char *measure) {
    return study_of(choice_text((WordChoice){word, coding, measure}));
}

static void known_words_are_bounded_or_not_for_the_known_cause(void) {
    static const struct {
        const char *word;
        GrowthKind kind;
        size_t order;
    } CASES[] = {{"tribonacci", GROWTH_CONTRACTS, 0},
                 {"32-bonacci", GROWTH_CONTRACTS, 0},
                 {"01/10", GROWTH_CONTRACTS, 0},
                 {"0->00", GROWTH_CONTRACTS, 0},
                 {"010/101", GROWTH_CANCELS, 0},
                 {"0111/0", GROWTH_EXPANDS, 0},
                 {"parry(1).tail(1,0,0)", GROWTH_EXPANDS, 0}, /* a Salem number */
                 {"01/00", GROWTH_DRIFTS, 2},
                 {"012/02/1", GROWTH_DRIFTS, 2},
                 {"001/110", GROWTH_DRIFTS, 1},
                 {"01/12/20", GROWTH_DRIFTS, 6},
                 {"001/210/202", GROWTH_SHEARS, 1}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Growth *growth = &study_of(CASES[i].word)->growth;
        CHECK(growth->kind == CASES[i].kind, CASES[i].word);
        CHECK(CASES[i].order == 0 || growth->order == CASES[i].order, CASES[i].word);
    }
    CHECK(study_of("parry(1).tail(1,0,0)")->growth.spectrum.others == OTHERS_NOT_INSIDE, "Salem");
    CHECK(study_of("0111/0")->growth.spectrum.others == OTHERS_OUTSIDE, "0111/0");
    CHECK(chosen("thue-morse", "", "2-abelian")->growth.of_blocks, "its letters are balanced");
    CHECK_HAS(verdict_text(chosen("thue-morse", "", "2-abelian")), "ρ is unbounded");
    CHECK_HAS(verdict_text(chosen("01/00", "ba", "")), "ρ is unbounded");
    CHECK_HAS(verdict_text(chosen("012/02/1", "010", "")), "decides nothing");
    CHECK_HAS(verdict_text(chosen("012/02/1", "", "additive")), "decides nothing");
    CHECK_HAS(verdict_text(chosen("tribonacci", "001", "additive")), "ρ is bounded");
}

static void eigenvalues_are_rounded_rightly(void) {
    static const char *const CASES[][2] = {
        {"01/0", "1.618, −0.618"},     {"01/02/0", "1.839, a pair of modulus 0.737"},
        {"0111/0", "2.303, −1.303"},   {"001/0", "2.414, −0.414"},
        {"012/02/1", "2, −1, 0"},      {"0001/0111", "4, 2"},
        {"001/210/202", "3, 1 twice"}, {"01/12/20", "2, the roots of unity of order 6"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Study *study = study_of(CASES[i][0]);
        CHECK_TEXT(eigenvalues_text(&study->word, &study->growth.spectrum), CASES[i][1]);
    }
}

static bool closes_within(Study *study, uint64_t work) {
    const uint64_t outer_limit = context_limit_work(context, 2 * work);
    const Status status = study_advance(study, UNLIMITED, work);
    context->last_work = outer_limit;
    return status == STATUS_OK && study_search(study);
}

/* A bounded word may be too big for a test, but those that lean on roots of unity are small. */
static void the_verdict_agrees_with_the_search(void) {
    size_t counts[GROWTH_DRIFTS + 1] = {0};
    size_t closed = 0;
    for (size_t tries = 0; tries < 4000; tries++) {
        const ScratchMark mark = scratch_mark();
        const char *word = random_word(2 + tries % 2, 3);
        Study *study = chosen(word, "", tries % 4 == 0 ? "2-abelian" : "");
        const GrowthKind kind = study->growth.kind;
        if (counts[kind] < 25 && study->word.power == 1) {
            const bool closes = closes_within(study, kind == GROWTH_CANCELS ? 100000000 : 1000000);
            counts[kind]++;
            closed += closes;
            CHECK(closes == study->certain || (!closes && kind == GROWTH_CONTRACTS),
                  word_title(&study->word));
        }
        scratch_release(mark);
    }
    for (size_t kind = 0; kind < COUNT_OF(counts); kind++)
        CHECK(counts[kind] >= 5, fmt("%zu words of the kind %zu", counts[kind], kind));
    CHECK(closed > counts[GROWTH_CANCELS] + 10, fmt("%zu have closed", closed));
}

static size_t count_by_letters(const Study *study, size_t seen, const mpz_t position, size_t n) {
    const Factor block = factor_interned(&study->balance.morphism.blocks.seen, (Id)seen);
    Letters *letters = scratch_letters(context);
    size_t count = 0;
    MUST(factor_at(context, &study->word, position, n, letters));
    for (size_t i = 0; i < n; i++)
        letters->at[i] = word_seen(&study->word, letters->at[i]);
    for (size_t i = 0; i + block.count <= n; i++)
        count += memcmp(letters->at + i, block.at, block.count) == 0;
    return count;
}

/* Returns how many were short enough to be written out. */
static size_t check_witnesses(const Study *study) {
    size_t checked = 0;
    for (size_t seen = 0; seen < study->balance.of.count; seen++) {
        const WindowPair *pair = &study->balance.of.at[seen];
        const size_t n = mpz_get_ui(pair->length);
        if (mpz_cmp_ui(pair->length, 100000) > 0)
            continue;
        CHECK_COUNT(count_by_letters(study, seen, pair->more, n) -
                        count_by_letters(study, seen, pair->fewer, n),
                    pair->bound);
        checked++;
    }
    return checked;
}

static void bonacci_words_have_the_known_balances(void) {
    static const char *const BOUNDS[] = {
        "1;1", "2;2;2", "2;3;3;3", "2;3;3;3;3", "2;3;3;3;3;3", "3;3;4;4;4;4;4", "3;4;4;4;4;4;4;4"};
    size_t checked = 0;
    for (size_t i = 0; i < COUNT_OF(BOUNDS); i++) {
        Study *study = study_of(fmt("%zu-bonacci", i + 2));
        MUST(study_balance(study));
        CHECK_TEXT(balance_bounds(&study->balance), BOUNDS[i]);
        CHECK(!study_subsets(study), "no automaton is needed");
        checked += check_witnesses(study);
    }
    CHECK(checked >= 18, "short witnesses are counted letter by letter");
    CHECK_HAS(result_of(study_of("13-bonacci"), "balance"), "the limit is 12 letters");
}

static void release_registers(Context *own, void *search) { registers_free(own, search); }

static void registers_find_all_even_states_or_refuse(void) {
    static const size_t EVEN[] = {87, 537, 2861, 18883, 133477};
    for (size_t i = 0; i < COUNT_OF(EVEN); i++) {
        RegisterSearch *search = scratch_object(context, sizeof *search, release_registers);
        MUST(registers_begin(context, &study_of(fmt("%zu-bonacci", i + 4))->word, search));
        MUST(registers_complete(context, search));
        CHECK_COUNT(search->even_states, EVEN[i]);
    }
    /* The least ceiling that keeps all ancestors is too low for this word. */
    RegisterSearch *low = scratch_object(context, sizeof *low, release_registers);
    MUST(registers_begin(context, &study_of("8-bonacci")->word, low));
    low->ceiling.bound = low->followed = 2 / low->weights[1] + HEIGHT_SLACK;
    CHECK(registers_complete(context, low) == STATUS_LIMIT && low->even_states < EVEN[4],
          "refused");
}

static const char *bounds_by_automaton(const Study *study) {
    const Balance balance = balance_find(study_subsets(study));
    const Word *word = &study->word;
    Text text = text_new();
    for (size_t i = 0; i < balance.count; i++)
        text_join(&text, ";", fmt("%d", balance_of(word, &balance, i)->bound));
    return text.at;
}

static void the_readings_agree_with_the_automaton(void) {
    static const char *const MEASURES[] = {"", "", "2-abelian", "", "3-abelian"};
    size_t compared = 0;
    size_t with_power = 0;
    size_t checked = 0;
    for (size_t tries = 0; tries < 300; tries++) {
        const ScratchMark mark = scratch_mark();
        const size_t letters = 2 + tries % 2;
        const char *word = random_word(letters, 5 - letters + tries % 3 / 2);
        const char *coding = letters == 3 && tries % 3 == 0 ? "aba" : "";
        Study *searched = chosen(word, coding, MEASURES[tries % 5]);
        Study *read = chosen(word, coding, MEASURES[tries % 5]);
        if (searched->certain && closes_within(searched, 3000000)) {
            const char *title = word_title(&read->word);
            const char *wanted = fmt("%s: %s", title, bounds_by_automaton(searched));
            MUST(study_balance_by_readings(read, ENOUGH_WORK));
            MUST(study_balance(searched));
            CHECK_TEXT(fmt("%s: %s", title, balance_bounds(&read->balance)), wanted);
            CHECK_TEXT(fmt("%s: %s", title, balance_bounds(&searched->balance)), wanted);
            checked += check_witnesses(read) + check_witnesses(searched);
            with_power += read->word.power > 1;
            compared++;
        }
        scratch_release(mark);
    }
    CHECK(compared > 60 && with_power > 10 && checked > 4 * compared,
          fmt("%zu words, %zu with a power, %zu witnesses", compared, with_power, checked));
}

static void either_way_wins_where_it_is_the_cheaper(void) {
    Study *long_images = study_of("0^{40}1/0");
    Study *many_sets = study_of("021/221/02");
    Study *sums = chosen("narayana", "", "additive");
    MUST(study_balance(long_images));
    MUST(study_balance(many_sets));
    MUST(study_balance(sums));
    CHECK(study_subsets(long_images) && !study_subsets(many_sets), "the winners");
    CHECK_TEXT(balance_bounds(&long_images->balance), "1;1"); /* it is Sturmian */
    CHECK_TEXT(balance_bounds(&sums->balance), "3;2;3");
    check_witnesses(many_sets);
    CHECK_HAS(result_of(chosen("tribonacci", "", "5-abelian"), "balance --format json"),
              "\"balance\":2,");
}

static bool adds_up(const Study *study, const Automaton *adder, const size_t numbers[3]) {
    enum { LENGTH = 16 };
    const size_t base = study->word.digit_count;
    size_t columns[LENGTH] = {0};
    Id state = 0;
    for (size_t i = 0; i < 3; i++) {
        const ScratchMark mark = scratch_mark();
        const Numeral digits = digits_of(study, scratch_natural(numbers[i]));
        REQUIRE(digits.count < LENGTH);
        for (size_t place = 0; place < LENGTH; place++) {
            const size_t from_end = LENGTH - place;
            columns[place] *= base;
            columns[place] += from_end <= digits.count ? digits.at[digits.count - from_end] : 0;
        }
        scratch_release(mark);
    }
    for (size_t place = 0; place < LENGTH && state != NO_ID; place++)
        state = automaton_next(adder, state, columns[place]);
    return state != NO_ID && adder->output.at[state];
}

static size_t check_adder(const Study *study, size_t largest) {
    Automaton *adder = scratch_automaton(context);
    size_t wrong = 0;
    MUST(adder_make(context, &study->word, adder));
    for (size_t x = 0; x <= largest; x++)
        for (size_t y = 0; y <= largest; y++)
            for (size_t z = 0; z <= 2 * largest + 2; z++)
                wrong += adds_up(study, adder, (size_t[]){x, y, z}) != (x + y == z);
    CHECK(wrong == 0, word_title(&study->word));
    return automaton_size(adder);
}

static void adders_accept_exactly_the_sums(void) {
    CHECK_COUNT(check_adder(study_of("01/0"), 20), 16);
    CHECK_COUNT(check_adder(study_of("001/0"), 20), 16);
    CHECK_COUNT(check_adder(study_of("tribonacci"), 20), 149);
    CHECK_COUNT(check_adder(study_of("narayana"), 20), 250);
    CHECK_COUNT(check_adder(study_of("4-bonacci"), 20), 970);
    CHECK_COUNT(check_adder(study_of("thue-morse"), 10), 2);
    check_adder(study_of("12/121/200"), 10);
    for (size_t made = 0; made < 12;) {
        const Study *study = study_of(random_word(2, 4));
        if (study->certain && study->word.digit_count <= 6) {
            check_adder(study, 10);
            made++;
        }
    }
}

static const char *tally_text(Study *study, const char *from, const char *to) {
    Tally tally;
    Text text = text_new();
    MUST(tally_range(study, number(from), number(to), &tally));
    for (size_t i = 0; i < tally.count; i++)
        text_join(&text, " ", fmt("%u:%s", tally.values[i], number_text(tally.counts[i])));
    return text.at;
}

static const char *tally_by_values(Study *study, const char *from, size_t count) {
    enum { LARGEST = 64 };
    size_t times[LARGEST] = {0};
    const Automaton *automaton = automaton_of(study, STAGE_MINIMAL);
    mpz_ptr n = number(from);
    Text text = text_new();
    for (size_t i = 0; i < count; i++, mpz_add_ui(n, n, 1)) {
        const ScratchMark mark = scratch_mark();
        times[MIN(value_by(study, automaton, n), LARGEST - 1)]++;
        scratch_release(mark);
    }
    for (size_t value = 0; value < LARGEST; value++)
        if (times[value] > 0)
            text_join(&text, " ", fmt("%zu:%zu", value, times[value]));
    return text.at;
}

static void counts_are_those_of_the_values_one_by_one(void) {
    static const char *const WORDS[] = {"tribonacci", "narayana", "001/2/01", "10/0", "01/10"};
    static const char *const STARTS[] = {"0", "2^64-5000", "10^45"};
    for (size_t i = 0; i < COUNT_OF(WORDS) * COUNT_OF(STARTS); i++) {
        Study *study = study_of(WORDS[i / COUNT_OF(STARTS)]);
        const char *from = STARTS[i % COUNT_OF(STARTS)];
        const size_t count = i % 4 == 3 ? 500 : 10001 + random_below(100);
        CHECK_TEXT(tally_text(study, from, fmt("%s+%zu", from, count - 1)),
                   tally_by_values(study, from, count));
    }
    CHECK_TEXT(tally_text(study_of("tribonacci"), "1", "10^6"),
               "3:23 4:654604 5:315866 6:27112 7:2395");
    const char *far = tally_text(study_of("tribonacci"), "1", "10^300");
    CHECK_HAS(far, " 4:65097393");
    CHECK_HAS(far, " 5:31852885");
    CHECK_HAS(far, " 6:2783242");
    CHECK_HAS(far, " 7:266478");
    CHECK_TEXT(tally_text(study_of("paperfolding"), "1", "8"), "2:1 3:3 4:3 5:1");
    CHECK_HAS(result_of(study_of("paperfolding"), "count 1..10^7"), "LIMIT");
}

static void many_primes_do_not_starve_the_search(void) {
    Study *study = study_of("0123456/1234560/2345601/3456012/4560123/5601234/6012345");
    const uint64_t outer_limit = context_limit_work(context, ENOUGH_WORK);
    const Status status = study_close(study);
    context->last_work = outer_limit;
    MUST(status);
    CHECK_COUNT(automaton_size(automaton_of(study, STAGE_FULL)), 444);
    CHECK_COUNT(automaton_size(automaton_of(study, STAGE_MINIMAL)), 8);
}

static void work_in_short_turns_gives_the_same(void) {
    static const char *const WORDS[] = {"6-bonacci", "021/221/02", "narayana"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        Study *whole = study_of(WORDS[i]);
        Study *cut = study_of(WORDS[i]);
        size_t turns = 0;
        MUST(study_balance_by_readings(whole, ENOUGH_WORK));
        MUST(witnesses_begin(context, &cut->word, &cut->balance));
        for (Status status = STATUS_LIMIT; status == STATUS_LIMIT; turns++) {
            context->last_work = context->work + 1000 * (turns + 1) * (turns + 1);
            context->next_poll = context->last_work;
            status = four_ends_balance(context, &cut->word, &cut->ends, &cut->balance);
            context->last_work = 0;
        }
        cut->has_balance = true;
        CHECK(turns > 2, "it was cut");
        CHECK_TEXT(result_of(cut, "balance"), result_of(whole, "balance"));
    }
}

const Test BOUND_TESTS[] = {
    TEST(known_words_are_bounded_or_not_for_the_known_cause),
    TEST(eigenvalues_are_rounded_rightly),
    TEST(the_verdict_agrees_with_the_search),
    TEST(bonacci_words_have_the_known_balances),
    TEST(registers_find_all_even_states_or_refuse),
    TEST(the_readings_agree_with_the_automaton),
    TEST(either_way_wins_where_it_is_the_cheaper),
    TEST(adders_accept_exactly_the_sums),
    TEST(counts_are_those_of_the_values_one_by_one),
    TEST(many_primes_do_not_starve_the_search),
    TEST(work_in_short_turns_gives_the_same),
    {0},
};
