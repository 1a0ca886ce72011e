#include "src/parse/class/headings.h"

#include <string.h>

#include "src/base/unicode.h"
#include "src/parse/class/records.h"
#include "src/parse/class/replies.h"

/* Folded, and without spaces. Those of answers and questions have the exercise's number after
 * them. The order is English, German, French, Czech, and then other languages. */
static const struct {
    Heading heading;
    const char *names;
} KNOWN[] = {
    {{.role = HEADING_FIRST_NAME},
     "|firstname|first|givenname|givennames|forename|vorname|prenom|prenoms|jmeno|krestnijmeno|"
     "nombre|nome|voornaam|imie|"},
    {{.role = HEADING_LAST_NAME},
     "|lastname|last|surname|familyname|nachname|familienname|nom|nomdefamille|prijmeni|apellido|"
     "apellidos|cognome|sobrenome|achternaam|nazwisko|"},
    {{.role = HEADING_WHOLE_NAME},
     "|name|names|fullname|student|students|studentname|namestudent|firstnamelastname|"
     "vollstandigername|"
     "teilnehmerin|nomcomplet|nomprenom|prenomnom|nometprenom|etudiant|celejmeno|celynazev|"
     "jmenoaprijmeni|prijmeniajmeno|nombrecompleto|nomecompleto|naam|"},
    {{.role = HEADING_IDENTIFIER, .kind = CLAIM_ID}, "|id|"},
    {{.role = HEADING_IDENTIFIER, .kind = CLAIM_NUMBER},
     "|studentid|studentidnumber|yourid|whatisyourid|idnumber|studentnumber|"
     "studentno|"
     "matriculationnumber|sisuserid|sisid|orgdefinedid|idnummer|matrikelnummer|matrikelnr|matrnr|"
     "numerodidentification|numeroetudiant|numerodetudiant|netudiant|noetudiant|matricule|"
     "osobnicislo|identifikacnicislo|idcislo|uco|numerodeid|codiceidentificativo|matricola|"},
    {{.role = HEADING_IDENTIFIER, .kind = CLAIM_USERNAME},
     "|username|userid|login|loginid|sisloginid|anmeldename|benutzername|nomdutilisateur|"
     "uzivatelskejmeno|nombredeusuario|"},
    {{.role = HEADING_IDENTIFIER, .kind = CLAIM_EMAIL},
     "|email|emailaddress|mail|emailadresse|courriel|adressedecourriel|"
     "adressecourriel|adresseemail|adressemail|adressedemessagerie|emailovaadresa|"
     "direcciondecorreo|correoelectronico|indirizzoemail|emailadres|"},
    {{.role = HEADING_IDENTIFIER, .kind = CLAIM_PARTICIPANT},
     "|identifier|identifiant|identifikator|identificador|"},
    {{.role = HEADING_HOMEWORK}, "|homework|"},
    {{.role = HEADING_START_TIME},
     "|starttime|completiontime|startzeit|fertigstellungszeit|heurededebut|heuredefin|"
     "pocatecnicas|caszahajeni|casdokonceni|horadeinicio|oradiinizio|begintijd|"},
    {{.role = HEADING_SECTION_ID}, "|sectionid|"},
    {{.role = HEADING_ANSWER}, "|answer|response|antwort|reponse|odpoved|respuesta|risposta|"},
    {{.role = HEADING_QUESTION}, "|question|frage|otazka|uloha|pregunta|domanda|"},
    {{.role = HEADING_ANSWER}, "|q|exercise|problem|aufgabe|exercice|cviceni|"},
};

static Heading look_up(const char *name) {
    for (size_t i = 0; i < COUNT_OF(KNOWN); i++)
        if (is_listed(KNOWN[i].names, name))
            return KNOWN[i].heading;
    return (Heading){.role = HEADING_OTHER};
}

