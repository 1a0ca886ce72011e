#include "src/parse/walnut/numerations.h"

#include <string.h>

#include "src/parse/word.h"

const NamedNumeration *walnut_numeration_at(size_t index) {
    static const NamedNumeration WALNUTS_OWN[] = {
        {"msd_fib", "fibonacci"}, {"msd_trib", "tribonacci"}, {"msd_nara", "narayana"}};
    return index < COUNT_OF(WALNUTS_OWN) ? &WALNUTS_OWN[index] : NULL;
}

const Word *word_of_numeration(Context *context, const char *name) {
    for (size_t i = 0; walnut_numeration_at(i); i++)
        if (same_text(name, walnut_numeration_at(i)->name))
            return word_called(context, walnut_numeration_at(i)->word);
    if (skip_prefix(&name, "msd_bonacci") && all_digits(name))
        return word_called(context, fmt("%s-bonacci", name));
    if (skip_prefix(&name, "msd_subst_") && !name[strspn(name, "0123456789_")])
        return word_called(context, replaced(name, "_", "/"));
    return NULL;
}
