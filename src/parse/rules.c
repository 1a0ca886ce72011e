#include "src/parse/rules.h"

#include <stdlib.h>
#include <string.h>

#include "src/parse/copied_rules.h"
#include "src/parse/rule_tokens.h"

/* A stretch of the text. */
typedef struct {
    const char *begin, *end;
} Stretch;

typedef struct {
    Stretch letter, image;
    const char *name;
} LetterRule;

typedef struct {
    Context *context;
    const char *text;
    const char *source;     /* what the user gave */
    const char **origins;   /* of each byte of the text, unless that is the source itself */
    const char *separators; /* between the letters of an image */
    bool listed;            /* a letter is a whole number, and not one character */
    LetterRule rules[MAX_LETTERS];
    size_t count;
    bool has_marks_as_letters; /* such as $ or {, with rules of their own */
} RulesReader;

/* One letter of an image, with its exponent. */
typedef struct {
    const char *at, *name;
    uint64_t times;
} Mention;

static Status blame(const RulesReader *reader, const char *at, Status status, const char *cause) {
    const char *origin = reader->origins ? reader->origins[at - reader->text] : at;
    return blame_character(reader->context, reader->source, origin, status, cause);
}

static Status refuse(const RulesReader *reader, const char *at, const char *cause) {
    return blame(reader, at, STATUS_INVALID, cause);
}

static Status too_many_letters(const RulesReader *reader, const char *at) {
    return blame(reader, at, STATUS_LIMIT, fmt("the limit of %d letters is exceeded", MAX_LETTERS));
}

static bool skip_arrow(const char **at) {
    return SKIP_ANY(at, "-->", "->", "→", "↦", "\\mapsto", "\\to", "|->", "=>", "⟼");
}

static bool has_arrow(const char *text) {
    for (; *text; text++)
        if (skip_arrow(&text))
            return true;
    return false;
}

const char *with_plain_arrows(const char *text) {
    Text plain = text_new();
    while (*text)
        if (skip_arrow(&text))
            text_put(&plain, "->");
        else
            text_append(&plain, text++, 1);
    return plain.at;
}

static bool spells_plain_rules(const char *text) {
    return has_arrow(text) || strchr(text, '/') || (strchr(text, '{') && strchr(text, ':'));
}

bool spells_rules(const char *text) { return spells_plain_rules(text) || looks_copied(text); }

static bool skip_separator(const RulesReader *reader, const char **at) {
    if (!**at || !strchr(reader->separators, **at))
        return skip_blanks(at);
    ++*at;
    return true;
}

static Status add_rule(RulesReader *reader, Stretch letter, const char *image) {
    if (reader->count == MAX_LETTERS)
        return too_many_letters(reader, letter.begin);
    if (reader->count > 0)
        reader->rules[reader->count - 1].image.end = letter.begin;
    reader->rules[reader->count++] =
        (LetterRule){.letter = letter, .image = {image, strchr(image, '\0')}};
    return STATUS_OK;
}

/* The letter of a rule is what stands last before its arrow, and its image is all that comes
 * before the next rule's letter. */
static Status find_arrows(RulesReader *reader, bool colons) {
    Stretch last = {NULL, NULL};
    bool apart = true; /* something lies between the last arrow and `last` */
    for (const char *at = reader->text; *at;) {
        const char *begin = at;
        if (colons ? skip_prefix(&at, ":") : skip_arrow(&at)) {
            if (!last.begin)
                return refuse(reader, begin, "a rule has no letter before its arrow");
            if (!apart)
                return refuse(reader, last.begin, "two rules need a comma between them");
            TRY(add_rule(reader, last, at));
            last.begin = NULL;
            apart = false;
        } else if (skip_separator(reader, &at)) {
            continue;
        } else if (last.begin && last.end == begin) {
            at++;
            last.end = at;
        } else {
            if (last.begin && reader->count == 0)
                return refuse(reader, last.begin, "there is text before the first rule");
            apart = reader->count == 0 || begin > reader->rules[reader->count - 1].image.begin;
            at++;
            last = (Stretch){begin, at};
        }
    }
    return STATUS_OK;
}

static bool has_inner_comma(const RulesReader *reader, Stretch image) {
    bool letter = false;
    bool comma = false;
    for (const char *at = image.begin; at < image.end;) {
        if (letter && *at == ',')
            comma = true;
        if (skip_separator(reader, &at))
            continue;
        if (comma)
            return true;
        letter = true;
        at++;
    }
    return false;
}

