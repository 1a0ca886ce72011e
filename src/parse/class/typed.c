#include "src/parse/class/typed.h"

#include <libxml/HTMLparser.h>
#include <string.h>

#include "src/parse/class/zip.h"

/* libxml2 drops what lies much deeper. */
enum { DEEPEST = 200 };

typedef struct {
    Text text;
    const char *title;
    bool is_too_deep;
} TypedPage;

static const char *taken(xmlChar *own) {
    const char *text = fmt("%s", own ? (const char *)own : "");
    xmlFree(own);
    return text;
}

/* What stands before and after the element's text. */
static const char *sign_of(const xmlNode *element) {
    const char *name = (const char *)element->name;
    if (is_listed("|s|del|strike|", name) ||
        strstr(taken(xmlGetProp(element, (const xmlChar *)"style")), "line-through"))
        return "~";
    if (is_listed("|img|svg|math|video|audio|iframe|object|", name))
        return "▯";
    if (is_listed("|p|div|br|hr|pre|li|tr|blockquote|h1|h2|h3|h4|h5|h6|", name))
        return "\n";
    if (is_listed("|td|th|", name))
        return " ";
    return same_text(name, "sup") ? "^" : "";
}

/* Canvas repeats the title as a heading, above the student's text. */
static bool is_passed_over(TypedPage *page, const xmlNode *element) {
    const char *name = (const char *)element->name;
    if (same_text(name, "title"))
        page->title = taken(xmlNodeGetContent(element));
    return is_listed("|title|style|script|", name) ||
           (page->title && same_text(name, "h1") &&
            same_text(taken(xmlNodeGetContent(element)), page->title));
}

/* Within a paragraph a line end is a blank. Elsewhere the editor may have been one for plain text.
 */
static void add_nodes(TypedPage *page, const xmlNode *node, size_t depth, bool is_in_paragraph) {
    page->is_too_deep |= depth == DEEPEST;
    for (; node && !page->is_too_deep; node = node->next) {
        const char *content = (const char *)node->content;
        if (node->type == XML_TEXT_NODE && content)
            text_put(&page->text,
                     is_in_paragraph ? replaced(replaced(content, "\r", " "), "\n", " ") : content);
        if (node->type != XML_ELEMENT_NODE || is_passed_over(page, node))
            continue;
        const ScratchMark mark = scratch_mark();
        const char *sign = sign_of(node);
        scratch_release(mark);
        text_put(&page->text, sign);
        add_nodes(page, node->children, depth + 1,
                  is_in_paragraph || same_text((const char *)node->name, "p"));
        text_put(&page->text, node->children ? sign : "");
    }
}

Status typed_text(Input *input, const char **text) {
    const char *html = NULL;
    TypedPage page = {.text = text_new()};
    TRY(input_rest(input, LARGEST_ENTRY_MIB, &html));
    xmlDoc *document = htmlReadMemory(html, (int)strlen(html), NULL, USUAL_ENCODING,
                                      HTML_PARSE_NONET | HTML_PARSE_NOERROR | HTML_PARSE_NOWARNING |
                                          HTML_PARSE_IGNORE_ENC);
    if (!document && *html)
        return FAIL(input->context, STATUS_INVALID, "%s cannot be read as HTML", input->name);
    add_nodes(&page, document ? document->children : NULL, 0, false);
    xmlFreeDoc(document);
    *text = replaced(page.text.at, "\u00a0", " ");
    return page.is_too_deep
               ? FAIL(input->context, STATUS_INVALID, "%s is nested too deeply", input->name)
               : STATUS_OK;
}
