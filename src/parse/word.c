#include "src/parse/word.h"

#include <assert.h>
#include <string.h>
#include <sys/stat.h>

#include "engine/words/rewriting.h"
#include "src/explain/notation.h"
#include "src/explain/word_names.h"
#include "src/parse/measure.h"
#include "src/parse/rules.h"

/* The exponents α of a Parry substitution. Those from `tail` on belong to its cycle. */
typedef struct {
    uint64_t alphas[MOST_PARRY_LETTERS];
    size_t count, tail;
} Parry;

static Status too_many_letters(Context *context, const char *text) {
    return FAIL(context, STATUS_LIMIT, "%s exceeds the limit of %d letters", quoted(text),
                MOST_PARRY_LETTERS);
}

static Status make_parry(Context *context, const char *text, const Parry *parry, Recipe *recipe) {
    assert(parry->count <= MOST_PARRY_LETTERS && parry->tail <= parry->count);
    Rules *rules = &recipe->rules;
    for (size_t letter = 0; letter < parry->count; letter++) {
        const size_t next = letter + 1 < parry->count ? letter + 1 : parry->tail;
        const uint64_t alpha = parry->alphas[letter];
        /* The image is alpha zeros and then the next letter, if there is one. */
        const size_t ending = next < parry->count ? 1 : 0;
        Letter image[MAX_IMAGE + 1] = {0};
        if (alpha > (uint64_t)MAX_IMAGE - ending)
            return FAIL(context, STATUS_LIMIT, "an image of %s exceeds the limit of %d letters",
                        quoted(text), MAX_IMAGE);
        if (alpha > parry->alphas[0] || parry->alphas[0] == 0)
            return FAIL(context, STATUS_INVALID,
                        "%s is no Parry substitution: its first number must be at least 1, and "
                        "none may be larger",
                        quoted(text));
        image[alpha] = (Letter)next;
        substitution_define(&rules->phi, (Factor){image, (size_t)alpha + ending});
        const char *name = fmt("%zu", letter);
        memcpy(rules->names[letter], name, strlen(name) + 1);
    }
    if (parry->alphas[parry->count - 1] == 0 && parry->tail == parry->count)
        return FAIL(context, STATUS_INVALID,
                    "%s is no Parry substitution: its last number must be at least 1",
                    quoted(text));
    return STATUS_OK;
}

static bool read_alphas(const char **at, Parry *parry) {
    do {
        uint64_t alpha = 0;
        if (!skip_natural(at, &alpha))
            return false;
        if (parry->count < MOST_PARRY_LETTERS)
            parry->alphas[parry->count] = alpha;
        parry->count++;
    } while (skip_prefix(at, ","));
    return skip_prefix(at, ")");
}

static Status parse_parry(Context *context, const char *text, Recipe *recipe) {
    const char *at =
        replaced(replaced(replaced(lower_case(trimmed(text)), ", ", ","), "( ", "("), " )", ")");
    Parry parry = {0};
    bool good =
        (skip_prefix(&at, "parry(") || skip_prefix(&at, "parry (")) && read_alphas(&at, &parry);
    parry.tail = parry.count;
    if (good && skip_prefix(&at, ".tail("))
        good = read_alphas(&at, &parry);
    if (!good || *at)
        return FAIL(context, STATUS_INVALID,
                    "%s is not expected in %s: write parry(2,1,1) or parry(2).tail(1)",
                    *at ? quoted(at) : "the end", quoted(text));
    if (parry.count > MOST_PARRY_LETTERS)
        return too_many_letters(context, text);
    return make_parry(context, text, &parry, recipe);
}

static Status make_bonacci(Context *context, const char *text, uint64_t letters, Recipe *recipe) {
    if (letters > MOST_PARRY_LETTERS)
        return too_many_letters(context, text);
    if (letters < 2)
        return FAIL(context, STATUS_INVALID, "%s is no word: an m-bonacci word needs m ≥ 2",
                    quoted(text));
    Parry parry = {.count = (size_t)letters, .tail = (size_t)letters};
    for (size_t i = 0; i < parry.count; i++)
        parry.alphas[i] = 1;
    return make_parry(context, text, &parry, recipe);
}

