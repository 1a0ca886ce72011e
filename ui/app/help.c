#include "ui/app/help.h"

#include "src/commands/commands.h"
#include "src/explain/glossary.h"
#include "ui/app/pages.h"

void open_help(Workspace *workspace) {
    Text keys = text_new();
    if (page_is_on_top(&workspace->place, &workspace->texts, HELP_TITLE))
        return;
    for (Action action = 0; action < ACTION_NONE; action++)
        text_add(&keys, "%s\t%s\n", binding_text(action), BINDINGS[action].help);
    const char *text =
        fmt("Space steps, ← goes back, Tab changes the view, L lists the lessons, q "
            "quits.\n\n" STRONG "Symbols" PLAIN "\n%s\n" STRONG "Keys" PLAIN "\n%s"
            "In a lesson the page keys run through a slide's steps, and then turn it.\n\n" STRONG
            "Commands" PLAIN " (Tab completes, and a bare number is walked)\n%s\n" STRONG
            "Glossary" PLAIN " (:help TERM looks one up)\n%s",
            glossary_symbols(), keys.at, commands_listed(true), glossary_terms());
    page_open(&workspace->place, &workspace->texts,
              &(PageDraft){.title = HELP_TITLE, .text = text, .flows = true});
}

/* The table of keys says what these do in general, and a hint what they do here. */
static bool has_many_uses(Action action) {
    return action == ACTION_STEP || action == ACTION_BACK || action == ACTION_ROUND ||
           action == ACTION_OPEN || action == ACTION_VARIANT || action == ACTION_CANCEL ||
           action == ACTION_QUIT;
}

static void add_keys(Text *rows, const Hints *hints, size_t digit_count, bool *is_listed) {
    for (const Hint *hint = hints->at; hint < hints->at + hints->count; hint++) {
        const Action action =
            hint_key(hint->keys, 1) ? ACTION_NONE : action_of(hint_key(hint->keys, 0));
        if (hint->keys == KEYS_NONE || hint->keys == KEYS_HELP || is_listed[hint->keys])
            continue;
        is_listed[hint->keys] = true;
        text_add(rows, "  " STRONG "%s" PLAIN "\t%s\n", hint_keys_text(hint->keys, digit_count),
                 action == ACTION_NONE || has_many_uses(action) ? hint->label
                                                                : BINDINGS[action].help);
    }
}

void open_keys(Workspace *workspace, const Screen *screen) {
    static const char TITLE[] = "The keys here";
    static const Hint EVERYWHERE[] = {
        {KEYS_NEXT_VIEW, ""}, {KEYS_LESSONS, ""}, {KEYS_PROMPT, ""}, {0}};
    const size_t digit_count = workspace->study->word.digit_count;
    const Hints everywhere = hints_of(EVERYWHERE);
    bool is_listed[KEY_OF + ACTION_NONE] = {false};
    Text rows = text_new();
    if (page_is_on_top(&workspace->place, &workspace->texts, HELP_TITLE))
        return;
    if (page_is_on_top(&workspace->place, &workspace->texts, TITLE)) {
        workspace->place.page_count--;
        open_help(workspace);
        return;
    }
    add_keys(&rows, &screen->hints, digit_count, is_listed);
    add_keys(&rows, &screen->overlay.hints, digit_count, is_listed);
    add_keys(&rows, &everywhere, digit_count, is_listed);
    text_put(&rows, "  " STRONG "?" PLAIN "\tonce more: all keys, symbols, commands and terms\n");
    page_open(&workspace->place, &workspace->texts,
              &(PageDraft){.title = TITLE, .text = rows.at, .flows = true});
}

void look_up_term(Workspace *workspace, const char *typed) {
    const char *entries = glossary_look_up(typed);
    const char *similar = glossary_closest(typed);
    if (entries) {
        page_open(&workspace->place, &workspace->texts,
                  &(PageDraft){.title = fmt("Glossary: %s", printable(typed)),
                               .text = entries,
                               .flows = true});
        return;
    }
    open_help(workspace);
    workspace_notify(workspace,
                     fmt("The glossary at the end of this page has no %s.%s", quoted(typed),
                         similar ? fmt(" Did you mean %s?", similar) : ""));
}
