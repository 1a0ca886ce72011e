#include "tests/fuzz/targets.h"

#include <string.h>

#include "src/commands/request.h"
#include "src/explain/recipe_text.h"
#include "src/explain/relation_text.h"
#include "src/parse/check/submission.h"
#include "src/parse/class/handed_in.h"
#include "src/parse/class/sender.h"
#include "src/parse/class/typed.h"
#include "src/parse/class/zip.h"
#include "src/parse/label.h"
#include "src/parse/number.h"
#include "src/parse/pattern.h"
#include "src/parse/relation.h"
#include "src/parse/word_file.h"
#include "src/teach/homework/grading.h"
#include "src/teach/homework/marking.h"
#include "src/teach/homework/rulings.h"
#include "src/teach/homework/setting.h"
#include "src/teach/lessons/markup.h"
#include "src/teach/lessons/reader.h"
#include "src/teach/lessons/slide_text.h"
#include "src/teach/questions/authored.h"
#include "src/teach/questions/named.h"
#include "src/teach/records.h"

typedef struct {
    Context *context;
    const char *text; /* up to the first NUL */
    size_t size;      /* of all its bytes */
    Input *input;
    bool broken;
} Trial;

static Status try_number(Trial *trial) {
    mpz_ptr from = scratch_number();
    mpz_ptr to = scratch_number();
    mpz_ptr again = scratch_number();
    size_t bytes = 0;
    trial->broken = parse_size(trial->context, trial->text, &bytes) == STATUS_OK && bytes == 0;
    TRY(parse_range(trial->context, trial->text, from, to));
    trial->broken |= mpz_sgn(from) < 0 ||
                     parse_number(trial->context, number_text(to), again) != STATUS_OK ||
                     mpz_cmp(to, again) != 0;
    return STATUS_OK;
}

static Status try_word(Trial *trial) {
    Word *words = scratch_allocate(2, sizeof *words);
    TRY(parse_word(trial->context, trial->text, &words[0]));
    trial->broken =
        parse_word(trial->context, recipe_text(&words[0].recipe), &words[1]) != STATUS_OK ||
        memcmp(words[0].phi.letters, words[1].phi.letters, sizeof words->phi.letters) != 0 ||
        !same_text(recipe_text(&words[0].recipe), recipe_text(&words[1].recipe));
    return STATUS_OK;
}

static Status try_pattern(Trial *trial) {
    Pattern *pattern = scratch_pattern(trial->context);
    Pattern *again = scratch_pattern(trial->context);
    Digits *digits = scratch_digits(trial->context);
    trial->broken =
        parse_digits(trial->context, trial->text, digits) == STATUS_OK && digits->count == 0;
    TRY(parse_pattern(trial->context, trial->text, pattern));
    if (pattern->digits.count < 1000)
        trial->broken |= parse_pattern(trial->context, pattern_text(pattern), again) != STATUS_OK ||
                         !same_text(pattern_text(pattern), pattern_text(again));
    return STATUS_OK;
}

static Status try_relation(Trial *trial) {
    Relations relations;
    Relations again;
    TRY(parse_relations(trial->context, trial->text, 2, &relations));
    const char *written = relation_text(relations.at, 2);
    trial->broken = parse_relations(trial->context, written, 2, &again) != STATUS_OK ||
                    !same_text(written, relation_text(again.at, 2));
    return STATUS_OK;
}

static Status try_command(Trial *trial) {
    Request request;
    Label label;
    trial->broken =
        parse_label(trial->context, trial->text, &label) == STATUS_OK && label.id == NO_ID;
    TRY(request_from_line(trial->context, trial->text, &request));
    trial->broken |=
        request.command && (request.count < request.command->needed ||
                            request.count - request.command->needed > request.command->optional);
    return STATUS_OK;
}

/* No control character of the file may reach a terminal, even if the lesson has faults. */
static void lay_out_slide(Trial *trial, const Lesson *lesson, const Slide *slide) {
    enum { MOST_TRIED = 20 };
    const Question question = {.text = "", .solution = ""};
    for (size_t click = 0; click <= MIN(slide_last_click(lesson, slide), (size_t)MOST_TRIED);
         click++) {
        const ScratchMark mark = scratch_mark();
        const char *text = beat_text(lesson, slide, slide_position(lesson, slide, click).beat,
                                     &question, &(Attempt){0});
        trial->broken |= strchr(text, '\033') || strchr(flowed(text, BOARD_COLUMNS), '\033');
        scratch_release(mark);
    }
}

static Status try_lesson(Trial *trial) {
    Lesson lesson = {.check_cue = request_check_cue};
    Status status = lesson_parse(trial->input, &lesson);
    for (size_t i = 0; status == STATUS_OK && i < lesson.cues.count; i++) {
        Request request;
        trial->broken |=
            request_from_line(trial->context, lesson_phrase(&lesson, lesson.cues.at[i].text),
                              &request) != STATUS_OK ||
            request.options[OPTION_OUTPUT] ||
            request.command->traits & (WRITES_FILE | NOT_IN_LESSON);
    }
    for (size_t i = 0; status == STATUS_OK && i < lesson.slides.count; i++)
        lay_out_slide(trial, &lesson, &lesson.slides.at[i]);
    if (status == STATUS_OK && lesson.faults.count > 0) {
        const char *faults = lesson_faults(&lesson);
        status = FAIL(trial->context, STATUS_INVALID, "%s", next_line(&faults));
    }
    lesson_free(trial->context, &lesson);
    return status;
}

