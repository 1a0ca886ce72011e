#include "src/parse/class/roster.h"

#include <string.h>

#include "src/base/unicode.h"
#include "src/parse/class/headings.h"
#include "src/parse/class/records.h"

static const char HOW_TO_HEAD[] = "begin the table with a row of headings, such as id and name";

typedef struct {
    Input *input;
    ClassRecord *at;
    size_t count;
    Roster *roster;
} RosterReader;

static Status too_many(const Input *input) {
    return FAIL(input->context, STATUS_LIMIT, "%s exceeds the limit of %d students", input->name,
                MOST_STUDENTS);
}

static Status read_records(RosterReader *reader) {
    enum { MOST_RECORDS = MOST_STUDENTS + 2 * MOST_TITLE_ROWS };
    reader->at = scratch_allocate(MOST_RECORDS, sizeof *reader->at);
    for (; reader->count < MOST_RECORDS; reader->count++) {
        TRY(class_record(reader->input, '\0', &reader->at[reader->count]));
        if (!reader->at[reader->count].text)
            return STATUS_OK;
    }
    return too_many(reader->input);
}

static bool has_digit(const char *text) { return strpbrk(text, "0123456789") != NULL; }

/* As 1.23457E+11. */
static bool is_rounded(const char *id) {
    const char *rest = id + strspn(id, "0123456789.,");
    return rest > id && SKIP_ANY(&rest, "E+", "e+") && all_digits(rest);
}

static const char *objection_to(const Roster *roster, const Claims *claims) {
    const char *id = claims_main_id(claims);
    if (!*claims_text(claims, CLAIM_NAME) || all_digits(claims_text(claims, CLAIM_NAME)))
        return "the student has no name";
    for (const Claim *claim = claims->at; claim < claims->at + claims->count; claim++) {
        if (strlen(claim->text) > LONGEST_NAME)
            return fmt("a name or an id has at most %d bytes", LONGEST_NAME);
        if (claim->kind == CLAIM_ADDRESS && !strchr(claim->text, '@') && has_digit(claim->text))
            return fmt("%s is no email, so the cells may be shifted", quoted(claim->text));
        if (is_rounded(claim->text))
            return fmt("a spreadsheet has rounded the id %s: export that column as text",
                       quoted(claim->text));
    }
    for (size_t i = 0; *id && i < roster->count; i++) {
        const char *other = roster->students[i].id;
        if (same_text(id, other))
            return fmt("the id %s is also that of line %zu", quoted(id), roster->students[i].line);
        if (same_but_for_zeros(id, other))
            return fmt("the id %s looks like %s of line %zu", id, other, roster->students[i].line);
    }
    return NULL;
}

static Status enrol(const RosterReader *reader, const Claims *claims, size_t line) {
    Roster *roster = reader->roster;
    const char *objection = objection_to(roster, claims);
    if (objection)
        return FAIL_IN_LINE(reader->input, line, "%s", objection);
    if (roster->count == MOST_STUDENTS)
        return too_many(reader->input);
    roster->students[roster->count++] = (Enrolled){*claims, claims_main_id(claims), line};
    return STATUS_OK;
}

static const char *unknown_headings(const Headings *headings) {
    Text names = text_new();
    for (size_t i = 0; i < headings->row.count; i++)
        if (headings->at[i].role == HEADING_OTHER && *headings->row.at[i])
            text_join(&names, ", ", quoted(headings->row.at[i]));
    return names.at;
}