/* Of a folded text that begins like "q3", "question 3" or "3". */
static Heading exercise_of(const char *folded) {
    const char *lead = take_up_to(&folded, " 0123456789");
    Heading heading = *lead ? look_up(lead) : (Heading){.role = HEADING_ANSWER};
    skip_blanks(&folded);
    const bool has_number = skip_natural(&folded, &heading.number) && heading.number > 0;
    return is_exercise(heading) && has_number && (!*folded || *folded == ' ')
               ? heading
               : (Heading){.role = HEADING_OTHER};
}

/* Moodle's "Q. 1 /1.00" in any language. */
static bool is_out_of(const char *text) {
    const char *slash = strchr(text, '/');
    if (!slash || !slash[1] || slash[1 + strspn(slash + 1, " 0123456789.,")])
        return false;
    const char *before = text_folded(substring(text, (size_t)(slash - text)));
    before += strcspn(before, " 0123456789");
    return all_digits(trimmed(before));
}

/* Of a text such as "Your answer to exercise 3". */
static Heading exercise_mentioned(const char *folded) {
    for (const char *at = folded; at; at = strchr(at + 1, ' ')) {
        const char *word = at + strspn(at, " ");
        if (!is_digit(*word) && is_exercise(exercise_of(word)))
            return (Heading){.role = HEADING_ANSWER, .number = exercise_of(word).number};
    }
    return (Heading){.role = HEADING_OTHER};
}

/* An online form may number its questions, and ask politely. */
static const char *bare_words(const char *text) {
    static const char FILLERS[] =
        "|please|enter|what|is|your|the|of|ihr|ihre|dein|deine|votre|vase|";
    Text bare = text_new();
    text += strspn(text, "0123456789");
    for (const char *words = replaced(text_folded(up_to(text, "(")), " ", "\n"); *words;) {
        const char *word = next_line(&words);
        if (!is_listed(FILLERS, word))
            text_put(&bare, word);
    }
    return bare.at;
}

static bool has_heading(Row row, const char *name) {
    for (size_t i = 0; i < row.count; i++)
        if (same_text(replaced(text_folded(row.at[i]), " ", ""), name))
            return true;
    return false;
}

/* Microsoft Forms calls a second "Name" "Name2". */
static Heading heading_of_person(Row row, const char *name) {
    const size_t length = strcspn(name, "0123456789");
    const bool is_second = length > 0 && name[length] && !name[length + 1] &&
                           has_heading(row, substring(name, length));
    Heading heading = look_up(is_second ? substring(name, length) : name);
    if (is_second && heading.role >= HEADING_FIRST_NAME && heading.role <= HEADING_LAST_NAME)
        heading.role = HEADING_WHOLE_NAME;
    if (is_second && heading.role == HEADING_IDENTIFIER && heading.kind == CLAIM_ID)
        heading.kind = CLAIM_NUMBER;
    return is_exercise(heading) ? (Heading){.role = HEADING_OTHER} : heading;
}

static Heading heading_of(Row row, const char *text) {
    text = replaced(text, "#", " number ");
    const char *folded = text_folded(text);
    if (is_out_of(text))
        return (Heading){.role = HEADING_SCORE};
    Heading heading = heading_of_person(row, replaced(folded, " ", ""));
    if (heading.role == HEADING_OTHER)
        heading = heading_of_person(row, bare_words(text));
    if (heading.role == HEADING_OTHER && is_digit(*folded))
        heading = exercise_mentioned(folded);
    if (heading.role != HEADING_OTHER)
        return heading;
    heading = exercise_of(replaced(folded, " number ", " "));
    const bool is_date_or_the_like = is_digit(*folded) && heading.number > MOST_QUESTIONS;
    return is_date_or_the_like ? (Heading){.role = HEADING_OTHER} : heading;
}

/* Canvas has "48211: its text", and after it a column for the score that is headed by a number. */
static Heading canvas_heading(const char *text, Heading heading) {
    const char *rest = text + strspn(text, "0123456789");
    if (rest == text || (heading.role != HEADING_OTHER && !is_exercise(heading)))
        return heading;
    if (!skip_prefix(&rest, ":"))
        return (Heading){.role = HEADING_SCORE};
    const uint64_t mentioned = exercise_mentioned(text_folded(rest)).number;
    return (Heading){.role = HEADING_ANSWER,
                     .number = mentioned ? mentioned : exercise_of(text_folded(rest)).number};
}

