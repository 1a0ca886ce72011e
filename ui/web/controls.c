#include "ui/web/controls.h"

#include "src/explain/notation.h"
#include "src/formats/html.h"

const char *button_html(const char *message, const char *label, const char *attributes) {
    return fmt("<button type=\"button\" data-send=\"%s\"%s%s>%s</button>", xml_attribute(message),
               *attributes ? " " : "", attributes, label);
}

const char *tabs_html(const Explorer *explorer) {
    Text html = text_new();
    for (size_t view = 0; view < VIEW_COUNT; view++)
        text_put(&html, button_html(fmt("view %zu", view), VIEWS[view]->name,
                                    view == explorer->workspace.place.view ? "aria-current=\"page\""
                                                                           : ""));
    return html.at;
}

static const char *key_button(Key key, const char *label, const char *attributes) {
    const char *name = key_sign(key);
    return button_html(
        fmt("press %s", name_of_key(key)),
        fmt("%s <kbd aria-hidden=\"true\">%s</kbd>", html_styled(label, false), xml_text(name)),
        attributes);
}

static const char *digit_buttons(const Explorer *explorer) {
    Text html = text_new();
    for (size_t digit = 0; digit < explorer->workspace.study->word.digit_count; digit++)
        text_put(&html, button_html(fmt("digit %zu", digit), fmt("%zu", digit),
                                    fmt("aria-label=\"Append the digit %zu\"", digit)));
    return html.at;
}

/* These have buttons of their own, or no use in a page. */
static bool is_seen_to(Action action) {
    return action == ACTION_NEXT_VIEW || action == ACTION_PREVIOUS_VIEW ||
           action == ACTION_LESSONS || action == ACTION_PROMPT || action == ACTION_HELP ||
           action == ACTION_DIGIT || action == ACTION_LARGE_DIGIT;
}

const char *practice_button(const char *kind) {
    return button_html(fmt("run practice %s", kind), xml_text(fmt("Practise %s", kind)), "");
}

const char *keys_html(const Explorer *explorer) {
    Text html = text_new();
    for (size_t kind = 0; explorer->practice.is_on && kind < PRACTICE_KIND_COUNT; kind++)
        text_put(&html, practice_button(practice_kind(kind)->name));
    text_put(&html, button_html("begin walk ", "Walk a number…", ""));
    text_put(&html, button_html("begin word ", "Turn to another word…", ""));
    if (place_view(&explorer->workspace.place)->ask)
        text_put(&html, button_html("run predict", "Predict each step", ""));
    for (Action action = 0; action < ACTION_NONE; action++)
        if (!is_seen_to(action) && action != ACTION_QUIT)
            text_put(&html,
                     key_button(BINDINGS[action].keys[0], capitalised(BINDINGS[action].help), ""));
    if (place_view(&explorer->workspace.place)->takes_digits)
        text_add(&html, "<p>Append a digit: %s</p>", digit_buttons(explorer));
    return html.at;
}

static bool is_scrolling(Action action) {
    return action <= ACTION_FINISH || action == ACTION_UP || action == ACTION_DOWN ||
           action == ACTION_SCROLL_LEFT || action == ACTION_SCROLL_RIGHT;
}

typedef struct {
    const Explorer *explorer;
    bool scrolls_itself, is_asking;
    const char *back, *next;
    Text tools;
} FooterDraft;

/* One of several keys is told from the others by its sign. */
static void add_tools(FooterDraft *draft, Hint hint) {
    const bool has_several = hint_key(hint.keys, 1) != PRESSED_NOTHING;
    Key key = PRESSED_NOTHING;
    for (size_t i = 0; (key = hint_key(hint.keys, i)); i++) {
        const char *sign = key_sign(key);
        if (has_several && key != PRESSED_ENTER)
            text_put(&draft->tools,
                     button_html(
                         fmt("press %s", name_of_key(key)),
                         xml_text(fmt("%s %s", sign,
                                      hint.keys == KEYS_SELECT_AND_OPEN ? "select" : hint.label)),
                         ""));
        else
            text_put(&draft->tools, key_button(key, capitalised(hint.label), ""));
    }
}