static Status read_table(const RosterReader *reader, const Headings *headings, size_t first) {
    const char *unknown = unknown_headings(headings);
    const bool has_only_a_part =
        headings_count(headings, HEADING_WHOLE_NAME) == 0 &&
        headings_count(headings, HEADING_FIRST_NAME) != headings_count(headings, HEADING_LAST_NAME);
    bool has_whole_names = false;
    for (size_t i = first; i < reader->count; i++) {
        const Row row = row_from(fields_by(reader->at[i].text, headings->row.separator));
        const Claims claims = claims_in_row(headings, row);
        if (row_repeats_headings(headings, row) || row_is_nobody(headings, &claims))
            continue;
        if (row_has_other_headings(headings, row))
            return FAIL_IN_LINE(reader->input, reader->at[i].line, OTHER_HEADINGS);
        if (row.count > headings->row.cells || row.has_stray_quote)
            return FAIL_IN_LINE(reader->input, reader->at[i].line, "%s",
                                row_objection(headings, row));
        has_whole_names |= strchr(claims_text(&claims, CLAIM_NAME), ' ') != NULL;
        TRY(enrol(reader, &claims, reader->at[i].line));
    }
    if (*unknown && has_only_a_part && !has_whole_names && reader->roster->count > 0)
        return FAIL_IN_LINE(reader->input, reader->at[first - 1].line,
                            "the other part of the names may be under a heading that is not known "
                            "(%s): call the two columns first name and last name",
                            unknown);
    if (*unknown && headings_count(headings, HEADING_IDENTIFIER) == 0)
        reader->roster->note =
            fmt("The students have no ids. If one of %s has them, call it id.", unknown);
    return STATUS_OK;
}

/* The rest is for a list without headings. */

typedef enum { SHAPE_TEXT, SHAPE_NUMBER, SHAPE_CODE, SHAPE_ADDRESS } CellShape;

static CellShape shape_of(const char *cell) {
    if (strchr(cell, ' ') || !strpbrk(cell, "0123456789@"))
        return SHAPE_TEXT;
    if (strchr(cell, '@'))
        return SHAPE_ADDRESS;
    return all_digits(cell_as_typed(cell)) ? SHAPE_NUMBER : SHAPE_CODE;
}

static Row bare_row(const char *record) {
    Row row = {0};
    for (const char *separator = CLASS_SEPARATORS; *separator && row.cells < 2; separator++)
        row = row_from(fields_by(record, *separator));
    return row;
}

/* A cell with a digit is the id, one with an @ the email, and the rest is the name. A line such as
 * "Noether, Emmy" is a name as it stands. */
static Claims bare_claims(const char *record) {
    const Row row = bare_row(record);
    Claims claims = {0};
    Text name = text_new();
    for (size_t i = 0; i < row.count; i++) {
        const CellShape shape = row.count > 1 ? shape_of(row.at[i]) : SHAPE_TEXT;
        if (shape == SHAPE_TEXT)
            text_join(&name, row.separator == ',' && strstr(record, ", ") ? ", " : " ", row.at[i]);
        else
            claims_add(&claims, shape == SHAPE_ADDRESS ? CLAIM_EMAIL : CLAIM_ID,
                       cell_as_typed(row.at[i]));
    }
    claims_add(&claims, CLAIM_NAME, name.at);
    return claims;
}

static bool looks_like_title(const ClassRecord *records, size_t count) {
    static const char WORDS[] = " roster class course participants enrolment enrollment students "
                                "list liste seznam teilnehmer etudiants ";
    const Claims first = bare_claims(records[0].text);
    const char *name = claims_text(&first, CLAIM_NAME);
    if (count < 2 || *claims_main_id(&first))
        return false;
    const Claims second = bare_claims(records[1].text);
    if (*claims_main_id(&second) && bare_row(records[0].text).count > 1)
        return false;
    for (const char *at = text_folded(records[0].text); *at; skip_blanks(&at))
        if (is_listed(WORDS, take_up_to(&at, " ")))
            return true;
    return (has_digit(name) && !has_digit(claims_text(&second, CLAIM_NAME))) ||
           (*name && name[strlen(name) - 1] == ':');
}

/* Headings in a language that is not known are told from a student only by being unlike those
 * below. So the first line must have an id of a shape that its column has again, or else be a name
 * in a list of names. */
