#include "src/explain/glossary.h"

#include <string.h>

static const char SYMBOLS[] =
    "ρ(n)\thow many Parikh vectors (letter counts) the factors of length n have\n"
    "φ\tthe substitution; the word is its fixed point\n"
    "ψ3\ta relative Parikh vector: a factor's vector less that of the prefix\n"
    "ζ7\ta pair: a piece cut from the word above its shift by n\n"
    "θ7\ta triple, in the place of a pair: vector, leaving and entering letter\n"
    "Z(6)\tthe set of all pieces for n = 6\n"
    "Z5\tthe fifth set that the search finds, and a state. It is not Z(5)\n"
    "S5\ta state that the search with counters finds\n"
    "U75\ta weight too long to write out: the one with 75 places to its right\n"
    "q5\ta state of the reduced or the minimal automaton\n"
    "G5\tduring the reduction, the group of merged states that begins with Z5\n"
    "D0, D1\tthe pieces that a pair turns into when n gets one more digit\n"
    "D1[a]\tthe same for a triple, where the digit 1 stands for the letter a\n"
    "δ(4,1)\tthe state that follows state 4 on the digit 1\n"
    "τ(4)\tthe output of state 4, which is ρ(n) for every n that leads to it\n";

typedef struct {
    const char *term;
    const char *also; /* the other words that lead to it, in small letters */
    const char *meaning;
} Entry;

