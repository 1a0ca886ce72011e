#include "src/formats/bank.h"

/* A label that holds its gap also names it to a screen reader. */
const char *entries_html(const BankItem *item, const char *(*gap)(const BankItem *, size_t)) {
    Text html = text_new();
    for (size_t i = 0; i < item->count; i++)
        text_add(&html, "<p><label>%s: %s</label></p>\n", item->options[i].label, gap(item, i));
    return html.at;
}