static Status read_letter(const RulesReader *reader, const char **at, const char **name) {
    const char *begin = *at;
    const CodePoint code = next_code_point(at);
    while (reader->listed && is_digit(*begin) && is_digit(**at))
        ++*at;
    *name = substring(begin, (size_t)(*at - begin));
    if (is_control(code) || code == '^' || (code >= 0x300 && code < 0x370))
        return refuse(reader, begin, fmt("%s cannot be a letter", quoted(*name)));
    if (**name == '0' && (*name)[1])
        return refuse(reader, begin,
                      fmt("in a list with commas %s would be one letter, but no letter's number "
                          "starts with 0",
                          quoted(*name)));
    if (strlen(*name) >= LETTER_NAME_SIZE)
        return refuse(reader, begin, "the number of a letter is too long");
    return STATUS_OK;
}

static Status name_rules(RulesReader *reader) {
    for (size_t i = 0; i < reader->count; i++) {
        const Stretch letter = reader->rules[i].letter;
        if (letter.end - letter.begin > 1 && is_digit(*letter.begin))
            reader->listed = true;
    }
    for (size_t i = 0; i < reader->count; i++) {
        LetterRule *rule = &reader->rules[i];
        const char *at = rule->letter.begin;
        TRY(read_letter(reader, &at, &rule->name));
        if (at != rule->letter.end)
            return refuse(reader, rule->letter.begin,
                          "a rule must begin with one character or one number");
        for (size_t other = 0; other < i; other++)
            if (same_text(reader->rules[other].name, rule->name))
                return refuse(reader, rule->letter.begin,
                              fmt("the letter %s is defined twice", rule->name));
    }
    return STATUS_OK;
}

/* Reads the next letter of an image. After the last, its name is NULL. */
static Status read_mention(const RulesReader *reader, Stretch *image, Mention *mention) {
    const char **at = &image->begin;
    while (*at < image->end && skip_separator(reader, at))
        continue;
    *mention = (Mention){.at = *at, .name = NULL, .times = 1};
    if (*at >= image->end)
        return STATUS_OK;
    TRY(read_letter(reader, at, &mention->name));
    if (!skip_prefix(at, "^"))
        return STATUS_OK;
    const bool braced = skip_prefix(at, "{");
    const char *exponent = *at;
    if (!skip_natural(at, &mention->times) || (braced && **at != '}'))
        return refuse(reader, exponent, "^ must be followed by a number");
    if (!braced && *at - exponent > 1 && is_digit(*mention->name) && !reader->listed && **at != ' ')
        return refuse(reader, exponent,
                      "it is not clear where the exponent ends: write 0^2 1 or 0^{21}");
    if (braced)
        skip_prefix(at, "}");
    return STATUS_OK;
}

static int compare_names(const void *left, const void *right) {
    const char *a = *(const char *const *)left;
    const char *b = *(const char *const *)right;
    if (is_digit(*a) && is_digit(*b) && strlen(a) != strlen(b))
        return strlen(a) < strlen(b) ? -1 : 1;
    return strcmp(a, b);
}

static int compare_rules(const void *left, const void *right) {
    return compare_names(&((const LetterRule *)left)->name, &((const LetterRule *)right)->name);
}

static size_t place_of(const char *const *names, size_t count, const char *name) {
    size_t place = 0;
    while (place < count && !same_text(names[place], name))
        place++;
    return place;
}

static Status collect_names(const RulesReader *reader, const char **names, size_t *count) {
    for (size_t i = 0; i < reader->count; i++) {
        Stretch image = reader->rules[i].image;
        Mention mention;
        for (size_t length = 0; length <= MAX_IMAGE; length++) {
            TRY(read_mention(reader, &image, &mention));
            if (!mention.name || place_of(names, *count, mention.name) < *count)
                continue;
            if (*count == MAX_LETTERS)
                return too_many_letters(reader, mention.at);
            names[(*count)++] = mention.name;
        }
    }
    qsort(names, *count, sizeof *names, compare_names);
    return STATUS_OK;
}

/* The images belong to the letters that they use, in sorted order. If those are too few, the
 * substitution is faulty, and counting on from the least letter lets that be said in its terms. */
static Status find_slashes(RulesReader *reader) {
    TRY(add_rule(reader, (Stretch){reader->text, reader->text}, reader->text));
    for (const char *at = strchr(reader->text, '/'); at; at = strchr(at + 1, '/'))
        TRY(add_rule(reader, (Stretch){at, at}, at + 1));
    if (strchr(reader->text, ','))
        reader->listed = true;
    const char *names[MAX_LETTERS] = {"0"};
    size_t count = 0;
    TRY(collect_names(reader, names, &count));
    const char *least_name = names[0];
    const CodePoint least = next_code_point(&least_name);
    for (size_t i = 0; i < reader->count; i++) {
        Text next = text_new();
        if (is_digit(*names[0]))
            text_add(&next, "%zu", least - '0' + i);
        else
            text_put_code_point(&next, least + (CodePoint)i);
        reader->rules[i].name = count < reader->count ? next.at : names[i];
        reader->rules[i].letter.begin = reader->rules[i].image.begin;
    }
    return STATUS_OK;
}

