/* Moodle XML. A group is a category, from which the lecturer adds a random question to a quiz. */
#include "src/formats/html.h"
#include "src/formats/writers.h"

static const char *html_element(const char *name, const char *html) {
    return fmt("<%s format=\"html\"><text>%s</text></%s>\n", name, xml_nested(html ? html : ""),
               name);
}

static const char *answer_xml(const char *percent, const char *text, const char *hint) {
    return fmt("<answer fraction=\"%s\" format=\"html\"><text>%s</text>\n%s</answer>\n", percent,
               xml_text(text), html_element("feedback", hint));
}

/* Moodle takes a share only from its list, which has 1/k for k up to 10, to five decimals. */
static const char *percent_of(const BankItem *item, const ItemOption *option) {
    enum { UNIT = 100000 };
    if (item->kind != ITEM_TICKS)
        return option->is_right ? "100" : "0";
    unsigned right = 0;
    for (size_t i = 0; i < item->count; i++)
        right += item->options[i].is_right;
    const unsigned share = (100 * UNIT + right / 2) / MAX(right, 1);
    return fmt("%s%u.%05u", option->is_right ? "" : "-", share / UNIT, share % UNIT);
}

static const char *answers_xml(const BankItem *item) {
    Text xml = text_new();
    for (const ItemOption *option = item->options; option < item->options + item->count; option++)
        text_put(&xml, answer_xml(percent_of(item, option),
                                  item->kind == ITEM_WORD ? replaced(option->text, "*", "\\*")
                                                          : option->text,
                                  option->hint));
    return xml.at;
}

/* A lone * stands for whatever else is typed. */
static const char *typed_xml(const BankItem *item) {
    return fmt("%s%s%s",
               item->kind == ITEM_WORD ? fmt("<usecase>%d</usecase>\n", item->minds_case) : "",
               answers_xml(item), answer_xml("0", "*", item->reminder));
}

static const char *chosen_xml(const BankItem *item) {
    return fmt("<single>%s</single>\n<shuffleanswers>false</shuffleanswers>\n"
               "<answernumbering>none</answernumbering>\n%s",
               item->kind == ITEM_CHOICE ? "true" : "false", answers_xml(item));
}

static const char *cloze_gap(const BankItem *item, size_t index) {
    return fmt("{%zu:NUMERICAL:=%s:0}", item->points, item->options[index].text);
}

static Status add_item(Context *context, const BankItem *item, Text *items) {
    static const char *const TYPES[] = {[ITEM_NUMBER] = "numerical",
                                        [ITEM_WORD] = "shortanswer",
                                        [ITEM_ENTRIES] = "cloze",
                                        [ITEM_CHOICE] = "multichoice",
                                        [ITEM_TICKS] = "multichoice"};
    /* A brace of the text must not begin a gap, nor a row of underscores stand for one. */
    const char *question = replaced(replaced(item->question, "{", "&#123;"), "_", "&#95;");
    const char *answers = "";
    (void)context;
    if (item->kind == ITEM_ENTRIES)
        question = fmt("%s%s", question, entries_html(item, cloze_gap));
    else
        answers = item->kind >= ITEM_CHOICE ? chosen_xml(item) : typed_xml(item);
    text_add(items,
             "<question type=\"%s\">\n<name><text>%s</text></name>\n%s%s"
             "<defaultgrade>%zu</defaultgrade>\n%s</question>\n",
             TYPES[item->kind], xml_text(item->name), html_element("questiontext", question),
             html_element("generalfeedback", item->working), item->points, answers);
    return STATUS_OK;
}

/* Within a name, a slash is doubled. One at either end would be taken for the path's. */
static const char *path_part(const char *name) { return xml_text(replaced(name, "/", "//")); }

static void add_group(const char *title, const BankGroup *group, const char *items, Text *groups) {
    text_add(groups,
             "<question type=\"category\">\n<category><text>top/%s (abelia)/%s (%s)</text>"
             "</category>\n</question>\n",
             path_part(title), path_part(group->name), counted(group->points, "point"));
    text_put(groups, items);
}

static Status write_bank(Output *output, const char *id, const char *title, const char *groups) {
    (void)id;
    (void)title;
    out(output, XML_DECLARATION "<quiz>\n%s</quiz>\n", groups);
    return STATUS_OK;
}

const BankWriter MOODLE_WRITER = {add_item, add_group, write_bank};
