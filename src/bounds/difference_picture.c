#include "src/bounds/difference_picture.h"

#include <stdlib.h>

#include "src/bounds/cage.h"
#include "src/explain/notation.h"
#include "src/explain/word_names.h"

enum { NARROW = 47 };

#define TAKEN STRONG "■" PLAIN
#define ADDED FRESH "+" PLAIN
#define WAITING "○"
#define DONE "●"
#define DROPPED WARNING "×" PLAIN

static bool is_flat(const DifferenceWorking *working) { return working->search->length == 2; }

/* Lines of text beside the plane, or alone for a word of more letters. */
static const char *beside(const DifferenceWorking *working, const Cage *plane, const char *lines) {
    if (!is_flat(working))
        return lines;
    Text picture = text_new();
    const char *rows = cage_rows(plane);
    while (*rows) {
        const char *row = next_line(&rows);
        const char *line = *lines ? next_line(&lines) : "";
        text_add(&picture, "%s%s%s\n", row, *line ? "  " : "", line);
    }
    return picture.at;
}

/* The heights that follow, if every step pushes back as hard as it can. */
static const char *runaway_text(const RegisterSearch *search, double height, size_t steps) {
    const int back = height > 0 ? -MOST_SURPLUS : MOST_SURPLUS;
    Text text = text_new();
    for (size_t i = 0; i <= steps; i++) {
        text_add(&text, "%.1f → ", height);
        height = registers_growth(search) * height + back;
    }
    return fmt("%s…", text.at);
}

static Status lead_frame(Output *output, const DifferenceWorking *working) {
    const RegisterSearch *search = working->search;
    const Cage plane = cage_make(working, WALLS_OF_LEAD);
    Text weights = text_new();
    for (size_t letter = 1; letter < search->length; letter++)
        text_add(&weights, "%s %.3f × %ss", letter > 1 ? "\n     +" : " +", search->weights[letter],
                 letter_text(working->word, letter));
    const char *blank = is_flat(working) ? "\n" : "";
    const char *lines = fmt(
        STRONG "lead" PLAIN " = %ss%s\n%sA step: × %.3f,\nthen a push of up to %d.\n%s"
               "Even pushed back:\n%s\n%sSo keep d only if its\nlead is within ±%.1f.\n",
        letter_text(working->word, 0), weights.at, blank, registers_growth(search), MOST_SURPLUS,
        blank, runaway_text(search, search->followed, 2), blank, search->followed);
    return out_frame(
        output, beside(working, &plane, lines),
        "The difference d is window A less window B, and its lead says how far A is ahead. A "
        "large lead only grows, so the lengths can never be equal again.");
}

static Status surplus_frame(Output *output, const DifferenceWorking *working) {
    const RegisterSearch *search = working->search;
    const Cage plane = cage_make(working, WALLS_OF_SURPLUS);
    Text sizes = text_new();
    double size = 0;
    for (size_t i = 0; i < 3; i++) {
        size = fair_share(search) * size + surplus_push(search);
        text_add(&sizes, "%.1f → ", size);
    }
    const char *lines = fmt(STRONG "surplus" PLAIN " = %ss less\n  %.3f × the length\n"
                                   "A step: size × %.3f,\nthen up to %.2f more.\n\n"
                                   "Always pushed out:\n%s…\n\n"
                                   "So by itself it\nstays within ±%.1f.\n",
                            letter_text(working->word, 0), fair_share(search), fair_share(search),
                            surplus_push(search), sizes.at, surplus_limit(search));
    return out_frame(output, beside(working, &plane, lines),
                     fmt("The surplus is what d has beyond its fair share of %ss. At %.1f a step "
                         "takes off as much as a push can add, so it never gets that far.",
                         letter_text(working->word, 0), surplus_limit(search)));
}

/* As many as fit a row. */
static const char *queue_row(const DifferenceWorking *working, size_t first, size_t end) {
    Text row = text_new();
    text_put(&row, first == end ? "queue: " STRONG "empty" PLAIN : "queue:");
    for (size_t i = first; i < end; i++) {
        const char *item = vector_text(working->word, &working->states[i]);
        const char *rest = i + 1 < end ? fmt(" and %zu more", end - i - 1) : "";
        if (i > first && width_of(row.at) + 1 + width_of(item) + width_of(rest) > NARROW)
            return fmt("%s and %zu more\n", row.at, end - i);
        text_add(&row, " %s", item);
    }
    return fmt("%s\n", row.at);
}

static Status start_frame(Output *output, const DifferenceWorking *working) {
    const RegisterSearch *search = working->search;
    Cage plane = cage_make(working, BOTH_WALLS);
    const char *lines =
        "The rest of d, its surplus, shrinks at every\nstep, so it stays small by itself.\n\n"
        "Both limits leave room for only\nfinitely many d.\n\n";
    if (is_flat(working)) {
        lines = fmt("Both limits at once:\n\nlead within ±%.1f\nsurplus within ±%.1f\n\n"
                    "This " STRONG "cage" PLAIN " has just\n%zu places.\n",
                    search->followed, surplus_limit(search), plane.places);
        cage_mark(&plane, &working->states[0], WAITING);
    }
    return out_frame(output, fmt("%s%s", beside(working, &plane, lines), queue_row(working, 0, 1)),
                     "No d joins the queue twice, so the search must end. It starts with two empty "
                     "windows. As -d just swaps the windows, d and its mirror -d count as one.");
}

