#include "src/parse/version_line.h"

Status version_line_parse(Input *input, const char *line, const char *format, unsigned latest,
                          uint64_t *version) {
    *version = 0;
    line = trimmed(line);
    const bool is_named = skip_prefix(&line, fmt("abelia-%s", format)) && skip_blanks(&line) &&
                          skip_natural(&line, version);
    if (*version > latest)
        return FAIL_AT_LINE(input,
                            "the %s has a later format version than %u, and needs a later abelia",
                            format, latest);
    if (!is_named || *line || *version == 0)
        return FAIL_AT_LINE(input, "a %s file must begin with the line: abelia-%s %u", format,
                            format, latest);
    return STATUS_OK;
}

Status version_line_read(Input *input, const char *format, unsigned latest, uint64_t *version) {
    const char *line = NULL;
    *version = 0;
    TRY(input_content(input, &line));
    return version_line_parse(input, line ? line : "", format, latest, version);
}
