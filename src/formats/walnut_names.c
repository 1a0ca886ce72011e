#include "src/formats/walnut_names.h"

#include <string.h>

#include "src/explain/word_names.h"
#include "src/parse/walnut/numerations.h"
#include "src/parse/word.h"

/* The digits of n are the n-th valid string, so two words that allow the same strings count
 * alike. */
static bool counts_alike(const Word *left, const Word *right) {
    bool seen[MAX_LETTERS][MAX_LETTERS] = {{false}};
    Letter queue[MAX_LETTERS * MAX_LETTERS][2] = {{left->first, right->first}};
    seen[left->first][right->first] = true;
    for (size_t read = 0, count = 1; read < count; read++) {
        const Factor ours = word_image(left, queue[read][0]);
        const Factor theirs = word_image(right, queue[read][1]);
        if (ours.count != theirs.count)
            return false;
        for (size_t digit = 0; digit < ours.count; digit++) {
            if (seen[ours.at[digit]][theirs.at[digit]])
                continue;
            seen[ours.at[digit]][theirs.at[digit]] = true;
            queue[count][0] = ours.at[digit];
            queue[count][1] = theirs.at[digit];
            count++;
        }
    }
    return true;
}

static bool counts_like(Context *context, const Word *word, const char *other) {
    const Word *known = word_called(context, other);
    return known && counts_alike(word, known);
}

/* 0 unless all images are equally long. */
static size_t base_of(const Word *word) {
    const size_t letters = word_letter_count(word);
    return word->phi.begin[letters] == letters * word->digit_count ? word->digit_count : 0;
}

static const char *own_name(Context *context, const Word *word) {
    for (size_t i = 0; walnut_numeration_at(i); i++)
        if (counts_like(context, word, walnut_numeration_at(i)->word))
            return walnut_numeration_at(i)->name;
    return base_of(word) ? fmt("msd_%zu", base_of(word)) : NULL;
}

/* It becomes the name of a file, so long rules are replaced by their FNV-1a hash. */
static const char *name_from_rules(const Word *word) {
    enum { LONGEST = 40, MOST_LETTERS = 10 };
    Text images = text_new();
    for (size_t letter = 0; letter < word_letter_count(word); letter++) {
        const Factor image = word_image(word, letter);
        text_put(&images, "_");
        for (size_t i = 0; i < image.count; i++)
            text_add(&images, "%c", '0' + image.at[i]);
    }
    if (images.count <= LONGEST && word_letter_count(word) <= MOST_LETTERS)
        return fmt("msd_subst%s", images.at);
    uint64_t hash = UINT64_C(0xcbf29ce484222325);
    for (const char *at = images.at; *at; at++)
        hash = (hash ^ (unsigned char)*at) * UINT64_C(0x100000001b3);
    return fmt("msd_subst%016llx", (unsigned long long)hash);
}

/* A name must begin with a letter: Walnut reads msd_4bonacci as base 4. */
const char *walnut_name(Context *context, const Word *word) {
    const char *own = own_name(context, word);
    if (own)
        return own;
    if (word->kind == WORD_BONACCI)
        return fmt("msd_bonacci%zu", word_letter_count(word));
    return name_from_rules(word);
}

bool walnut_knows_digits(Context *context, const Word *word) {
    return own_name(context, word) != NULL;
}

const char *walnut_needs(Context *context, const Word *word) {
    const char *name = walnut_name(context, word);
    if (walnut_knows_digits(context, word))
        return NULL;
    return fmt("Walnut does not know the numeration %s, and refuses this file until its folder "
               "Custom Bases has %s.txt, which accepts the valid digits, and %s_addition.txt, "
               "which adds. export --into DIR writes them too.",
               name, name, name);
}

/* The numerations and the words that come with Walnut 6 and 7. Some systems do not tell file names
 * apart by their case. */
static bool is_walnuts_own(const char *name) {
    static const char OWN[] =
        " fib kim nara ns pell pisot4 tib trib b4 bs c ca c_alpha dej f fasq fasq1 fold fs ftm g3b4"
        " g6b4 gg hc hs kp le lucas mw na p p2 pd pf pfmsd pi pr r r2 r2c rf rs sb sc sca t t2 test"
        " th tr ttm v vn vtm wsa x3 x4 x5 x8 zc zp ";
    return strstr(OWN, fmt(" %s ", lower_case(name))) != NULL;
}

/* Walnut finds what belongs to a numeration by these parts of a file's name. */
static bool has_reserved_part(const char *name) {
    static const char *const PARTS[] = {"_addition_", "_less_than_", "_base_change_", "_neg_"};
    for (size_t i = 0; i < COUNT_OF(PARTS); i++)
        if (strstr(fmt("_%s_", lower_case(name)), PARTS[i]))
            return true;
    return false;
}

Status walnut_new_name_check(Context *context, const char *name) {
    enum { LONGEST = 60 };
    static const char FIRST[] = "abcdefghijklmnopqrstuvwxyzBCDFGHJKLMNOPQRSTUVWXYZ";
    if (!*name || !strchr(FIRST, *name) || strlen(name) > LONGEST ||
        name[strspn(name, fmt("%sAEI0123456789_", FIRST))])
        return FAIL(context, STATUS_INVALID,
                    "%s is no name for Walnut: that has up to %d letters, digits and _, and starts "
                    "with a letter other than the quantifiers A, E and I",
                    quoted(name), LONGEST);
    if (is_walnuts_own(name) || has_reserved_part(name))
        return FAIL(context, STATUS_INVALID,
                    "%s is a name that Walnut itself uses, and its files must stay: choose another",
                    quoted(name));
    return STATUS_OK;
}

static Status refuse(Context *context, const Word *word, const char *name, const char *meaning) {
    const size_t base = base_of(word);
    const char *own = walnut_name(context, word);
    return FAIL(context, STATUS_INVALID,
                "its header %s says that it counts %s, but the word %s counts %s (%s)",
                quoted(name), meaning, clipped(word_title(word), 100),
                base ? fmt("in base %zu", base) : "in digits of its own", own);
}

static Status check_pell(Context *context, const Word *word, const char **remark) {
    if (!counts_like(context, word, "pell"))
        return refuse(context, word, "msd_pell", "in Pell numbers");
    *remark = "msd_pell has two meanings. It was compared on this word's digits, with the weights "
              "1, 3, 7, 17; Walnut's own msd_pell has 1, 2, 5, 12.";
    return STATUS_OK;
}

Status walnut_name_check(Context *context, const Word *word, const char *name,
                         const char **remark) {
    const char *rest = name + strlen("msd_");
    const Word *named = word_of_numeration(context, name);
    uint64_t base = 0;
    if (named && !counts_alike(word, named))
        return refuse(context, word, name, fmt("as the word %s does", word_title(named)));
    if (same_text(name, "msd_pell"))
        return check_pell(context, word, remark);
    if (skip_prefix(&rest, "neg_") && (all_digits(rest) || same_text(rest, "fib")))
        return refuse(context, word, name, "with negative weights");
    if (!skip_natural(&rest, &base))
        return STATUS_OK;
    if (*rest)
        *remark =
            fmt("Walnut would take %s for base %llu.", quoted(name), (unsigned long long)base);
    else if (base != base_of(word))
        return refuse(context, word, name, fmt("in base %llu", (unsigned long long)base));
    return STATUS_OK;
}