static Status read_homework(Context *context, const char *text, Homework *homework) {
    return homework_parse(input_of_bytes(context, "homework", text, strlen(text)), homework);
}

/* What is written must be read back the same. Reading refuses an unsafe id, and one that two have.
 */
static bool is_kept_whole(Context *context, const Homework *homework) {
    const char *text = homework_text(homework);
    Homework *again = homework_new();
    return read_homework(context, text, again) == STATUS_OK &&
           same_text(homework_text(again), text);
}

static const char SMALL_HOMEWORK[] =
    "abelia-homework 1\ncode\thw-1\nword\t01/02/0\nmethod\tauto\nsecret\ts\nkinds\tcuts\ncount\t2\n"
    "student\ta\t1\tA B\tdigits 10\tdec 0102/1020\nstudent\tb\t\tC\tparikh 01\tvect 01/10\nend\n";

static Status try_roster(Trial *trial) {
    Homework *homework = homework_new();
    Roster roster;
    TRY(read_homework(trial->context, SMALL_HOMEWORK, homework));
    TRY(roster_parse(trial->input, &roster));
    for (size_t i = 0; i < roster.count && homework->student_count < MOST_STUDENTS; i++)
        homework_enrol(homework, &roster.students[i])->questions = homework->students[0].questions;
    trial->broken = !is_kept_whole(trial->context, homework);
    return STATUS_OK;
}

/* No answer may go without points and without a flag. */
static Status try_replies(Trial *trial) {
    Homework *homework = homework_new();
    Replies *replies = NULL;
    Study *study = NULL;
    TRY(read_homework(trial->context, SMALL_HOMEWORK, homework));
    TRY(replies_new(trial->context, homework->question_count, &replies));
    TRY(handed_in_parse(trial->input, replies, &(bool){false}));
    TRY(homework_study(trial->context, homework, &study));
    Marking marking;
    TRY(marking_begin(trial->context, homework, replies, &marking));
    TRY(marking_judge(study, &marking));
    for (size_t i = 0; i < homework->student_count; i++) {
        const Result *result = &marking.results[i];
        trial->broken |= result_points(result, homework) == SIZE_MAX && result->flags.count == 0;
        trial->broken |= strchr(result->flags.at, '\033') != NULL;
    }
    return STATUS_OK;
}

static Status try_zip(Trial *trial) {
    FILE *file = fmemopen(substring(trial->text, trial->size), trial->size + 1, "r");
    Zip zip;
    const Status status = zip_read(trial->context, "input", file, &zip);
    fclose(file);
    for (size_t i = 0; status == STATUS_OK && i < zip.count; i++)
        trial->broken |= sender_of(zip.entries[i].path).count > 2;
    return status;
}

static Status try_typed(Trial *trial) {
    const char *text = NULL;
    TRY(typed_text(trial->input, &text));
    trial->input = input_of_bytes(trial->context, "input", text, strlen(text));
    return try_replies(trial);
}

/* It comes back as it was, and once filled in it is still a table with as many rows. */
static Status try_gradebook(Trial *trial) {
    Homework *homework = homework_new();
    Replies *replies = NULL;
    Study *study = NULL;
    Text bytes = text_new();
    Gradebook book;
    Gradebook filled;
    Marking marking;
    TRY(gradebook_parse(trial->input, NULL, &book));
    TRY(gradebook_bytes(&book, &bytes));
    trial->broken = bytes.count != trial->size || memcmp(bytes.at, trial->text, bytes.count) != 0;
    TRY(read_homework(trial->context, SMALL_HOMEWORK, homework));
    TRY(replies_new(trial->context, homework->question_count, &replies));
    TRY(homework_study(trial->context, homework, &study));
    TRY(marking_begin(trial->context, homework, replies, &marking));
    TRY(rulings_note(trial->context, &marking, "absent=wrong"));
    TRY(marking_judge(study, &marking));
    TRY(grading_fill(study, &marking, &book, &(Grading){0}));
    text_cut(&bytes, 0);
    TRY(gradebook_bytes(&book, &bytes));
    trial->broken |=
        gradebook_parse(input_of_bytes(trial->context, "filled", bytes.at, bytes.count), NULL,
                        &filled) != STATUS_OK ||
        filled.count != book.count;
    return STATUS_OK;
}

static Status try_homework(Trial *trial) {
    Homework *homework = homework_new();
    TRY(homework_parse(trial->input, homework));
    trial->broken = !is_kept_whole(trial->context, homework);
    return STATUS_OK;
}

