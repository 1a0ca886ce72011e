#include "ui/app/help.h"

#include "src/commands/commands.h"
#include "src/teach/lesson.h"
#include "ui/app/pages.h"

static const char SYMBOLS[] =
    "ρ(n)\thow many Parikh vectors (letter counts) the factors of length n have\n"
    "φ\tthe substitution; the word is its fixed point\n"
    "ψ3\ta relative Parikh vector: a factor's vector less that of the prefix\n"
    "ζ7\ta pair: a piece cut from the word above its shift by n\n"
    "θ7\ta triple, in the place of a pair: vector, leaving and entering letter\n"
    "Z(6)\tthe set of all pieces for n = 6\n"
    "Z5\tthe fifth set that the search finds, and a state. It is not Z(5)\n"
    "U75\ta weight too long to write out: the one with 75 places to its right\n"
    "q5\ta state of the reduced or the minimal automaton\n"
    "D0, D1\tthe pieces that a pair turns into when n gets one more digit\n"
    "D1[a]\tthe same for a triple, where the digit 1 stands for the letter a\n"
    "δ(4,1)\tthe state that follows state 4 on the digit 1\n"
    "τ(4)\tthe output of state 4, which is ρ(n) for every n that leads to it\n";

void open_help(Workspace *workspace) {
    Text keys = text_new();
    if (page_is_on_top(&workspace->place, &workspace->texts, "Help"))
        return;
    for (Action action = 0; action < ACTION_NONE; action++)
        text_add(&keys, "%s\t%s\n", binding_text(action), BINDINGS[action].help);
    const char *text =
        fmt("Space steps, ← goes back, Tab changes the view, L lists the lessons, q "
            "quits.\n\n" STRONG "Symbols" PLAIN "\n%s\n" STRONG "Keys" PLAIN "\n%s"
            "In a lesson the page keys run through a slide's steps, and then turn it.\n\n" STRONG
            "Commands" PLAIN " (Tab completes, and a bare number is walked)\n%s",
            tabulated(SYMBOLS, ""), tabulated(keys.at, ""), commands_listed(true));
    page_open(&workspace->place, &workspace->texts, &(PageDraft){.title = "Help", .text = text});
}

static const char *link_to_lesson(TextStore *texts, const char *name, Target *link) {
    link->kind = TARGET_LESSON;
    link->lesson = keep_text(texts, name);
    return fmt(LINK "%s" PLAIN, name);
}

void open_lessons(Workspace *workspace) {
    TextStore *texts = &workspace->texts;
    Target *links = scratch_allocate(SHIPPED_LESSON_COUNT + 1, sizeof *links);
    Text lines = text_new();
    size_t count = 0;
    if (page_is_on_top(&workspace->place, texts, "Lessons"))
        return;
    for (; count < SHIPPED_LESSON_COUNT; count++) {
        const char *title = NULL;
        shipped_lesson_title(&texts->context, count, &title);
        text_add(&lines, "%zu\t%s\t%s\n", count + 1,
                 link_to_lesson(texts, SHIPPED_LESSONS[count].name, &links[count]), title);
    }
    if (workspace->in_lesson)
        text_add(&lines, "\t%s\tEnd the lesson that is being given\n",
                 link_to_lesson(texts, LESSON_OFF, &links[count++]));
    const char *text =
        fmt("\n%s\n Each takes about twenty minutes. PageDown and PageUp, or a clicker, give\n"
            " it. You can leave its script to explore at any time, and they bring you back.\n\n"
            " :lesson FILE gives a lesson of your own: see man abelia-lesson.\n",
            tabulated(lines.at, " "));
    page_open(&workspace->place, texts,
              &(PageDraft){.title = "Lessons", .text = text, .links = links, .link_count = count});
}