static bool may_be_headings(const ClassRecord *records, size_t count) {
    const Row first = bare_row(records[0].text);
    const Claims claims = bare_claims(records[0].text);
    const bool is_one_word = !strchr(claims_text(&claims, CLAIM_NAME), ' ');
    bool others_have_ids = false;
    bool others_are_one_word = false;
    for (size_t i = 1; i < count; i++) {
        const Row row = bare_row(records[i].text);
        const Claims other = bare_claims(records[i].text);
        for (size_t column = 0; column < MIN(first.count, row.count); column++)
            if (shape_of(first.at[column]) != SHAPE_TEXT &&
                shape_of(first.at[column]) == shape_of(row.at[column]))
                return false;
        others_have_ids |= *claims_main_id(&other) != '\0';
        others_are_one_word |= !strchr(claims_text(&other, CLAIM_NAME), ' ');
    }
    const bool is_table = first.count > 2 || (first.count == 2 && !strstr(records[0].text, ", "));
    return count > 1 && (others_have_ids || is_table || (is_one_word && !others_are_one_word));
}

/* It has two, or one stands before the name in its cell, or an email does. */
static bool has_unclear_id(const Claims *claims) {
    const char *name = claims_text(claims, CLAIM_NAME);
    size_t ids = 0;
    for (size_t i = 0; i < claims->count; i++)
        ids += claims->at[i].kind == CLAIM_ID;
    return ids > 1 || (strchr(name, ' ') && (strchr(name, '@') || is_digit(*name)));
}

static Status read_list(const RosterReader *reader, size_t first, bool has_heading) {
    if (!has_heading && looks_like_title(reader->at, reader->count))
        reader->roster->note =
            fmt("The first line, %s, is taken for a title.", quoted(reader->at[first++].text));
    if (!has_heading && may_be_headings(reader->at + first, reader->count - first))
        return FAIL_IN_LINE(reader->input, reader->at[first].line,
                            "%s may be a student, or headings that are not known: %s",
                            quoted(reader->at[first].text), HOW_TO_HEAD);
    for (size_t i = first; i < reader->count; i++) {
        const Claims claims = bare_claims(reader->at[i].text);
        if (has_unclear_id(&claims))
            return FAIL_IN_LINE(reader->input, reader->at[i].line,
                                "it is not clear what the id is: %s", HOW_TO_HEAD);
        TRY(enrol(reader, &claims, reader->at[i].line));
    }
    return STATUS_OK;
}

/* The number of records up to the headings and with them, or 0 if there are none. A title may
 * happen to be a heading too, so a wider row wins. */
static size_t find_headings(const RosterReader *reader, Headings *headings) {
    size_t taken = 0;
    for (size_t i = 0; i < MIN(reader->count, (size_t)MOST_TITLE_ROWS); i++) {
        const Headings found = headings_of(reader->at[i].text);
        if (found.row.count > 1 && headings_identify(&found)) {
            *headings = found;
            return i + 1;
        }
        if (taken == 0 && headings_identify(&found) &&
            (i == 0 || same_text(text_folded(reader->at[i].text), "name"))) {
            *headings = found;
            taken = i + 1;
        }
    }
    return taken;
}

Status roster_parse(Input *input, Roster *roster) {
    RosterReader reader = {.input = input, .roster = roster};
    Headings headings = {0};
    TRY(read_records(&reader));
    *roster = (Roster){scratch_allocate(reader.count, sizeof(Enrolled)), .name = input->name};
    const size_t first = find_headings(&reader, &headings);
    if (first > 0 && !headings_have_name(&headings))
        return FAIL_IN_LINE(
            input, reader.at[first - 1].line,
            "no column has the names: call one name, or two first name and last name");
    if (headings.row.count > 1)
        TRY(read_table(&reader, &headings, first));
    else if (reader.count > 0)
        TRY(read_list(&reader, first, first > 0));
    return roster->count > 0
               ? STATUS_OK
               : FAIL(input->context, STATUS_INVALID, "%s has no students", input->name);
}
