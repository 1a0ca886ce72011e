#include "ui/web/words.h"

#include <string.h>

#include "src/formats/html.h"
#include "src/teach/lessons/markup.h"
#include "src/teach/lessons/prose_html.h"
#include "src/teach/practice/syllabus.h"
#include "ui/app/pages.h"
#include "ui/web/controls.h"

bool has_own_page(const Screen *screen, const Explorer *explorer) {
    return has_page(&explorer->workspace) && screen->overlay.kind != OVERLAY_BOARD &&
           !screen->overlay.is_followed && !page_has_frames(&explorer->workspace.place);
}

static const Page *top_page(const Workspace *workspace) {
    return &workspace->place.pages[workspace->place.page_count - 1];
}

bool own_page_has_links(const Workspace *workspace) {
    return strchr(kept_text(&workspace->texts, top_page(workspace)->text), *LINK);
}

typedef struct {
    const Page *page;
    size_t link; /* the next one */
    Text html;
} PageWriter;

static const char *link_html(PageWriter *writer, const char *label) {
    const size_t link = writer->link++;
    return button_html(fmt("pick %zu", link), label,
                       link == writer->page->selected_link ? "aria-current=\"true\"" : "");
}

static void add_fixed_line(PageWriter *writer, const char *line) {
    text_add(&writer->html, "<div>%s", *line ? html_styled(take_up_to(&line, LINK), true) : " ");
    while (skip_prefix(&line, LINK)) {
        text_put(&writer->html,
                 link_html(writer, html_styled(take_up_to(&line, PLAIN LINK), true)));
        text_put(&writer->html, html_styled(take_up_to(&line, LINK), true));
    }
    text_put(&writer->html, "</div>");
}

/* Its cells stand side by side where there is room. With a link, all of it can be pressed. */
static void add_flowing_line(PageWriter *writer, const char *line) {
    Text cells = text_new();
    const bool is_row = strchr(line, '\t');
    const bool has_link = strchr(line, *LINK);
    for (; *line; skip_prefix(&line, "\t"))
        text_add(&cells, "<span>%s</span> ", html_styled(trimmed(take_up_to(&line, "\t")), false));
    if (has_link)
        text_put(&writer->html, link_html(writer, cells.at));
    else if (cells.count > 0)
        text_add(&writer->html, "<p%s>%s</p>", is_row ? " class=\"row\"" : "", cells.at);
}

const char *own_page_html(const Workspace *workspace) {
    PageWriter writer = {top_page(workspace), 0, text_new()};
    const char *text = kept_text(&workspace->texts, writer.page->text);
    text_add(&writer.html, "<div class=\"%s\">", writer.page->flows ? "flowing" : "fixed");
    while (*text) {
        const ScratchMark mark = scratch_mark();
        (writer.page->flows ? add_flowing_line : add_fixed_line)(&writer, next_line(&text));
        scratch_release(mark);
    }
    text_put(&writer.html, "</div>");
    return writer.html.at;
}

const char *heading_html(const Screen *screen, const Explorer *explorer) {
    const Workspace *workspace = &explorer->workspace;
    const Overlay *overlay = &screen->overlay;
    if (has_own_page(screen, explorer))
        return html_styled(
            without_section(kept_text(&workspace->texts, top_page(workspace)->title)), false);
    if (overlay->kind == OVERLAY_NONE)
        return "";
    return fmt("<span>%s</span> <small>%s</small>", html_styled(overlay->heading, false),
               html_styled(trimmed(overlay->corner), false));
}

static const char *answer_button(const char *answer, const char *label) {
    return button_html(fmt("answer %s", answer), label, "");
}

static void add_slide_text(Text *html, const char *text, bool has_choices) {
    while (*text) {
        Text prose = text_new();
        Text choices = text_new();
        while (*text && !(has_choices && choice_letter(text)))
            text_add(&prose, "%s\n", next_line(&text));
        for (char letter = 0; (letter = choice_letter(text));)
            text_put(&choices, answer_button(fmt("%c", letter),
                                             html_styled(trimmed(next_line(&text)), false)));
        text_put(html, prose_html(prose.at));
        if (choices.count > 0)
            text_add(html, "<div class=\"choices\">%s</div>", choices.at);
    }
}

static void add_practice_buttons(Text *html, KindSet kinds) {
    Text buttons = text_new();
    for (size_t kind = 0; kind < PRACTICE_KIND_COUNT; kind++)
        if (has_kind(kinds, kind))
            text_put(&buttons, practice_button(practice_kind(kind)->name));
    if (kinds)
        text_add(html, "<div class=\"offers\">%s</div>", buttons.at);
}

const char *words_html(const Screen *screen, const Explorer *explorer) {
    const AnswerType wanted = explorer_wants(explorer);
    const bool is_notice = explorer->workspace.notice[0] != '\0';
    const bool is_on_page = has_own_page(screen, explorer);
    const char *sentence = is_on_page && !is_notice ? "" : prose_html(screen->sentence);
    const bool is_board = screen->overlay.kind == OVERLAY_BOARD;
    Text html = text_new();
    if (is_board && screen->overlay.subtitle)
        text_put(&html, prose_html(screen->overlay.subtitle));
    if (*sentence && !is_board)
        text_add(&html, "<div class=\"%s\">%s</div>",
                 screen->overlay.kind == OVERLAY_NONE || is_notice ? "sentence" : "sentence aside",
                 sentence);
    if (screen->overlay.kind != OVERLAY_NONE && !is_on_page) {
        add_slide_text(&html, screen->overlay.text, wanted == ANSWER_CHOICE);
        add_practice_buttons(&html, kinds_recommended(screen->overlay.text));
    }
    if (wanted == ANSWER_YES_OR_NO)
        text_add(&html, "<div class=\"choices\">%s%s</div>", answer_button("yes", "Yes"),
                 answer_button("no", "No"));
    text_put(&html, is_board ? sentence : "");
    return html.at;
}
