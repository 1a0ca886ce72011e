#include "src/parse/class/handed_in.h"

#include "src/parse/class/form.h"
#include "src/parse/class/records.h"
#include "src/parse/class/sender.h"
#include "src/parse/class/spreadsheet.h"

typedef enum { FILE_OTHER, FILE_FORM, FILE_SPREADSHEET } FileKind;

/* The first record that shows either decides, so a form within a cell shows nothing. */
static Status find_kind(Input *preview, FileKind *kind) {
    for (size_t count = 0; *kind == FILE_OTHER; count++) {
        ClassRecord record;
        TRY(class_record(preview, '\0', &record));
        if (!record.text)
            break;
        if (line_shows_a_form(record.text))
            *kind = FILE_FORM;
        else if (count < MOST_TITLE_ROWS && record_heads_a_spreadsheet(record.text))
            *kind = FILE_SPREADSHEET;
    }
    return STATUS_OK;
}

Status handed_in_parse(Input *input, Replies *replies, bool *is_spreadsheet) {
    const size_t known = replies->list.count;
    Input *preview = NULL;
    FileKind kind = FILE_OTHER;
    *is_spreadsheet = false;
    TRY(input_preview(input, &preview));
    TRY(find_kind(preview, &kind));
    if (kind == FILE_OTHER && !sender_is_stated(&replies->sender))
        return FAIL(input->context, STATUS_INVALID,
                    "%s is neither a form nor a spreadsheet with a column id, name or email",
                    input->name);
    *is_spreadsheet = kind == FILE_SPREADSHEET;
    const Status status = *is_spreadsheet ? spreadsheet_parse(input, replies)
                                          : form_parse(input, kind == FILE_OTHER, replies);
    if (status != STATUS_OK)
        replies->list.count = known;
    return status;
}
