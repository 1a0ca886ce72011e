#include "src/parse/choice.h"

Status parse_choice(Context *context, const char *text, const char *what, const char *const *names,
                    size_t count, size_t *choice) {
    Text known = text_new();
    for (*choice = 0; *choice < count; ++*choice) {
        if (!names[*choice])
            continue;
        if (same_text(lower_case(text), lower_case(names[*choice])))
            return STATUS_OK;
        text_join(&known, ", ", lower_case(names[*choice]));
    }
    *choice = 0;
    return FAIL(context, STATUS_INVALID, "unknown %s %s: choose from %s", what, quoted(text),
                known.at);
}
