#include "src/teach/questions/kinds.h"

#include "src/parse/choice.h"

#define ADDRESS_OF(kind) &(kind),

const QuestionKind *question_kind_at(size_t index) {
    static const QuestionKind *const KINDS[] = {PRACTISED_KINDS(ADDRESS_OF)
                                                    OTHER_KINDS(ADDRESS_OF)};
    return index < COUNT_OF(KINDS) ? KINDS[index] : NULL;
}

Status parse_practice_kind(Context *context, const char *text, const char *what, size_t *index) {
    const char *names[PRACTICE_KIND_COUNT];
    for (size_t i = 0; i < PRACTICE_KIND_COUNT; i++)
        names[i] = practice_kind(i)->name;
    return parse_choice(context, text, what, names, PRACTICE_KIND_COUNT, index);
}
