#include "src/parse/label.h"

#include <string.h>

Status parse_label(Context *context, const char *text, Label *label) {
    static const struct {
        const char *prefix;
        LabelKind kind;
    } PREFIXES[] = {{"zeta", LABEL_ELEMENT}, {"theta", LABEL_ELEMENT}, {"ζ", LABEL_ELEMENT},
                    {"θ", LABEL_ELEMENT},    {"z", LABEL_SET},         {"q", LABEL_STATE},
                    {"psi", LABEL_VECTOR},   {"ψ", LABEL_VECTOR},      {"kappa", LABEL_CLASS},
                    {"κ", LABEL_CLASS}};
    for (size_t i = 0; i < COUNT_OF(PREFIXES); i++) {
        const char *at = lower_case(text);
        const Id first = PREFIXES[i].kind == LABEL_ELEMENT ? 1 : 0;
        uint64_t number = 0;
        if (!skip_prefix(&at, PREFIXES[i].prefix))
            continue;
        if (*at == '(' && PREFIXES[i].kind == LABEL_SET)
            return FAIL(context, STATUS_INVALID,
                        "%s is the set of a number: walk that number to see which set it is",
                        quoted(text));
        at += strspn(at, "_ ");
        if (!skip_natural(&at, &number) || *at)
            continue;
        if (number < first)
            return FAIL(context, STATUS_INVALID,
                        "%s is not a name: pairs and triples are numbered from 1", quoted(text));
        if (number >= NO_ID)
            return FAIL(context, STATUS_INVALID, "%s is not a name: no search counts so far",
                        quoted(text));
        *label = (Label){PREFIXES[i].kind, (Id)number - first};
        return STATUS_OK;
    }
    if (starts_with(lower_case(text), "g") && all_digits(text + 1))
        return FAIL(context, STATUS_INVALID,
                    "%s is a group only while the reduction runs: its first full state is Z%s",
                    quoted(text), clipped(text + 1, 20));
    if (starts_with(lower_case(text), "s") && all_digits(text + 1))
        return FAIL(context, STATUS_INVALID,
                    "%s has a name only while its search runs: :until goes there, and the merged "
                    "states are q0, q1 and so on",
                    quoted(text));
    return FAIL(context, STATUS_INVALID, "%s is not a name such as Z32, zeta7, q5 or psi3",
                quoted(text));
}