static void add_hint(FooterDraft *draft, Hint hint, bool may_lead_on) {
    const Key key = hint_key(hint.keys, 0);
    const Action action = hint_key(hint.keys, 1) ? ACTION_NONE : action_of(key);
    if (hint.keys == KEYS_DIGITS)
        text_add(&draft->tools, "<span>%s</span>%s", xml_text(capitalised(hint.label)),
                 digit_buttons(draft->explorer));
    if ((is_seen_to(action) && action != ACTION_LESSONS) || hint.keys == KEYS_SLIDES ||
        (action == ACTION_OPEN && draft->is_asking) ||
        (draft->scrolls_itself && is_scrolling(action_of(key))))
        return;
    if (!draft->next && (action == ACTION_STEP ||
                         (may_lead_on && (action == ACTION_OPEN || action == ACTION_LESSONS))))
        draft->next = key_button(key, capitalised(hint.label),
                                 draft->is_asking ? "class=\"next\"" : "class=\"next chief\"");
    else if (!draft->back && (action == ACTION_BACK || action == ACTION_QUIT))
        draft->back = key_button(key, capitalised(hint.label), "class=\"back\"");
    else
        add_tools(draft, hint);
}

/* A board scrolls as a page does, so its own hints are of no use. */
Footer footer_html(const Explorer *explorer, const Screen *screen, bool is_on_page) {
    const Overlay *overlay = &screen->overlay;
    FooterDraft draft = {explorer, false, explorer_wants(explorer) != ANSWER_OPEN,
                         .tools = text_new()};
    for (size_t i = 0; i < overlay->hints.count && !is_on_page; i++)
        add_hint(&draft, overlay->hints.at[i], true);
    draft.scrolls_itself = is_on_page;
    for (size_t i = 0; i < screen->hints.count && overlay->kind != OVERLAY_BOARD; i++)
        add_hint(&draft, screen->hints.at[i], false);
    if (!draft.back && draft.next && overlay->kind == OVERLAY_NONE && !draft.is_asking)
        draft.back = key_button(PRESSED_BACKSPACE, "Back", "class=\"back\"");
    return (Footer){fmt("%s%s", draft.back ? draft.back : "", draft.next ? draft.next : ""),
                    draft.tools.at};
}

/* Tab leaves the last view for the page's buttons, so that it traps nobody. */
static bool is_taken(const Explorer *explorer, Action action, bool scrolls_itself) {
    const size_t view = explorer->workspace.place.view;
    if (action == ACTION_NEXT_VIEW || action == ACTION_PREVIOUS_VIEW)
        return explorer_wants(explorer) == ANSWER_OPEN && !has_page(&explorer->workspace) &&
               view != (action == ACTION_NEXT_VIEW ? VIEW_COUNT - 1 : 0);
    return !scrolls_itself || !is_scrolling(action);
}

const char *keys_taken(const Explorer *explorer, bool scrolls_itself) {
    Text names = text_new();
    for (Action action = 0; action < ACTION_NONE; action++)
        for (size_t i = 0; i < COUNT_OF(BINDINGS[action].keys); i++) {
            const Key key = BINDINGS[action].keys[i];
            if (key && (key == PRESSED_BACKSPACE || is_taken(explorer, action, scrolls_itself)))
                text_join(&names, "\n", name_of_key(key));
        }
    return names.at;
}

static bool leaves_field(const Session *session, Key key, bool line_is_empty) {
    const Action action = action_of(key);
    if (action == ACTION_CANCEL)
        return true;
    if (session->prompt == PROMPT_COMMAND)
        return key == PRESSED_UP || key == PRESSED_DOWN || (key == PRESSED_TAB && !line_is_empty);
    return session->prompt == PROMPT_ANSWER && action != ACTION_NEXT_VIEW &&
           explorer_answer_key(&session->explorer, key, line_is_empty) != ANSWER_KEY_TYPES;
}

const char *keys_taken_in_field(const Session *session, bool line_is_empty) {
    Text names = text_new();
    for (Action action = 0; action < ACTION_NONE; action++)
        for (size_t i = 0; i < COUNT_OF(BINDINGS[action].keys); i++) {
            const Key key = BINDINGS[action].keys[i];
            if (key && leaves_field(session, key, line_is_empty))
                text_join(&names, "\n", name_of_key(key));
        }
    return names.at;
}