/* Google's "q1 [Score]" stands beside "q1", and Moodle's "Question 1" beside "Response 1". */
static bool is_beside_its_answer(const Headings *headings, size_t column) {
    const Heading own = headings->at[column];
    for (size_t i = 0; is_exercise(own) && i < headings->row.count; i++) {
        const char *rest = lower_case(headings->row.at[column]);
        if (!is_exercise(headings->at[i]) || headings->at[i].number != own.number)
            continue;
        if ((skip_prefix(&rest, lower_case(headings->row.at[i])) && *rest == ' ') ||
            (own.role == HEADING_QUESTION && headings->at[i].role == HEADING_ANSWER))
            return true;
    }
    return false;
}

/* Some headings mean what their neighbours make of them. */
static void settle(Headings *headings) {
    const bool counts_responses = headings_count(headings, HEADING_START_TIME) > 0;
    bool has_number = false;
    headings->is_canvas = headings_count(headings, HEADING_SECTION_ID) > 0;
    for (size_t i = 0; i < headings->row.count; i++) {
        const bool is_identifier = headings->at[i].role == HEADING_IDENTIFIER;
        has_number |= is_identifier && headings->at[i].kind == CLAIM_NUMBER;
        headings->is_canvas |= is_identifier && starts_with(lower_case(headings->row.at[i]), "sis");
    }
    for (size_t i = 0; i < headings->row.count; i++) {
        Heading *heading = &headings->at[i];
        const bool is_bare_id = same_text(lower_case(headings->row.at[i]), "id");
        if (headings->is_canvas)
            *heading = canvas_heading(headings->row.at[i], *heading);
        if (is_bare_id && counts_responses)
            heading->role = HEADING_COUNTER;
        else if (is_bare_id && (has_number || headings->is_canvas))
            heading->kind = CLAIM_SYSTEM_ID;
    }
    for (size_t i = 0; i < headings->row.count; i++)
        if (is_beside_its_answer(headings, i))
            headings->at[i].role = HEADING_ASIDE;
}

static size_t known_count(const Headings *headings) {
    return headings->row.count - headings_count(headings, HEADING_OTHER);
}

Headings headings_of(const char *record) {
    Headings best = {0};
    for (const char *separator = CLASS_SEPARATORS; *separator; separator++) {
        Headings found = {.row = row_from(fields_by(record, *separator))};
        found.at = scratch_allocate(found.row.count, sizeof *found.at);
        for (size_t i = 0; i < found.row.count; i++)
            found.at[i] = heading_of(found.row, found.row.at[i]);
        if (best.row.cells < 2 || (found.row.cells > 1 && known_count(&found) > known_count(&best)))
            best = found;
    }
    settle(&best);
    return best;
}

size_t headings_count(const Headings *headings, HeadingRole role) {
    size_t count = 0;
    for (size_t i = 0; i < headings->row.count; i++)
        count += headings->at[i].role == role;
    return count;
}

bool headings_have_name(const Headings *headings) {
    for (HeadingRole role = HEADING_FIRST_NAME; role <= HEADING_WHOLE_NAME; role++)
        if (headings_count(headings, role) > 0)
            return true;
    return false;
}

const char *cell_by_role(const Headings *headings, Row row, HeadingRole role) {
    for (size_t i = 0; i < headings->row.count; i++)
        if (headings->at[i].role == role && *row_cell(row, i))
            return row.at[i];
    return "";
}

/* Beside one part of a name, "name" may be the whole or the other part. */
static const char *completed(const char *first, const char *name, const char *last) {
    const char *part = *first ? first : last;
    if ((*first && *last) || (strchr(name, ' ') && name_is_part(name_key(part), name_key(name))))
        return name;
    return fmt("%s %s %s", first, name, last);
}