static Status define_image(const RulesReader *reader, const char *const *names, Stretch stretch,
                           Substitution *phi) {
    Letter image[MAX_IMAGE];
    size_t length = 0;
    for (;;) {
        Mention mention;
        TRY(read_mention(reader, &stretch, &mention));
        if (!mention.name)
            break;
        const size_t letter = place_of(names, reader->count, mention.name);
        if (letter == reader->count)
            return refuse(reader, mention.at,
                          fmt("the letter %s is used but not defined", mention.name));
        if (mention.times > MAX_IMAGE - length)
            return blame(reader, mention.at, STATUS_LIMIT,
                         fmt("an image exceeds the limit of %d letters", MAX_IMAGE));
        memset(image + length, (int)letter, (size_t)mention.times);
        length += (size_t)mention.times;
    }
    substitution_define(phi, (Factor){image, length});
    return STATUS_OK;
}

static Status find_rules(RulesReader *reader) {
    const bool dictionary =
        !has_arrow(reader->text) && *trimmed(reader->text) == '{' && strchr(reader->text, ':');
    if (!dictionary && !has_arrow(reader->text))
        return find_slashes(reader);
    if (dictionary) {
        const char *whole = trimmed(reader->text);
        if (whole[strlen(whole) - 1] != '}')
            return refuse(reader, strchr(reader->text, '{'), "the brace is not closed");
        reader->separators = ",{}[]()'\"\r\n";
    }
    TRY(find_arrows(reader, dictionary));
    for (size_t i = 0; i < reader->count; i++)
        if (has_inner_comma(reader, reader->rules[i].image))
            reader->listed = true;
    TRY(name_rules(reader));
    for (size_t i = 0; i < reader->count; i++)
        if (strpbrk(reader->rules[i].name, "$&\\{}[]()'\"`._~:=/"))
            reader->has_marks_as_letters = true;
    return STATUS_OK;
}

static Status read_word(RulesReader *reader, Word *word) {
    Rules *rules = scratch_allocate(1, sizeof *rules);
    const char *names[MAX_LETTERS];
    TRY(find_rules(reader));
    qsort(reader->rules, reader->count, sizeof(LetterRule), compare_rules);
    for (size_t i = 0; i < reader->count; i++) {
        names[i] = reader->rules[i].name;
        memcpy(rules->names[i], names[i], strlen(names[i]) + 1);
    }
    for (size_t i = 0; i < reader->count; i++)
        TRY(define_image(reader, names, reader->rules[i].image, &rules->phi));
    size_t culprit = 0;
    const Status status = word_make(reader->context, rules, word, &culprit);
    if (status == STATUS_INVALID)
        return refuse(reader, reader->rules[culprit].letter.begin, reader->context->message);
    return status;
}

static RulesReader reader_of(Context *context, const char *text) {
    return (RulesReader){.context = context, .text = text, .source = text, .separators = ",;\r\n"};
}

static Status read_copied(Context *context, const char *source, Word *word) {
    Transcript transcript;
    const Status status = transcribe_rules(context, source, &transcript);
    if (status != STATUS_OK && looks_copied(source))
        return status;
    if (status != STATUS_OK) {
        /* Images between slashes have no rules to show that a . or a $ is meant as a letter. */
        RulesReader literal = reader_of(context, source);
        return read_word(&literal, word);
    }
    RulesReader reader = reader_of(context, transcript.plain);
    reader.source = source;
    reader.origins = transcript.origins;
    reader.listed = transcript.listed;
    return read_word(&reader, word);
}

/* Any character can be a letter, so the text is first taken as it stands. Decoration cannot pass
 * for letters, since it has no rules. The exception is ", and" where a, n and d are letters. */
Status parse_rules(Context *context, const char *text, Word *word) {
    if (!spells_plain_rules(text))
        return read_copied(context, text, word);
    if (strstr(text, ", and ") && read_copied(context, text, word) == STATUS_OK)
        return STATUS_OK;
    RulesReader reader = reader_of(context, text);
    const Status status = read_word(&reader, word);
    if (status == STATUS_OK || reader.has_marks_as_letters)
        return status;
    return read_copied(context, text, word);
}
