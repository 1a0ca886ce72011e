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

/* What is to be read, and where it goes. */
typedef struct {
    Context *context;
    const Alphabet *domain; /* of an image, whose own letters are any; otherwise NULL */
    bool knows_empty;       /* ε and its like stand for no letter */
    Rules *rules;
    size_t letter_count; /* that has been read, in the images */
} RulesTask;

typedef struct {
    Context *context;
    RulesTask *task;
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

static bool skip_empty(const char **at) {
    return SKIP_ANY(at, "ε", "ϵ", "\\varepsilon", "\\epsilon", "[]");
}

static bool skip_separator(const RulesReader *reader, const char **at) {
    if (reader->task->knows_empty && skip_empty(at))
        return true;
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
    const Alphabet *domain = reader->task->domain;
    if (domain && domain->count != reader->count)
        return refuse(reader, reader->text,
                      fmt("there %s, but the word has %s",
                          reader->count == 1 ? "is 1 image" : fmt("are %zu images", reader->count),
                          counted(domain->count, "letter")));
    for (size_t i = 0; domain && i < domain->count; i++)
        reader->rules[i].name = domain->names[i];
    if (domain)
        return STATUS_OK;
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

static Status define_image(const RulesReader *reader, const char *const *names, Stretch stretch) {
    const size_t count = reader->task->letter_count;
    Letter image[MAX_IMAGE];
    size_t length = 0;
    for (;;) {
        Mention mention;
        TRY(read_mention(reader, &stretch, &mention));
        if (!mention.name)
            break;
        const size_t letter = place_of(names, count, mention.name);
        if (letter == count)
            return refuse(reader, mention.at,
                          fmt("the letter %s is used but not defined", mention.name));
        if (mention.times > MAX_IMAGE - length)
            return blame(reader, mention.at, STATUS_LIMIT,
                         fmt("an image exceeds the limit of %d letters", MAX_IMAGE));
        memset(image + length, (int)letter, (size_t)mention.times);
        length += (size_t)mention.times;
    }
    substitution_define(&reader->task->rules->phi, (Factor){image, length});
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

/* Puts the rules of an image into the order of the word's letters. */
static Status match_domain(RulesReader *reader) {
    const Alphabet *domain = reader->task->domain;
    for (size_t letter = 0; letter < domain->count; letter++) {
        size_t i = letter;
        while (i < reader->count && !same_text(reader->rules[i].name, domain->names[letter]))
            i++;
        if (i == reader->count)
            return FAIL(reader->context, STATUS_INVALID, "the image has no rule for the letter %s",
                        quoted(domain->names[letter]));
        const LetterRule rule = reader->rules[i];
        reader->rules[i] = reader->rules[letter];
        reader->rules[letter] = rule;
    }
    const LetterRule *extra = &reader->rules[domain->count];
    if (reader->count > domain->count)
        return refuse(reader, extra->letter.begin, fmt("%s is no letter of the word", extra->name));
    return STATUS_OK;
}

static Status read_rules(RulesReader *reader) {
    RulesTask *task = reader->task;
    const char *names[MAX_LETTERS];
    *task->rules = (Rules){0};
    task->letter_count = 0;
    TRY(find_rules(reader));
    if (task->domain) {
        TRY(match_domain(reader));
        TRY(collect_names(reader, names, &task->letter_count));
    } else {
        qsort(reader->rules, reader->count, sizeof(LetterRule), compare_rules);
        for (; task->letter_count < reader->count; task->letter_count++)
            names[task->letter_count] = reader->rules[task->letter_count].name;
    }
    for (size_t i = 0; i < task->letter_count; i++)
        memcpy(task->rules->names[i], names[i], strlen(names[i]) + 1);
    for (size_t i = 0; i < reader->count; i++)
        TRY(define_image(reader, names, reader->rules[i].image));
    return STATUS_OK;
}

static RulesReader reader_of(RulesTask *task, const char *text) {
    return (RulesReader){task->context, task, .text = text, .source = text, .separators = ",;\r\n"};
}

static Status read_copied(RulesTask *task, const char *source) {
    Transcript transcript;
    const Status status = transcribe_rules(task->context, source, &transcript);
    if (status != STATUS_OK && looks_copied(source))
        return status;
    if (status != STATUS_OK) {
        /* Images between slashes have no rules to show that a . or a $ is meant as a letter. */
        RulesReader literal = reader_of(task, source);
        return read_rules(&literal);
    }
    RulesReader reader = reader_of(task, transcript.plain);
    reader.source = source;
    reader.origins = transcript.origins;
    reader.listed = transcript.listed;
    return read_rules(&reader);
}

/* Any character can be a letter, so the text is first taken as it stands. Decoration cannot pass
 * for letters, since it has no rules. The exception is ", and" where a, n and d are letters. */
static Status read_any_spelling(RulesTask *task, const char *text) {
    if (!spells_plain_rules(text))
        return read_copied(task, text);
    if (strstr(text, ", and ") && read_copied(task, text) == STATUS_OK)
        return STATUS_OK;
    RulesReader reader = reader_of(task, text);
    const Status status = read_rules(&reader);
    if (status == STATUS_OK || reader.has_marks_as_letters)
        return status;
    return read_copied(task, text);
}

/* ε is a letter if the rules make sense so. */
Status parse_rules(Context *context, const char *text, Rules *rules) {
    RulesTask task = {context, .rules = rules};
    const Status status = read_any_spelling(&task, text);
    for (const char *at = text; status != STATUS_OK && *at && !task.knows_empty; at++)
        if (skip_empty(&(const char *){at}))
            task.knows_empty = true;
    return task.knows_empty ? read_any_spelling(&task, text) : status;
}

static size_t erased_count(const Substitution *phi) {
    size_t count = 0;
    for (size_t letter = 0; letter < phi->letter_count; letter++)
        count += substitution_image(phi, letter).count == 0;
    return count;
}

/* The letters of an image need no rules, so here decoration could pass for them. It is taken for
 * decoration where that reading works, and erases no more. */
Status parse_image(Context *context, const char *text, Recipe *recipe) {
    const Alphabet domain = recipe_coded_alphabet(recipe);
    RulesTask task = {context, &domain, .knows_empty = true, .rules = &recipe->image};
    RulesTask copied = task;
    copied.rules = scratch_allocate(1, sizeof(Rules));
    TRY(read_any_spelling(&task, text));
    bool has_marks = false;
    for (size_t i = 0; i < task.letter_count; i++)
        has_marks |= strchr("$&\\{}[]()'\"`.~", *recipe->image.names[i]) != NULL;
    if (has_marks && read_copied(&copied, text) == STATUS_OK &&
        erased_count(&copied.rules->phi) <= erased_count(&recipe->image.phi)) {
        recipe->image = *copied.rules;
        task.letter_count = copied.letter_count;
    }
    recipe->image_letter_count = task.letter_count;
    return STATUS_OK;
}
