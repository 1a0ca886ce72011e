#include "ui/web/showing.h"

#include "src/explain/word_names.h"
#include "src/formats/html.h"
#include "ui/app/address.h"
#include "ui/web/bridge.h"
#include "ui/web/cells.h"
#include "ui/web/controls.h"
#include "ui/web/editor.h"
#include "ui/web/words.h"

/* A keyboard of digits has no other sign, so those that an answer needs get buttons. NULL if it
 * needs letters. */
static const char *signs_beside_digits(const Explorer *explorer, PromptKind prompt) {
    static const char MINUS[] =
        "<button type=\"button\" value=\"-\" aria-label=\"minus\">−</button>";
    static const char COMMA[] =
        "<button type=\"button\" value=\",\" aria-label=\"comma\">,</button>";
    static const char NONE[] = "<button type=\"button\" value=\"none\">none</button>";
    const Study *study =
        explorer->practice.is_on ? explorer->practice.own.study : explorer->workspace.study;
    if (prompt != PROMPT_ANSWER)
        return prompt == PROMPT_DIGIT ? "" : NULL;
    switch (explorer_wants(explorer)) {
    case ANSWER_NUMBER:
    case ANSWER_STATE:
        return "";
    case ANSWER_DIGITS:
        return study->word.digit_count <= 10 ? "" : NULL;
    case ANSWER_INTEGER:
        return MINUS;
    case ANSWER_VECTOR:
        return fmt("%s%s", MINUS, COMMA);
    case ANSWER_CUTS:
        return fmt("%s%s", COMMA, NONE);
    default:
        return NULL;
    }
}

/* A question has its field also while the terminal would have closed the prompt; but an answer
 * with buttons needs none until it is typed. */
static PromptKind field_wanted(const Session *session) {
    const AnswerType type = explorer_wants(&session->explorer);
    const bool has_buttons = type == ANSWER_CHOICE || type == ANSWER_YES_OR_NO;
    if (FIELD_EDITOR.is_open() && (session->prompt != PROMPT_ANSWER || !FIELD_EDITOR.is_empty()))
        return session->prompt;
    return type == ANSWER_OPEN || has_buttons ? PROMPT_NONE : PROMPT_ANSWER;
}

static void put_field(const Session *session) {
    static const char *const LABELS[] = {"", "Command", "Search for", "Your answer", "Digit"};
    static const char *const DEEDS[] = {"", "Run", "Find", "Check", "Append"};
    const PromptKind prompt = field_wanted(session);
    const char *signs = signs_beside_digits(&session->explorer, prompt);
    const bool is_last_try = prompt == PROMPT_ANSWER && explorer_predicts(&session->explorer);
    bridge_put("label", is_last_try ? "Your answer (one try)" : LABELS[prompt]);
    bridge_put("deed", DEEDS[prompt]);
    bridge_put("keyboard", signs ? "numeric" : "text");
    bridge_put("signs", signs ? signs : "");
    bridge_put("line", editor_line());
    bridge_put("edition", fmt("%zu", editor_edition()));
    if (FIELD_EDITOR.is_open() && prompt != PROMPT_NONE)
        bridge_put("prompt", prompt == PROMPT_ANSWER ? "answer" : "other");
    bridge_put("emptyFieldKeys", keys_taken_in_field(session, true));
    bridge_put("fieldKeys", keys_taken_in_field(session, false));
}

static const char *picture_html(const Explorer *explorer, const Screen *screen, Device device) {
    enum { LONGEST_CODING = 60 };
    Context *context = scratch_allocate(1, sizeof *context); /* so that nothing stops it */
    *context = context_make(SIZE_MAX);
    if (screen->overlay.kind == OVERLAY_BOARD)
        return "";
    if (has_own_page(screen, explorer))
        return own_page_html(&explorer->workspace);
    const char *measure = measure_label(&explorer->workspace.study->word, LONGEST_CODING);
    return fmt("%s%s",
               *measure ? fmt("<p class=\"title\">%s</p>", html_styled(measure, false)) : "",
               (device.is_narrow ? panels_html : view_html)(context, screen->view, device.paper));
}

static const char *layout_of(const Screen *screen, const Explorer *explorer) {
    if (screen->overlay.kind == OVERLAY_BOARD)
        return "board";
    if (has_own_page(screen, explorer))
        return "page";
    return screen->overlay.kind == OVERLAY_NONE ? "view" : "slide";
}

void put_screen(const Session *session, const Screen *screen, Device device) {
    const Explorer *explorer = &session->explorer;
    const Workspace *workspace = &explorer->workspace;
    const bool is_on_page = has_own_page(screen, explorer);
    const bool is_board = screen->overlay.kind == OVERLAY_BOARD;
    const char *title = is_board ? screen->overlay.title : word_title(&workspace->study->word);
    const Footer footer = footer_html(explorer, screen, is_on_page);
    const Address address = address_of(explorer);
    bridge_put("inks", html_inks(device.paper));
    bridge_put("layout", layout_of(screen, explorer));
    bridge_put("title", unstyled(shown(title)));
    bridge_put("tabs", tabs_html(explorer));
    bridge_put("keys", keys_html(explorer));
    bridge_put("heading", heading_html(screen, explorer));
    bridge_put("picture", picture_html(explorer, screen, device));
    bridge_put("words", words_html(screen, explorer));
    bridge_put("steps", footer.steps);
    bridge_put("tools", footer.tools);
    bridge_put("address", address.whole);
    bridge_put("stop", address.stop);
    bridge_put("takenKeys", keys_taken(explorer, is_on_page && !FIELD_EDITOR.is_open() &&
                                                     !own_page_has_links(workspace)));
    if (workspace->tempo != TEMPO_STILL)
        bridge_put("moving", "yes");
    put_field(session);
}