/* A coding and a measure follow the rules, after the character 037. */
static Status try_word_file(Trial *trial) {
    Word *word = scratch_allocate(1, sizeof *word);
    WordChoice choice;
    TRY(word_file_parse(trial->input, NULL, &choice));
    trial->broken = parse_word(trial->context, choice_text(choice), word) != STATUS_OK ||
                    !same_text(word_spelled(word), choice_text(choice));
    return STATUS_OK;
}

static Status try_progress(Trial *trial) {
    Records *records = records_new();
    Records *again = records_new();
    TRY(records_parse(trial->input, records));
    const char *text = records_text(records);
    trial->broken = records_parse(input_of_bytes(trial->context, "again", text, strlen(text)),
                                  again) != STATUS_OK ||
                    !same_text(records_text(again), text);
    return STATUS_OK;
}

static bool is_judged_soundly(Context *context, const Question *question, const char *typed) {
    const Judgement judgement = question_judge(context, question, typed);
    return judgement.explanation &&
           (judgement.verdict == VERDICT_WRONG) == (judgement.hint != NULL) &&
           question_judge(context, question, question_key(question)).verdict == VERDICT_RIGHT;
}

/* A name, or a type and an author's answer; and on the next line what a student types. */
static Status try_question(Trial *trial) {
    const char *typed = trial->text;
    const char *name = next_line(&typed);
    const char *type = substring(name, strcspn(name, " "));
    Question question;
    Study *study = NULL;
    if (question_typed(trial->context, type, name + strlen(type), &question) == STATUS_OK)
        trial->broken = !is_judged_soundly(trial->context, &question, typed);
    TRY(parse_study(trial->context, strstr(name, "theta") ? "001/01" : DEFAULT_WORD, METHOD_AUTO,
                    false, &study));
    const Status status = question_named(study, name, &question);
    trial->broken |= status == STATUS_OK && !is_judged_soundly(trial->context, &question, typed);
    study_free(study);
    return status;
}

static Status take_term(void *owner, const mpz_t n, int64_t value) {
    ((Trial *)owner)->broken |= mpz_sgn(n) < 0 || value > INT32_MAX;
    return STATUS_OK;
}

static Status try_submission(Trial *trial) {
    Submission submission = submission_new(trial->input, 2, take_term, trial);
    TRY(submission_read(&submission));
    const Automaton *automaton = submission.file.automaton;
    trial->broken |=
        submission.is_automaton ? automaton_size(automaton) == 0 : submission.listing.terms == 0;
    for (size_t i = 0; i < automaton->next.count; i++)
        trial->broken |=
            automaton->next.at[i] != NO_ID && automaton->next.at[i] >= automaton_size(automaton);
    return STATUS_OK;
}

/* These begin the file, so that all of the input goes to one reader. */
static Status try_after(Trial *trial, const char *opening) {
    const char *text = fmt("%s%s", opening, trial->text);
    trial->input = input_of_bytes(trial->context, "input", text, strlen(text));
    return try_submission(trial);
}

static Status try_brackets(Trial *trial) { return try_after(trial, "["); }
static Status try_equations(Trial *trial) { return try_after(trial, "rho(1) = 3"); }
static Status try_rows(Trial *trial) { return try_after(trial, "n,1,2"); }
static Status try_oeis(Trial *trial) { return try_after(trial, "%I A000001\n"); }
static Status try_jflap(Trial *trial) { return try_after(trial, "<structure>"); }

static const struct {
    const char *name;
    Status (*run)(Trial *trial);
} TARGETS[] = {{"number", try_number},
               {"word", try_word},
               {"pattern", try_pattern},
               {"relation", try_relation},
               {"command", try_command},
               {"lesson", try_lesson},
               {"values", try_submission},
               {"automaton", try_submission},
               {"brackets", try_brackets},
               {"equations", try_equations},
               {"rows", try_rows},
               {"oeis", try_oeis},
               {"jflap", try_jflap},
               {"progress", try_progress},
               {"question", try_question},
               {"word-file", try_word_file},
               {"roster", try_roster},
               {"replies", try_replies},
               {"zip", try_zip},
               {"typed", try_typed},
               {"gradebook", try_gradebook},
               {"homework", try_homework}};

const char *fuzz_target_name(size_t index) {
    return index < COUNT_OF(TARGETS) ? TARGETS[index].name : NULL;
}

bool fuzz_holds(const char *target, const void *bytes, size_t size) {
    Context context = context_make((size_t)64 << 20);
    const ScratchMark mark = scratch_mark();
    Trial trial = {&context, size ? substring(bytes, size) : "", size,
                   input_of_bytes(&context, "input", bytes, size), true};
    for (size_t i = 0; i < COUNT_OF(TARGETS); i++) {
        if (!same_text(target, TARGETS[i].name))
            continue;
        trial.broken = false;
        if (TARGETS[i].run(&trial) == STATUS_OK)
            break;
        trial.broken |= !context.message[0];
        for (const char *at = context.message; *at; at++)
            trial.broken |= (unsigned char)*at < ' ';
    }
    scratch_release(mark);
    return !trial.broken && context.used == 0;
}
