#include "src/teach/records.h"

#include <string.h>

#include "src/base/percent.h"
#include "src/parse/version_line.h"

enum { LESSON_FIELDS = 7, LEFT_FIELDS = 5, SCORE_FIELDS = 7, MOST_FIELDS = 7 };

Records *records_new(void) {
    Records *records = scratch_allocate(1, sizeof *records);
    records->others = text_new();
    return records;
}

const LessonRecord *records_find(const Records *records, const char *source) {
    for (size_t i = 0; i < records->lesson_count; i++)
        if (same_text(records->lessons[i].source, source))
            return &records->lessons[i];
    return NULL;
}

static size_t oldest_file(const Records *records) {
    for (size_t i = records->lesson_count; i > 0; i--)
        if (record_is_of_file(&records->lessons[i - 1]))
            return i - 1;
    return records->lesson_count - 1;
}

void records_note(Records *records, LessonRecord record) {
    const LessonRecord *old = records_find(records, record.source);
    size_t freed = records->lesson_count;
    if (old) {
        record.is_done |= old->is_done;
        freed = (size_t)(old - records->lessons);
    } else if (records->lesson_count == MOST_LESSON_RECORDS) {
        freed = oldest_file(records);
    } else {
        records->lesson_count++;
    }
    memmove(records->lessons + 1, records->lessons, freed * sizeof record);
    records->lessons[0] = record;
}

static bool read_natural(const char *text, uint32_t *number) {
    uint64_t value = 0;
    if (!skip_natural(&text, &value) || *text || value > UINT32_MAX)
        return false;
    *number = (uint32_t)value;
    return true;
}

static bool read_count(const char *text, size_t *count) {
    uint32_t value = 0;
    const bool is_read = read_natural(text, &value);
    *count = value;
    return is_read && value > 0;
}

/* A later abelia may have more levels. */
static bool read_score(const char *const *fields, Score *score) {
    const bool is_read =
        read_natural(fields[2], &score->asked) && read_natural(fields[3], &score->right) &&
        read_natural(fields[4], &score->level) && read_natural(fields[5], &score->streak) &&
        read_natural(fields[6], &score->owed);
    score->level = MIN(score->level, PRACTICE_LEVELS - 1);
    return is_read && score->right <= score->asked;
}

static bool read_lesson(const char *const *fields, Records *records) {
    LessonRecord record = {.source = fields[1],
                           .title = fields[2],
                           .heading = fields[3],
                           .is_done = same_text(fields[6], "done")};
    if (!*record.source || !read_count(fields[4], &record.slide) ||
        !read_count(fields[5], &record.slide_count) || record.slide > record.slide_count ||
        (!record.is_done && !same_text(fields[6], "open")) ||
        records->lesson_count == MOST_LESSON_RECORDS)
        return false;
    records->lessons[records->lesson_count++] = record;
    return true;
}

static bool read_record(const char *line, Records *records) {
    const char *fields[MOST_FIELDS] = {NULL};
    const size_t count = percent_fields(line, fields, MOST_FIELDS);
    if (same_text(fields[0], "lesson"))
        return count == LESSON_FIELDS && read_lesson(fields, records);
    for (size_t kind = 0; kind < PRACTICE_KIND_COUNT && count > 1; kind++)
        if (same_text(fields[0], "practice") && same_text(fields[1], practice_kind(kind)->name))
            return count == SCORE_FIELDS && read_score(fields, &records->scores[kind]);
    if (!same_text(fields[0], "left")) {
        text_add(&records->others, "%s\n", line);
        return count > 1;
    }
    if (count == LEFT_FIELDS)
        records->left = (Whereabouts){
            .word = fields[1], .method = fields[2], .lesson = fields[3], .view = fields[4]};
    return count == LEFT_FIELDS;
}

Status records_parse(Input *input, Records *records) {
    const char *line = NULL;
    uint64_t version = 0;
    const Status status = version_line_read(input, "progress", RECORDS_VERSION, &version);
    if (status != STATUS_OK)
        return version > RECORDS_VERSION ? STATUS_LIMIT : status;
    for (;;) {
        TRY(input_content(input, &line));
        if (!line)
            return STATUS_OK;
        if (!read_record(trimmed(line), records))
            return FAIL_AT_LINE(input, "the line is no record");
    }
}

/* No line ends in a field that may be empty, since an editor may take blanks off the end. */
const char *records_text(const Records *records) {
    const Whereabouts *left = &records->left;
    Text text = text_new();
    text_add(&text, "abelia-progress %d\n", RECORDS_VERSION);
    if (left->word)
        text_add(&text, "left\t%s\t%s\t%s\t%s\n", percent_encoded(left->word),
                 percent_encoded(left->method), percent_encoded(left->lesson),
                 percent_encoded(left->view));
    for (size_t i = 0; i < records->lesson_count; i++) {
        const LessonRecord *record = &records->lessons[i];
        text_add(&text, "lesson\t%s\t%s\t%s\t%zu\t%zu\t%s\n", percent_encoded(record->source),
                 percent_encoded(record->title), percent_encoded(record->heading), record->slide,
                 record->slide_count, record->is_done ? "done" : "open");
    }
    for (size_t kind = 0; kind < PRACTICE_KIND_COUNT; kind++) {
        const Score *score = &records->scores[kind];
        if (score->asked > 0)
            text_add(&text, "practice\t%s\t%u\t%u\t%u\t%u\t%u\n", practice_kind(kind)->name,
                     score->asked, score->right, score->level, score->streak, score->owed);
    }
    text_put(&text, records->others.at);
    return text.at;
}