/* Beside a name, a code under "student" is an id. */
static void claim_names(const Headings *headings, Row row, Claims *claims) {
    const char *first = cell_by_role(headings, row, HEADING_FIRST_NAME);
    const char *last = cell_by_role(headings, row, HEADING_LAST_NAME);
    const bool has_two = (*first && *last) || headings_count(headings, HEADING_WHOLE_NAME) > 1;
    if (*first && *last)
        claims_add(claims, CLAIM_NAME, fmt("%s %s", first, last));
    for (size_t i = 0; i < headings->row.count; i++) {
        const char *cell = row_cell(row, i);
        if (headings->at[i].role != HEADING_WHOLE_NAME || !*cell)
            continue;
        if (has_two && strpbrk(cell, "0123456789") && !strchr(cell, ' '))
            claims_add(claims, CLAIM_ID, cell);
        else
            claims_add(claims, CLAIM_NAME, completed(first, cell, last));
    }
    if (!*claims_text(claims, CLAIM_NAME))
        claims_add(claims, CLAIM_NAME, *first ? first : last);
}

/* Microsoft Forms has "anonymous" for the address of one who has not signed in. */
Claims claims_in_row(const Headings *headings, Row row) {
    Claims claims = {0};
    claim_names(headings, row, &claims);
    for (size_t i = 0; i < headings->row.count; i++) {
        const Heading heading = headings->at[i];
        const char *cell = cell_as_typed(row_cell(row, i));
        const bool is_address = strchr(cell, '@') && !strpbrk(cell, " \n");
        if (heading.role == HEADING_IDENTIFIER)
            claims_add(&claims,
                       heading.kind == CLAIM_EMAIL && !strchr(cell, '@') ? CLAIM_ADDRESS
                                                                         : heading.kind,
                       cell);
        else if (heading.role == HEADING_OTHER && (is_address || same_text(cell, "anonymous")))
            claims_add(&claims, CLAIM_ADDRESS, cell);
    }
    return claims;
}

void claim_other_cells(const Headings *headings, Row row, Claims *claims) {
    for (size_t i = 0; i < headings->row.count; i++)
        if (headings->at[i].role == HEADING_OTHER && strlen(row_cell(row, i)) >= SHORTEST_OTHER)
            claims_add(claims, CLAIM_OTHER, row.at[i]);
}

/* Canvas has rows for the points and the posting of each assignment, and a made-up student whose
 * name is in the user's language and whose login is a hash. */
bool row_is_nobody(const Headings *headings, const Claims *claims) {
    enum { HASH_LENGTH = 40 };
    const char *name = name_key(claims_text(claims, CLAIM_NAME));
    const char *login = claims_text(claims, CLAIM_USERNAME);
    if (!*claims_main_id(claims))
        return !*name || headings->is_canvas || same_text(name, "points possible");
    return headings->is_canvas && !*claims_text(claims, CLAIM_NUMBER) &&
           (same_text(name, "student test") ||
            (strlen(login) == HASH_LENGTH && !login[strspn(login, "0123456789abcdef")]));
}

const char *row_objection(const Headings *headings, Row row) {
    if (row.has_stray_quote)
        return "a quote in it ends in the middle of a cell";
    if (row.cells > headings->row.cells)
        return "it has more cells than there are headings: a cell with a separator in it needs "
               "quotes";
    return NULL;
}

bool row_repeats_headings(const Headings *headings, Row row) {
    for (size_t i = 0; i < headings->row.count; i++)
        if (!same_text(row_cell(row, i), headings->row.at[i]))
            return false;
    return true;
}

bool row_has_other_headings(const Headings *headings, Row row) {
    size_t known = 0;
    bool names_a_person = false;
    for (size_t i = 0; i < headings->row.count; i++) {
        const HeadingRole role = headings->at[i].role;
        if (role == HEADING_OTHER || row_find(row, lower_case(headings->row.at[i])) == row.count)
            continue;
        known++;
        names_a_person |= role <= HEADING_IDENTIFIER;
    }
    return names_a_person && known > 1;
}
