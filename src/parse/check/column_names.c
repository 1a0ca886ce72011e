#include "src/parse/check/column_names.h"

#include <string.h>

static const struct {
    Meaning meaning;
    const char *names;
} KNOWN[] = {
    {NAMES_N, "|n|length|len|lengthn|nlength|factorlength|wordlength|"},
    {NAMES_RHO, "|rho|rhon|ρ|ρn|varrho|varrhon|rhoab|rhoabn|ρab|ρabn|an|ac|acn|complexity|"
                "abeliancomplexity|abeliancomplexityρn|abeliancomplexityrhon|"},
    {NAMES_VALUE, "|value|values|term|terms|answer|answers|"},
    {NAMES_ROW_COUNT, "||index|idx|i|id|row|no|nr|unnamed0|"},
    {NAMES_OTHER, "|digits|states|sets|pairs|vector|members|"},
};

/* In lower case, and without blanks, brackets or the marks of LaTeX and Markdown. */
static const char *bare_name(const char *name) {
    Text bare = text_new();
    for (name = lower_case(name); *name;) {
        if (skip_blanks(&name))
            continue;
        if (!strchr("$\\{}()[]_^*`'\":=.#|", *name))
            text_append(&bare, name, 1);
        name++;
    }
    return bare.at;
}

Meaning meaning_of(const char *name) {
    enum { LONGEST_NAME = 60 };
    if (strnlen(name, LONGEST_NAME) == LONGEST_NAME)
        return NAMES_NOTHING;
    name = bare_name(name);
    for (size_t i = 0; i < COUNT_OF(KNOWN); i++)
        if (is_listed(KNOWN[i].names, name))
            return KNOWN[i].meaning;
    return NAMES_NOTHING;
}
