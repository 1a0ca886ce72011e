/* The help page and the list of lessons. */
#include "ui/app/lesson_player.h"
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

static bool is_open(const Explorer *explorer, const char *title) {
    const Place *place = &explorer->place;
    return place->page_count > 0 &&
           same_text(kept_text(explorer, place->pages[place->page_count - 1].title), title);
}

void open_help(Explorer *explorer) {
    Text keys = text_new();
    if (is_open(explorer, "Help"))
        return;
    for (Action action = 0; action < ACTION_NONE; action++)
        text_add(&keys, "%s\t%s\n", binding_text(action), BINDINGS[action].help);
    page_open(
        explorer, "Help",
        fmt("Space steps, ← goes back, Tab changes the view, L lists the lessons, q "
            "quits.\n\n" STRONG "Symbols" PLAIN "\n%s\n" STRONG "Keys" PLAIN "\n%s"
            "In a lesson the page keys run through a slide's steps, and then turn it.\n\n" STRONG
            "Commands" PLAIN " (Tab completes, and a bare number is walked)\n%s",
            tabulated(SYMBOLS, ""), tabulated(keys.at, ""), commands_listed(true)));
}

void open_lessons(Explorer *explorer) {
    Text lines = text_new();
    if (is_open(explorer, "Lessons"))
        return;
    for (size_t i = 0; i < SHIPPED_LESSON_COUNT; i++) {
        const char *title = NULL;
        shipped_lesson_title(&explorer->own, i, &title);
        text_add(&lines, "%zu\t%s\t%s\n", i + 1, linked(SHIPPED_LESSONS[i].name), title);
    }
    if (lesson_is_on(explorer))
        text_add(&lines, "\t%s\tEnd the lesson that is being given\n", linked(COURSE_OFF));
    page_open(
        explorer, "Lessons",
        fmt("\n%s\n Each takes about twenty minutes. PageDown and PageUp, or a clicker, give\n"
            " it. You can leave its script to explore at any time, and they bring you back.\n\n"
            " :lesson FILE gives a lesson of your own: see man abelia-lesson.\n",
            tabulated(lines.at, " ")));
}