static const Entry ENTRIES[] = {
    {"abelian complexity", "",
     "ρ(n), the number of different Parikh vectors among the factors of length n."},
    {"abelian equivalent", "reordering anagram",
     "Two words are so if they have the same Parikh vector: one is a reordering of the other."},
    {"abelian square", "square",
     "Two abelian equivalent words side by side, such as 01 10, or 0102 0201."},
    {"acceptor", "accept reject yes ring",
     "An automaton that says yes to the digits of just those n that have one chosen value of ρ, "
     "and no to all others."},
    {"additive", "sum",
     "The measure under which two factors count as one if their letters have the same sum. A "
     "coding gives the letters their values."},
    {"arrow", "transition edge successor delta δ",
     "Where one digit leads from one state. δ(4,1) is the successor of state 4 on the digit 1."},
    {"automaton", "automata table",
     "States with arrows between them. It reads the digits of n from the start state, and the "
     "output of the last state is ρ(n). For an unbounded ρ it needs a counter too."},
    {"balance", "balanced bound gap witness",
     "A word is 2-balanced if, in any two factors of one length, the counts of a letter differ by "
     "at most 2. The balance is the least such bound."},
    {"append", "appended",
     "To write one more digit at the right end of those of n. It makes the number about as much "
     "larger as φ makes a word longer."},
    {"block", "seam border neighbour kind",
     "The image of one letter under φ applied many times. The word is a chain of blocks, so a "
     "window that is no longer than any of them lies in two that meet at a seam."},
    {"bonacci", "tribonacci fibonacci",
     "The m-bonacci word has the rules 0 → 01, 1 → 02, and so on, and its last letter becomes 0. "
     "Two letters give the Fibonacci word, and three the Tribonacci word."},
    {"bounded", "unbounded undecided",
     "ρ is bounded if it never passes some number. That is so just if the word has a balance, and "
     "just then the search without counters closes. The eigenvalues decide it."},
    {"box", "",
     "The places that the Parikh vectors of one length could take, given the gap of each letter. "
     "Small gaps make a small box, and so a small ρ."},
    {"cage", "lead push mirror",
     "The differences d of two windows that the search for the balance keeps. A digit at each end "
     "applies φ to d and adds a push. The lead says how much longer one window is, and a large one "
     "only grows. The mirror -d swaps the windows."},
    {"class", "classes kappa κ",
     "All the factors of one length that count as one under the measure. ρ(n) is the number of "
     "classes. With a coding, or a measure other than the abelian one, the search numbers them: "
     "κ3."},
    {"closed", "close",
     "A search has closed when a round finds no new set. Every digit then leads from every set to "
     "a known one, so every n is covered."},
    {"co-decomposition", "dec decomposition split",
     "Cutting two abelian equivalent rows wherever they have had the same letters so far. Dec is "
     "the set of the pieces."},
    {"coding", "coded uncoded seen",
     "A new name for each letter, which may merge some: 0,0,1 shows 0102 as 0001. ρ counts what is "
     "seen, while φ and the digits keep the uncoded letters."},
    {"conjecture", "",
     "The paper's guess at which n have the least value of ρ, for every m-bonacci word. The Values "
     "view decides it for the current word."},
    {"counter", "counters",
     "A whole number that an automaton carries beside its state. Each arrow may add to it or "
     "multiply it, and ρ(n) is worked out from it at the end. So finitely many states can give an "
     "unbounded ρ."},
    {"counterexample", "",
     "An n for which a claim about all n is false. :prove gives the least one."},
    {"cut", "", "A place where the upper and the lower row have had each letter equally often."},
    {"digit", "weight representation normal valid numeration greedy u",
     "n is written as a sum of weights, and a digit says how often its weight is used. The "
     "Tribonacci weights are 1, 2, 4, 7, 13, …, so 101 is 5. The normal, or valid, representation "
     "is the one that the word's own rule allows; here it never has three ones in a row. U75 is a "
     "weight too long to write out."},
    {"column", "",
     "In two rows, one move of the window: its upper letter leaves, and its lower one enters. On "
     "the map, the states of one round or distance."},
    {"distance", "",
     "The fewest digits that lead from the start to a state. It gives the state's column on the "
     "map."},
    {"drift", "finer trip gain score",
     "The finer test, for an eigenvalue of modulus 1. The letters get scores that φ keeps, and "
     "each "
     "digit gains a fixed amount. If a round trip of digits gains or loses, the score drifts and ρ "
     "is unbounded. :drift shows it."},
    {"eigenvalue", "eigenvalues matrix modulus circle unit unity jordan",
     "A number by which the matrix of φ, which turns a word's vector into its image's, multiplies "
     "some direction. The largest stretches lengths, and the others act on a surplus. The modulus "
     "is the size, without the sign: below 1, inside the unit circle, a surplus shrinks. A root of "
     "unity has a power that is 1."},
    {"erasing", "erase erased erases",
     "A rule with an empty image, such as 2 → ε, erases its letter. A word with such a rule is "
     "rewritten without it."},
    {"extremes", "kind forgotten check",
     "A search with counters, for two letters and images of one length. There ρ(n) is the most 1s "
     "in a window, less the fewest, plus 1. A state keeps the kinds of window, told by the letters "
     "at their ends, that are within K of being in front. The check proves that no forgotten "
     "kind overtakes."},
    {"factor", "", "Consecutive letters of the word."},
    {"factor complexity", "subword",
     "The number of different factors of length n: 2n + 1 for the Tribonacci word. The k-abelian "
     "complexity reaches it as k "
     "grows."},
    {"family", "cycle stop",
     "Infinitely many n whose digits differ only in how often one part is repeated. That part goes "
     "round a cycle of the automaton. A cycle that adds to a counter can raise ρ each time round."},
    {"fixed point", "word",
     "The infinite word that φ leaves as it is. Apply φ again and again to the first letter to get "
     "it."},
    {"full", "", "The automaton as the search finds it, with a state for each set."},
    {"gap", "range",
     "The range is all the values that ρ takes for n ≥ 1. A gap in it is a missing value. A "
     "letter's gap is its greatest count less its least, in factors of one length."},
    {"head", "",
     "Under a k-abelian measure, the first k − 1 letters of a factor, or all if it has fewer."},
    {"image", "d dd",
     "What something becomes under φ. D0 of a pair is the set of pieces that it turns into when n "
     "gets the further digit 0, and likewise D1. The command :image applies other rules, once, to "
     "the whole word."},
    {"induction", "proof proved theorem",
     "A proof for all n at once: it holds for one digit, and one more digit keeps it true."},
    {"k-abelian", "",
     "The measure under which two factors count as one if they have the same head, and each strip "
     "of k letters equally often. 0102 and 0201 are abelian equivalent, but not 2-abelian "
     "equivalent."},
    {"lattice", "loop path point",
     "A grid with a point for each relative vector. Each column of a pair trades one letter for "
     "another, which is one step on it, so a pair is a loop from ψ0."},
    {"letter", "alphabet symbol",
     "One of the symbols that the word is made of. The letters 0 and 1 are not the digits 0 and "
     "1."},
    {"map", "scale mark near middle far",
     "The picture of the whole automaton. The key m turns to it, and z changes its scale."},
    {"measure", "",
     "What makes two factors count as one: abelian, additive or k-abelian. :measure chooses it."},
    {"merge", "merged pass passes reduce reduced reduction row q g group",
     "States with the same output and the same successors have equal rows in the table, and can "
     "become one. A pass merges all of them, and the reduced automaton is what is left when no "
     "pass can. Its states are written like q5. Until then, G5 is the group that begins with Z5."},
    {"minimal", "moore",
     "The automaton with the fewest states. Moore's algorithm finds it: group the states by "
     "output, and split a group while some digit leads from it into different groups. :moore shows "
     "it."},
    {"not settled", "settle unsettled",
     "No automaton with counters was found: neither search suits the word, or it met a limit. One "
     "may still exist, and the values of ρ are still exact."},
    {"output", "value tau τ rho ρ",
     "The number that a state gives. τ(4) is that of state 4, and it is ρ(n) for every n that "
     "leads there."},
    {"pair", "piece zeta ζ upper lower",
     "Two rows between neighbouring cuts. They are abelian equivalent, and no shorter beginnings "
     "of them are. ζ7 is the seventh that the search finds."},
    {"paper", "section §",
     "O. Turek, Abelian Complexity Function of the Tribonacci Word (2015). § gives its sections."},
    {"Parikh vector", "vector", "How often each letter occurs in a word: 0102 has (2,1,1)."},
    {"periodic", "period repeat",
     "A word is so if, from some place on, it repeats one factor for ever. The Tribonacci word is "
     "not."},
    {"practice", "score",
     "Questions without end. The score counts those that were right at the first try."},
    {"predict", "", "The command :predict hides each next step, and asks for it."},
    {"prefix", "", "The beginning of the word, of some length."},
    {"prime", "signature",
     "For a word whose search is too big. A prime is a group of pairs or triples, chosen so that a "
     "set matters only through which primes it meets. That list is the set's signature."},
    {"primitive", "",
     "A substitution is so if every letter produces all the letters, once it is applied often "
     "enough. The search needs that, unless it goes by extremes. The values of ρ do not."},
    {"queue", "queued frontier",
     "The sets and pairs that have been found, but whose arrows or images are not all worked out "
     "yet."},
    {"Rauzy fractal", "star plot",
     "A picture with a point for each n, placed by how the prefix of length n differs from the "
     "letters' average shares."},
    {"record", "",
     "A value of ρ that is greater than all before it. Records in a plot are only evidence that ρ "
     "is unbounded."},
    {"recurrence", "relation prove regular rank",
     "A formula that gives ρ from its values at smaller n, such as a(4n+1) = a(n) + 1, where a "
     "stands for ρ. :recurrences finds some that determine ρ, and :prove decides one of your own."},
    {"relative vector", "psi ψ difference",
     "A factor's Parikh vector less that of the prefix of the same length. ψ0 is zero."},
    {"rewriting", "rewritten rewrite",
     "The same word, grown by a new φ on new letters and seen through a coding. The digits are "
     "those of the new φ, which :rewriting shows."},
    {"round", "k",
     "One turn of the search: it works out the arrows of all sets that the round before has "
     "found."},
    {"sample", "sampled",
     "Exact values for some n only, as a plot has them. It proves nothing about the other n."},
    {"search", "algorithm", "Finding every set that some digits lead to, round by round."},
    {"set", "z member",
     "Z(6) is the set of all pieces for n = 6. Z5 is the fifth set that the search finds, and is "
     "not Z(5)."},
    {"share", "often count",
     "The part of all n up to some bound that have one value of ρ. The command count gives the "
     "exact numbers."},
    {"shift", "moved",
     "The word with its first n letters dropped. Written under the word, each column shows the "
     "letter that leaves a window of length n, and the one that enters."},
    {"stage", "level",
     "The word that k applications of φ make of one letter. k is its level, and its length is a "
     "weight."},
    {"state", "start s",
     "A place in the automaton. Each set is one, and with pairs there is also the start Z0, before "
     "any digit. The search with counters names its states like S5."},
    {"strip", "",
     "Under a k-abelian measure, any k neighbouring letters of a factor. Strips overlap: 0102 has "
     "01, 10 and 02. Papers, and the fields of JSON and CSV, call them blocks. In the search with "
     "counters by strips, a strip is a set of triples laid out in rows along the one direction in "
     "which they spread. Its middle repeats, and a counter keeps how often."},
    {"Sturmian word", "sturm",
     "A word with just n + 1 factors of each length n, the fewest that a word can have without "
     "being periodic. It has two letters, and ρ(n) = 2 for every n ≥ 1. The Fibonacci word is "
     "one."},
    {"substitution", "phi φ rule morphism apply",
     "φ, which replaces each letter by a word, all at once. It is also called a morphism."},
    {"surplus", "surpluses fair",
     "A factor's vector less its fair share, which is its length times the letters' shares of the "
     "whole word. ρ is bounded just if all surpluses are. :surplus shows what φ does to one."},
    {"Thue–Morse", "thue morse thue-morse pell narayana period-doubling doubling parry",
     "Like Pell, Narayana, period doubling and the Parry words, a word that :word knows by name. "
     "The Search view opens on its substitution."},
    {"triple", "theta θ l radius neighbour stretched",
     "What is kept of one position of a window, where pairs will not do: its relative vector, the "
     "letter that leaves, and the letter that enters with L neighbours on each side."},
    {"union", "unite",
     "All the pieces that the images of a set's members have between them. It is the set that the "
     "digit leads to."},
    {"Vect", "",
     "The relative vectors that a pair passes through, column by column. Those of all pairs in "
     "Z(n) are as many as ρ(n)."},
    {"walk", "", "Following the digits of n through the automaton."},
    {"window", "leaves enters",
     "A frame of n letters that slides along the word. At each move one letter leaves it, and one "
     "enters."},
};

