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
