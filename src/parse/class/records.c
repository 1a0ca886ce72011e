#include "src/parse/class/records.h"

#include <string.h>

#include "src/base/unicode.h"

Status class_record(Input *input, char separator, ClassRecord *record) {
    const char own[] = {separator, '\0'};
    for (;;) {
        record->line = input->line_number + 1;
        TRY(input_record_by(input, separator ? own : CLASS_SEPARATORS, '\n', &record->text));
        if (input->total > LARGEST_CLASS_FILE)
            return FAIL(input->context, STATUS_LIMIT, "%s exceeds the limit of %d MiB", input->name,
                        LARGEST_CLASS_FILE >> 20);
        if (!record->text)
            return STATUS_OK;
        const char *text = record->text + strspn(record->text, " \"" CLASS_SEPARATORS);
        if (*text && !starts_with(record->text, "# ") && !starts_with(text, "sep=") &&
            !starts_with(text, "```")) {
            record->text = text_composed(record->text);
            return STATUS_OK;
        }
    }
}

/* Three zeros could be a thousand. */
const char *cell_as_typed(const char *cell) {
    const size_t digits = strspn(cell, "0123456789");
    const char *fraction = cell + digits;
    if (digits > 0 && !same_text(fraction, ".000") && skip_prefix(&fraction, ".0") &&
        !fraction[strspn(fraction, "0")])
        return substring(cell, digits);
    skip_prefix(&cell, "'");
    return cell;
}