const char *glossary_symbols(void) { return SYMBOLS; }

static void add_entry(Text *text, const Entry *entry) {
    text_add(text, STRONG "%s" PLAIN "\t%s\n", entry->term, entry->meaning);
}

const char *glossary_terms(void) {
    Text text = text_new();
    for (size_t i = 0; i < COUNT_OF(ENTRIES); i++)
        add_entry(&text, &ENTRIES[i]);
    return text.at;
}

/* Z(6), ζ12 and 2-balanced are looked up without their numbers. */
static const char *stem_of(const char *typed) {
    const char *word = lower_case(trimmed(typed));
    if (is_digit(*word) && same_text(word + strspn(word, "0123456789"), "-abelian"))
        return "k-abelian";
    word += strspn(word, "0123456789-");
    skip_prefix(&word, "m-");
    return trimmed(substring(word, strcspn(word, "0123456789([")));
}

static bool answers_to(const Entry *entry, const char *word) {
    const char *names = fmt(" %s %s ", lower_case(entry->term), entry->also);
    const size_t length = strlen(word);
    if (length > 2 && word[length - 1] == 's' &&
        strstr(names, fmt(" %s ", substring(word, length - 1))))
        return true;
    return length > 0 && strstr(names, fmt(" %s ", word));
}

const char *glossary_look_up(const char *typed) {
    const char *word = stem_of(typed);
    Text text = text_new();
    for (size_t i = 0; i < COUNT_OF(ENTRIES); i++)
        if (answers_to(&ENTRIES[i], word))
            add_entry(&text, &ENTRIES[i]);
    return text.count > 0 ? text.at : NULL;
}

static const char *term_at(size_t index) {
    return index < COUNT_OF(ENTRIES) ? ENTRIES[index].term : NULL;
}

const char *glossary_closest(const char *typed) { return closest_name(typed, term_at); }
