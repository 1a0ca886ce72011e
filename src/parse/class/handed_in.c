#include "src/parse/class/handed_in.h"

#include "src/parse/class/form.h"
#include "src/parse/class/records.h"
#include "src/parse/class/spreadsheet.h"

/* The first record that shows either decides, so a form within a cell shows nothing. */
static Status find_kind(Input *preview, bool *is_spreadsheet) {
    for (size_t count = 0;; count++) {
        ClassRecord record;
        TRY(class_record(preview, '\0', &record));
        if (!record.text)
            return FAIL(preview->context, STATUS_INVALID,
                        "%s is neither a form nor a spreadsheet with a column id, name or email",
                        preview->name);
        if (line_shows_a_form(record.text))
            return STATUS_OK;
        *is_spreadsheet = count < MOST_TITLE_ROWS && record_heads_a_spreadsheet(record.text);
        if (*is_spreadsheet)
            return STATUS_OK;
    }
}

Status handed_in_parse(Input *input, Replies *replies, bool *is_spreadsheet) {
    const size_t known = replies->list.count;
    Input *preview = NULL;
    *is_spreadsheet = false;
    TRY(input_preview(input, &preview));
    TRY(find_kind(preview, is_spreadsheet));
    const Status status =
        *is_spreadsheet ? spreadsheet_parse(input, replies) : form_parse(input, replies);
    if (status != STATUS_OK)
        replies->list.count = known;
    return status;
}