static const char *bare_name(const char *text) {
    static const char *const JOINTS[] = {"-", "–", "_", " "};
    text = lower_case(trimmed(text));
    for (size_t i = 0; i < COUNT_OF(JOINTS); i++)
        text = replaced(text, JOINTS[i], "");
    return text;
}

static Status refuse_name(Context *context, const char *text) {
    const char *whole = trimmed(text);
    if (*whole && whole[strlen(whole) - 1] == '-')
        return FAIL(context, STATUS_INVALID,
                    "%s looks cut short: unquoted, the shell reads the > of 0->01 as a "
                    "redirection. Put the rules in quotes, or write them as 01/02/0",
                    quoted(text));
    const char *similar = closest_name(whole, word_name_at);
    if (similar)
        return FAIL(context, STATUS_INVALID, "unknown word %s: did you mean %s?", quoted(text),
                    similar);
    return FAIL(
        context, STATUS_INVALID,
        "unknown word %s: give a name such as fibonacci or 4-bonacci, or the images, as in 01/02/0",
        quoted(text));
}

static Status read_word(Context *context, const char *text, Recipe *recipe) {
    if (spells_rules(text))
        return parse_rules(context, text, &recipe->rules);
    const char *name = bare_name(text);
    for (size_t i = 0; word_name_at(i); i++)
        if (same_text(name, bare_name(word_name_at(i)))) {
            TRY(parse_rules(context, word_rules_at(i), &recipe->rules));
            return *word_coding_at(i) ? parse_coding(context, word_coding_at(i), recipe)
                                      : STATUS_OK;
        }
    if (starts_with(name, "parry"))
        return parse_parry(context, text, recipe);
    uint64_t letters = 0;
    if (is_digit(*trimmed(text)) && skip_natural(&name, &letters) && same_text(name, "bonacci"))
        return make_bonacci(context, text, letters, recipe);
    return refuse_name(context, text);
}

#define ALPHABET "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

static bool consists_of(const char *text, const char *characters) {
    return text[strspn(text, characters)] == '\0';
}

/* As in data/words. A slip in writing the images adds a letter or two, and not many. */
static bool has_far_more_letters_than_images(const char *text) {
    enum { MOST_SLIPS = 2 };
    size_t images = 1;
    size_t letters = 0;
    for (const char *at = text; *at; at++)
        if (*at == '/')
            images++;
        else if (strchr(ALPHABET, *at) && !strchr(at + 1, *at))
            letters++;
    return images > 1 && letters > images + MOST_SLIPS;
}

static bool begins_with_dots(const char *text) {
    return starts_with(text, "./") || starts_with(text, "../");
}

static bool is_shaped_like_a_path(const char *text) {
    if (begins_with_dots(text) || starts_with(text, "~/"))
        return true;
    if (strpbrk(text, ">=:,({[^\\") || strstr(text, "→") || strstr(text, "↦"))
        return false;
    const char *dot = strrchr(text, '.');
    const bool has_extension = dot && dot > text && dot[1] && consists_of(dot + 1, ALPHABET);
    const bool starts_at_root = text[0] == '/' && strspn(text + 1, ALPHABET) > 0;
    return has_extension || starts_at_root || has_far_more_letters_than_images(text);
}

/* Only what is no word can be a path, so that no file changes the meaning of 01/02/0. */
static Status unless_path(Context *context, const char *text, Status status) {
    if (status == STATUS_OK)
        return status;
    struct stat facts;
    const bool exists = stat(text, &facts) == 0;
    if (!exists && !is_shaped_like_a_path(text))
        return status;
    const bool can_be_pasted =
        exists && !S_ISDIR(facts.st_mode) && consists_of(text, ALPHABET "0123456789./_-");
    return FAIL(context, STATUS_INVALID,
                "%s %s a path, but a word is given by its name or its rules: for those in a file, "
                "use --word-file %s",
                quoted(text), exists ? "is" : "looks like", can_be_pasted ? text : "FILE");
}

