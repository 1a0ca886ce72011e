#include "src/teach/questions/named.h"

#include <string.h>

#include "src/explain/word_names.h"
#include "src/teach/questions/kinds.h"

enum { MOST_ARGUMENTS = 14 };

typedef struct {
    QuestionKind kind;
    const char *topic;
    size_t least, most; /* arguments */
    Maker *make;
} Entry;

static const Entry KINDS[] = {
    {{"apply", "W", "the word φ(W)"}, "Applying φ", 1, 1, ask_apply},
    {{"parikh", "W", "the Parikh vector of W"}, "A Parikh vector", 1, 1, ask_parikh},
    {{"relative", "W", "that vector less the prefix's"}, "A relative vector", 1, 1, ask_relative},
    {{"rho", "N", "the value ρ(N)"}, "Abelian complexity", 1, 1, ask_rho},
    {{"digits", "N", "the digits of N"}, "Digits", 1, 1, ask_digits},
    {{"number", "DIGITS", "the number with those digits"}, "Digits", 1, 1, ask_number},
    {{"append", "N D", "the number whose digits are those of N, then D"},
     "One more digit",
     2,
     2,
     ask_append},
    {{"cuts", "PAIR", "where its cuts fall"}, "Cuts", 1, 1, ask_cuts},
    {{"dec", "PAIR", "the set of its pieces"}, "A co-decomposition", 1, 1, ask_dec},
    {{"vect", "PAIR", "the set of its relative vectors"}, "The Vect of a pair", 1, 1, ask_vect},
    {{"moved", "PAIR", "its lower row after φ and the move of the digit 1"},
     "The move",
     1,
     1,
     ask_moved},
    {{"image", "D PAIR", "the pieces of its image under the digit D"},
     "The image of a pair",
     2,
     2,
     ask_image},
    {{"union", "SET D", "the members of the set that the digit D leads to"},
     "One union",
     2,
     2,
     ask_union},
    {{"vectors", "SET", "how many different vectors its members have"},
     "From a set to ρ",
     1,
     1,
     ask_vectors},
    {{"queue", "STEP|end", "the sets that wait after that step of the search"},
     "The queue",
     1,
     1,
     ask_queue},
    {{"level", "N", "the least k for which all blocks have at least N letters"},
     "Blocks",
     1,
     1,
     ask_level},
    {{"neighbours", "[W]", "the factors of two letters, of W or of the whole word"},
     "Neighbours",
     0,
     1,
     ask_neighbours},
    {{"next", "STATE D", "the state that the digit D leads to"}, "One transition", 2, 2, ask_next},
    {{"walk", "N", "ρ(N), from rows of the reduced automaton"}, "A walk", 1, 1, ask_walk},
    {{"merge", "SET SET...", "which of these states have equal rows"},
     "A merge",
     2,
     MOST_ARGUMENTS,
     ask_merge},
    {{"gap", "SET", "the most by which two of its vectors differ in one letter"},
     "Balance",
     1,
     1,
     ask_gap},
    {{"triple", "TRIPLE D [S]", "the vector of new window S under the digit D"},
     "The image of a triple",
     2,
     3,
     ask_triple},
    {{"windows", "TRIPLE", "how many new windows it gives"},
     "The image of a triple",
     1,
     1,
     ask_windows},
    {{"size", "pairs|sets|full|reduced|minimal|balance", "a result of the whole search"},
     "The result",
     1,
     1,
     ask_size},
    {{"factors", "N", "how many different factors of length N are seen"},
     "Factors",
     1,
     1,
     ask_factors},
    {{"count", "B W", "how often the block B stands in W"}, "Counting a block", 2, 2, ask_count},
    {{"sum", "W", "the sum of the letters of W"}, "A sum", 1, 1, ask_sum},
    {{"coded", "W", "W as it is seen under the coding"}, "A coding", 1, 1, ask_coded},
    {{"stretch", "VECTOR [+W|-W]...", "the vector after φ, with each W added or taken off"},
     "The matrix",
     1,
     MOST_ARGUMENTS,
     ask_stretch},
};

const QuestionKind *question_kind_at(size_t index) {
    return index < COUNT_OF(KINDS) ? &KINDS[index].kind : NULL;
}

static const char *name_at(size_t index) {
    return index < COUNT_OF(KINDS) ? KINDS[index].kind.name : NULL;
}

static Status find_kind(Context *context, const char *name, const Entry **entry) {
    Text known = text_new();
    for (*entry = KINDS; *entry < KINDS + COUNT_OF(KINDS); ++*entry) {
        if (same_text(lower_case(name), (*entry)->kind.name))
            return STATUS_OK;
        text_join(&known, ", ", (*entry)->kind.name);
    }
    const char *closest = closest_name(name, name_at);
    return FAIL(context, STATUS_INVALID, "%s is no kind of question: %s", quoted(name),
                closest ? fmt("did you mean %s?", closest) : fmt("choose from %s", known.at));
}

static const char *next_argument(const char **text) {
    const char *argument = substring(*text, strcspn(*text, " \t"));
    *text += strlen(argument);
    skip_blanks(text);
    return argument;
}

Status questions_need_plain(Context *context, const Word *word, const char *what) {
    if (word_is_plain(word))
        return STATUS_OK;
    return FAIL(context, STATUS_INVALID,
                "%s is about the Parikh vectors of a substitution's own letters, so it needs the "
                "abelian measure and no coding, and the word is %s",
                what, clipped(word_title(word), 100));
}

static bool takes_vectors_for_classes(const Entry *entry) {
    return entry->make == ask_vectors || entry->make == ask_gap;
}

Status question_named(Study *study, const char *name, Question *question) {
    Context *context = study->context;
    const char *arguments[MOST_ARGUMENTS] = {NULL};
    Asking asking = {.study = study, .context = context, .word = &study->word, .at = arguments};
    const Entry *entry = NULL;
    const char *rest = trimmed(name);
    Question made = {0};
    *question = made;
    TRY(find_kind(context, next_argument(&rest), &entry));
    while (*rest && asking.count < entry->most)
        arguments[asking.count++] = next_argument(&rest);
    if (*rest || asking.count < entry->least)
        return FAIL(context, STATUS_INVALID, "%s has too %s arguments: write %s %s", quoted(name),
                    *rest ? "many" : "few", entry->kind.name, entry->kind.usage);
    if (takes_vectors_for_classes(entry))
        TRY(questions_need_plain(context, &study->word, quoted(name)));
    TRY(entry->make(&asking, &made));
    if (!made.topic)
        made.topic = entry->topic;
    if (made.given && line_count(made.given) > MOST_GIVEN_LINES)
        return FAIL(context, STATUS_LIMIT, "%s is too big: its data take more than %d lines",
                    quoted(name), MOST_GIVEN_LINES);
    if (question_judge(context, &made, question_key(&made)).verdict != VERDICT_RIGHT)
        return FAIL(context, STATUS_INVALID,
                    "the answer to %s could not be typed, given what the letters are called",
                    quoted(name));
    *question = made;
    return STATUS_OK;
}