static Cage plane_after(const DifferenceWorking *working, size_t done, size_t found) {
    Cage plane = cage_make(working, BOTH_WALLS);
    for (size_t i = 0; i < found; i++)
        cage_mark_with_mirror(&plane, &working->states[i], i < done ? DONE : WAITING);
    return plane;
}

static const char *pushes_text(const Word *word, const DifferenceStep *step) {
    static const char *const FATES[] = {[FATE_NEW] = FRESH "new" PLAIN,
                                        [FATE_KNOWN] = "known",
                                        [FATE_MIRROR] = "mirror",
                                        [FATE_DROPPED] = WARNING "drop" PLAIN};
    Text rows = text_new();
    text_put(&rows, "push\tgives\tlead\n");
    for (const Push *push = step->pushes; push < step->pushes + PUSH_COUNT; push++)
        text_add(&rows, "%s\t%s\t%4.1f\t%s\n", push->by ? fmt(" %+d", push->by) : "  0",
                 vector_text(word, &push->next), push->height, FATES[push->fate]);
    return tabulated_by(rows.at, "", " ");
}

/* The one that came nearest to being kept, or NULL. */
static const Push *nearest_dropped(const DifferenceStep *step) {
    const Push *nearest = NULL;
    for (const Push *push = step->pushes; push < step->pushes + PUSH_COUNT; push++)
        if (push->fate == FATE_DROPPED && (!nearest || fabs(push->height) < fabs(nearest->height)))
            nearest = push;
    return nearest;
}

static const char *step_sentence(const DifferenceWorking *working, const DifferenceStep *step) {
    const size_t added = step->found - (step == working->steps ? 1 : step[-1].found);
    const Push *dropped = nearest_dropped(step);
    const char *news = added == 0   ? "Nothing is new, so the queue gets shorter."
                       : added == 1 ? "One new d joins the queue."
                                    : fmt("%zu new d join the queue.", added);
    if (dropped)
        return fmt("%s %s is dropped for good: even if always pushed back, its lead runs %s", news,
                   vector_text(working->word, &dropped->next),
                   runaway_text(working->search, dropped->height, 3));
    for (const Push *push = step->pushes; push < step->pushes + PUSH_COUNT; push++)
        if (push->fate == FATE_MIRROR)
            return fmt("%s %s is the mirror of a known d: the same with the windows swapped.", news,
                       vector_text(working->word, &push->next));
    return news;
}

static Status step_frame(Output *output, const DifferenceWorking *working, size_t index) {
    const Word *word = working->word;
    const DifferenceStep *step = &working->steps[index];
    Cage plane = plane_after(working, index + 1, step->found);
    for (const Push *push = step->pushes; push < step->pushes + PUSH_COUNT; push++)
        if (push->fate == FATE_NEW)
            cage_mark_with_mirror(&plane, &push->next, ADDED);
        else if (push->fate == FATE_DROPPED)
            cage_mark(&plane, &push->next, DROPPED);
    cage_mark(&plane, &working->states[index], TAKEN);
    const char *lines =
        fmt("take d = " STRONG "%s" PLAIN "\n   M d = %s\n\n%s",
            vector_text(word, &working->states[index]),
            vector_text(word, &step->pushes[MOST_SURPLUS].next), pushes_text(word, step));
    return out_frame(output,
                     fmt("%s%s%s", beside(working, &plane, lines),
                         is_flat(working) ? TAKEN " d  " ADDED " new  " WAITING " waits  " DONE
                                                  " done  " DROPPED " dropped\n"
                                          : "\n",
                         queue_row(working, index + 1, step->found)),
                     step_sentence(working, step));
}

static Status end_frame(Output *output, const DifferenceWorking *working) {
    const size_t count = working->state_count;
    Cage plane = plane_after(working, count, count);
    Text evens = text_new();
    int32_t balance = 0;
    for (const Parikh *state = working->states; state < working->states + count; state++) {
        if (!difference_is_even(state))
            continue;
        text_join(&evens, " ", vector_text(working->word, state));
        cage_mark_with_mirror(&plane, state, TAKEN);
        for (size_t letter = 0; letter < working->search->length; letter++)
            balance = MAX(balance, abs(state->of[letter]));
    }
    const char *lines =
        fmt("%zu d, and their mirrors.\n\n%sEqual lengths, where\nthe entries add up to 0:\n%s\n"
            "\nGreatest entry: " STRONG "%d" PLAIN "\n",
            count, is_flat(working) ? TAKEN " " : "", wrapped(evens.at, NARROW), balance);
    return out_frame(
        output, fmt("%s%s", beside(working, &plane, lines), queue_row(working, count, count)),
        fmt("The queue is empty, so the list has the d of any two windows of one length. The "
            "word%s is %d-balanced.",
            letters_remark(working->word, ", in the letters of its rewriting,", ", uncoded,"),
            balance));
}

static Status cut_frame(Output *output, const DifferenceWorking *working) {
    return out_frame(
        output,
        fmt("The pictures stop after %zu steps.\n%zu d are found, and %zu of them wait.\n",
            working->step_count, working->state_count, working->state_count - working->step_count),
        "This search ends too, but is too long to draw. The command balance runs all of it, "
        "and the word fibonacci shows a whole one.");
}

Status difference_frames(Output *output, const DifferenceWorking *working) {
    TRY(lead_frame(output, working));
    if (is_flat(working))
        TRY(surplus_frame(output, working));
    TRY(start_frame(output, working));
    for (size_t index = 0; index < working->step_count; index++)
        TRY(step_frame(output, working, index));
    return differences_are_complete(working) ? end_frame(output, working)
                                             : cut_frame(output, working);
}