/* No name or rule has it, since it is a control character. */
#define JOINT "\037"

const char *choice_text(WordChoice choice) {
    if (!*choice.coding && !*choice.measure)
        return choice.word;
    return fmt("%s" JOINT "%s" JOINT "%s", choice.word, choice.coding, choice.measure);
}

static const char *take_last(const char **text) {
    const char *joint = strrchr(*text, *JOINT);
    *text = substring(*text, (size_t)(joint - *text));
    return joint + 1;
}

WordChoice choice_of(const char *text) {
    WordChoice choice = {text, "", ""};
    if (strchr(text, *JOINT) != strrchr(text, *JOINT)) {
        choice.measure = take_last(&choice.word);
        choice.coding = take_last(&choice.word);
    }
    return choice;
}

/* Takes what follows the last such word off the text. */
static const char *take_after(const char **text, const char *word) {
    const char *found = NULL;
    for (const char *at = strstr(*text, word); at; at = strstr(at + 1, word))
        found = at;
    if (!found)
        return "";
    *text = substring(*text, (size_t)(found - *text));
    return trimmed(found + strlen(word));
}

WordParts word_parts(const char *word) {
    WordParts parts = {.rules = word};
    parts.image = take_after(&parts.rules, BEFORE_IMAGE);
    parts.start = take_after(&parts.rules, BEFORE_START);
    return parts;
}

const char *parts_text(WordParts parts) {
    return fmt("%s%s%s%s%s", parts.rules, *parts.start ? BEFORE_START : "", parts.start,
               *parts.image ? BEFORE_IMAGE : "", parts.image);
}

static Status read_start(Context *context, const char *name, Recipe *recipe) {
    const Rules *rules = &recipe->rules;
    recipe->has_start = true;
    for (; recipe->start < rules->phi.letter_count; recipe->start++)
        if (same_text(name, rules->names[recipe->start]))
            return STATUS_OK;
    return FAIL(context, STATUS_INVALID,
                "the word cannot start with %s, which is not one of its letters", quoted(name));
}

Status parse_recipe(Context *context, const char *text, Recipe *recipe) {
    const WordChoice choice = choice_of(text);
    const WordParts parts = word_parts(choice.word);
    *recipe = (Recipe){0};
    TRY(unless_path(context, parts.rules,
                    begins_with_dots(parts.rules) ? STATUS_INVALID
                                                  : read_word(context, parts.rules, recipe)));
    if (*parts.start)
        TRY(read_start(context, parts.start, recipe));
    if (*choice.coding)
        TRY(parse_coding(context, choice.coding, recipe));
    return *parts.image ? parse_image(context, parts.image, recipe) : STATUS_OK;
}

Status parse_word(Context *context, const char *text, Word *word) {
    Recipe *recipe = scratch_allocate(1, sizeof *recipe);
    const WordChoice choice = choice_of(text);
    TRY(parse_recipe(context, text, recipe));
    TRY(unless_path(context, word_parts(choice.word).rules, word_of_recipe(context, recipe, word)));
    return *choice.measure ? parse_measure(context, choice.measure, word) : STATUS_OK;
}

const Word *word_called(Context *context, const char *text) {
    Word *word = scratch_allocate(1, sizeof *word);
    return parse_word(context, text, word) == STATUS_OK ? word : NULL;
}

const char *word_spelled(const Word *word) {
    const Recipe *recipe = &word->recipe;
    return choice_text(
        (WordChoice){recipe_text(recipe), coding_text(recipe), measure_mention(word)});
}

Status parse_study(Context *context, const char *text, Method method, bool patient, Study **study) {
    Word *word = scratch_allocate(1, sizeof *word);
    TRY(parse_word(context, text, word));
    return study_new(context, word, method, patient, study);
}
