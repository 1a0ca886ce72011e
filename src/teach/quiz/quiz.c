#include "src/teach/quiz/quiz.h"

#include <inttypes.h>
#include <string.h>

#include "src/formats/html.h"
#include "src/teach/handout/figures.h"
#include "src/teach/homework/digest.h"
#include "src/teach/lessons/prose_html.h"
#include "src/teach/lessons/slide_text.h"
#include "src/teach/questions/named.h"
#include "src/teach/sheet.h"

/* By its content, so that no later import replaces a question with another one. */
static const char *id_of(const char *content) { return fmt("i%016" PRIx64, digest_of(content)); }

static Status add_item(Bank *bank, const Posing *posing, const char *name, size_t points,
                       Text *items) {
    BankItem item;
    TRY(item_make(posing, &bank->dice, &item));
    item.name = name;
    item.points = points;
    item.id = id_of(
        fmt("%s %s %zu %" PRIu64 " %s", bank->title, name, points, bank->dice, item.question));
    return bank->writer->item(bank->context, &item, items);
}

static void add_group(Bank *bank, BankGroup group, const char *items) {
    const ScratchMark mark = scratch_mark();
    group.id = id_of(fmt("%s %s %" PRIu64, bank->title, group.name, bank->dice));
    bank->writer->group(bank->title, &group, items, &bank->groups);
    scratch_release(mark);
}

/* A student may meet any variant first, so each says which word it is about. */
static const char *word_html(const Study *study) {
    Output page = output_to_page(study->context, FORMAT_TEXT);
    sheet_write_word(&page, &study->word);
    return prose_html(trimmed(replaced(page.buffer.at, "\n", " ")));
}

Status bank_add_kind(Bank *bank, Study *study, size_t kind, const Pool *pool, size_t points,
                     size_t variants) {
    const char *name = practice_kind(kind)->name;
    const char *opening = word_html(study);
    const char *const *names = pool_shuffled(pool, &bank->dice);
    Interner *shown = scratch_interner(bank->context);
    Text items = text_new();
    size_t count = 0;
    for (; *names && count < variants; names++) {
        const ScratchMark mark = scratch_mark();
        const size_t known = interner_count(shown);
        Question question;
        Id id = 0;
        TRY(question_named(study, *names, &question));
        const char *look = fmt("%s%s", question.text, question.given ? question.given : "");
        TRY(interner_add(bank->context, shown, look, strlen(look), &id));
        const Posing posing = {bank->context, &question, .opening = opening};
        const Status status =
            id < known ? STATUS_UNFIT
                       : add_item(bank, &posing, fmt("%s %03zu", name, count + 1), points, &items);
        if (status != STATUS_UNFIT)
            TRY(status);
        count += status == STATUS_OK;
        scratch_release(mark);
    }
    if (count == 0)
        return FAIL(bank->context, STATUS_INVALID,
                    "no exercise of the kind %s can be marked by a course system for this word: "
                    "leave it out of --kinds",
                    name);
    if (count < variants)
        text_join(&bank->short_kinds, ", ", fmt("%s %zu", name, count));
    add_group(bank, (BankGroup){.name = name, .points = points, .drawn = 1}, items.at);
    return STATUS_OK;
}

/* Marked cells are bold, since a course system has none of the program's colours. */
static const char *screen_html(const Still *still) {
    const Box box = still_cropped(still);
    Text html = text_new();
    for (int y = 0; y < box.height; y++) {
        Text row = text_new();
        for (int x = 0; x < box.width; x++) {
            const GridCell *cell = box_cell(box, x, y);
            const bool is_marked = cell->style == STYLE_PICKED || cell->style == STYLE_FRESH;
            Text letter = text_new();
            text_put_cell(&letter, cell);
            text_add(&row, is_marked ? "<b><u>%s</u></b>" : "%s", xml_text(letter.at));
        }
        while (row.count > 0 && row.at[row.count - 1] == ' ')
            text_cut(&row, row.count - 1);
        text_add(&html, "\n%s", replaced(row.at, "</u></b><b><u>", ""));
    }
    return fmt("<p>%s, with φ: %s.</p>\n<pre "
               "style=\"overflow-x:auto;white-space:pre;line-height:1.2\">%s</pre>\n",
               xml_text(still->word), xml_text(still->rules), html.at);
}

static Status add_own(Bank *bank, const Performance *performance, size_t slide, size_t beat,
                      Text *items) {
    const Lesson *lesson = performance->lesson;
    const Slide *own = &lesson->slides.at[slide];
    const size_t ask = lesson->beats.at[beat].ask;
    const char *title = lesson_phrase(lesson, own->title);
    Still still = {0};
    Question question;
    if (!own->is_board)
        TRY(performance->draw(performance->player, slide, (LessonPosition){beat, 0}, &still));
    TRY(performance->pose(performance->player, beat, &question));
    const Posing posing = {bank->context, &question,
                           fmt("%s%s%s", *title ? prose_html(fmt(STRONG "%s", title)) : "",
                               own->is_board ? "" : screen_html(&still),
                               prose_html(beat_printed(lesson, own, beat))),
                           lesson, &lesson->asks.at[ask]};
    return add_item(bank, &posing, fmt("question %03zu", ask + 1), 1, items);
}

Status bank_add_lesson(Bank *bank, const Performance *performance) {
    const Lesson *lesson = performance->lesson;
    Text items = text_new();
    size_t count = 0;
    for (size_t slide = 0, index = 0; index < lesson->beats.count; index++) {
        const Beat *beat = &lesson->beats.at[index];
        slide +=
            slide + 1 < lesson->slides.count && lesson->slides.at[slide + 1].beats.first == index;
        if (beat->role != BEAT_ASKS || lesson->asks.at[beat->ask].kind == ASK_OPEN)
            continue;
        const ScratchMark mark = scratch_mark();
        const Status status = add_own(bank, performance, slide, index, &items);
        if (status == STATUS_UNFIT)
            text_join(&bank->remarks, "\n",
                      fmt("The question of line %zu is left out: %s.",
                          lesson->asks.at[beat->ask].line, bank->context->message));
        else
            TRY(status);
        count += status == STATUS_OK;
        scratch_release(mark);
    }
    if (count > 0)
        add_group(bank, (BankGroup){.name = "the lesson's questions", .points = 1, .drawn = count},
                  items.at);
    return STATUS_OK;
}

Status bank_write(const Bank *bank, Output *output) {
    if (bank->groups.count == 0)
        return FAIL(bank->context, STATUS_INVALID,
                    "the lesson has no question that is judged, and teaches no kind: add --kinds");
    return bank->writer->write(output, id_of(fmt("%s %" PRIu64, bank->title, bank->dice)),
                               bank->title, bank->groups.at);
}
