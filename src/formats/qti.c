/* A QTI 1.2 package, with the fields and the shapes by which Canvas knows its types of question. */
#include <archive.h>
#include <archive_entry.h>
#include <string.h>
#include <unistd.h>

#include "src/formats/html.h"
#include "src/formats/writers.h"

#define FULL_SCORE "<setvar action=\"Set\" varname=\"SCORE\">100</setvar>"

static const char *material(const char *html) {
    return fmt("<material><mattext texttype=\"text/html\">%s</mattext></material>",
               xml_nested(html));
}

static const char *plain_material(const char *text) {
    return fmt("<material><mattext texttype=\"text/plain\">%s</mattext></material>",
               xml_text(text));
}

static const char *label_xml(size_t id, const char *content) {
    return fmt("<response_label ident=\"%zu\">%s</response_label>\n", id, content);
}

static const char *equals(const char *response, const char *value) {
    return fmt("<varequal respident=\"%s\">%s</varequal>", response, xml_text(value));
}

static const char *condition(bool goes_on, const char *test, const char *effect) {
    return fmt("<respcondition continue=\"%s\"><conditionvar>%s</conditionvar>%s</respcondition>\n",
               goes_on ? "Yes" : "No", test, effect);
}

/* The three parts of an item that depend on its kind. */
typedef struct {
    Text responses, conditions, feedback;
} ItemParts;

static void add_feedback(ItemParts *parts, const char *test, const char *name, const char *html) {
    if (!html)
        return;
    text_put(
        &parts->conditions,
        condition(true, test,
                  fmt("<displayfeedback feedbacktype=\"Response\" linkrefid=\"%s_fb\"/>", name)));
    text_add(&parts->feedback,
             "<itemfeedback ident=\"%s_fb\"><flow_mat>%s</flow_mat></itemfeedback>\n", name,
             material(html));
}

/* Canvas takes every answer that is listed here for a right one, so the wrong ones are left out. */
static void add_typed(const BankItem *item, ItemParts *parts) {
    const bool is_number = item->kind == ITEM_NUMBER;
    text_add(&parts->responses,
             "<response_str ident=\"response1\" rcardinality=\"Single\"><render_fib%s>"
             "<response_label ident=\"answer1\"/></render_fib></response_str>\n",
             is_number ? " fibtype=\"Decimal\"" : "");
    for (const ItemOption *option = item->options; option < item->options + item->count; option++) {
        const char *test = equals("response1", option->text);
        if (is_number)
            test = fmt("<or>%s<and><vargte respident=\"response1\">%s</vargte>"
                       "<varlte respident=\"response1\">%s</varlte></and></or>",
                       test, option->text, option->text);
        if (option->is_right)
            text_put(&parts->conditions, condition(false, test, FULL_SCORE));
    }
}

static const char *blank_name(const BankItem *item, size_t index) {
    (void)item;
    return fmt("[entry%zu]", index + 1);
}

/* These gaps compare strings, so a number is listed in each of its usual spellings. */
static void add_entries(const BankItem *item, ItemParts *parts) {
    for (size_t i = 0; i < item->count; i++) {
        const char *number = item->options[i].text;
        const char *other = *number == '-' ? fmt("−%s", number + 1) : fmt("+%s", number);
        const char *response = fmt("response_entry%zu", i + 1);
        text_add(
            &parts->responses,
            "<response_lid ident=\"%s\">%s<render_choice>\n%s%s</render_choice></response_lid>\n",
            response, plain_material(fmt("entry%zu", i + 1)),
            label_xml(2 * i + 1, plain_material(number)),
            label_xml(2 * i + 2, plain_material(other)));
        text_put(&parts->conditions,
                 condition(true, equals(response, fmt("%zu", 2 * i + 1)),
                           fmt("<setvar action=\"Add\" varname=\"SCORE\">%.2f</setvar>",
                               100.0 / (double)item->count)));
    }
}

static void add_chosen(const BankItem *item, ItemParts *parts) {
    const bool is_single = item->kind == ITEM_CHOICE;
    Text test = text_new();
    text_add(&parts->responses,
             "<response_lid ident=\"response1\" rcardinality=\"%s\"><render_choice>\n",
             is_single ? "Single" : "Multiple");
    for (size_t i = 0; i < item->count; i++) {
        const ItemOption *option = &item->options[i];
        const char *id = fmt("%zu", i + 1);
        const char *is_chosen = equals("response1", id);
        text_put(&parts->responses, label_xml(i + 1, material(option->text)));
        add_feedback(parts, is_chosen, id, option->hint);
        if (option->is_right || !is_single)
            text_add(&test, option->is_right ? "%s" : "<not>%s</not>", is_chosen);
    }
    text_put(&parts->responses, "</render_choice></response_lid>\n");
    text_put(&parts->conditions,
             condition(false, is_single ? test.at : fmt("<and>%s</and>", test.at), FULL_SCORE));
}

static const char *field_xml(const char *label, const char *entry) {
    return fmt("<qtimetadatafield><fieldlabel>%s</fieldlabel><fieldentry>%s</fieldentry>"
               "</qtimetadatafield>\n",
               label, entry);
}

static Status add_item(Context *context, const BankItem *item, Text *items) {
    static const struct {
        const char *type;
        void (*add)(const BankItem *item, ItemParts *parts);
    } KINDS[] = {[ITEM_NUMBER] = {"numerical_question", add_typed},
                 [ITEM_WORD] = {"short_answer_question", add_typed},
                 [ITEM_ENTRIES] = {"fill_in_multiple_blanks_question", add_entries},
                 [ITEM_CHOICE] = {"multiple_choice_question", add_chosen},
                 [ITEM_TICKS] = {"multiple_answers_question", add_chosen}};
    ItemParts parts = {text_new(), text_new(), text_new()};
    if (item->minds_case)
        return FAIL(context, STATUS_UNFIT, "capitals count in its answer, and Canvas ignores them");
    add_feedback(&parts, "<other/>", "general", item->working);
    KINDS[item->kind].add(item, &parts);
    add_feedback(&parts, "<other/>", "general_incorrect", item->reminder);
    text_add(items,
             "<item ident=\"%s\" title=\"%s\">\n<itemmetadata><qtimetadata>\n%s%s</qtimetadata>"
             "</itemmetadata>\n<presentation>\n%s\n%s</presentation>\n<resprocessing>\n<outcomes>"
             "<decvar maxvalue=\"100\" minvalue=\"0\" varname=\"SCORE\" vartype=\"Decimal\"/>"
             "</outcomes>\n%s</resprocessing>\n%s</item>\n",
             item->id, xml_attribute(item->name),
             field_xml("question_type", KINDS[item->kind].type),
             field_xml("points_possible", fmt("%zu", item->points)),
             material(fmt("<div>%s%s</div>", item->question,
                          item->kind == ITEM_ENTRIES ? entries_html(item, blank_name) : "")),
             parts.responses.at, parts.conditions.at, parts.feedback.at);
    return STATUS_OK;
}

static void add_group(const char *title, const BankGroup *group, const char *items, Text *groups) {
    (void)title;
    text_add(groups,
             "<section ident=\"%s\" title=\"%s\">\n<selection_ordering><selection>"
             "<selection_number>%zu</selection_number><selection_extension>"
             "<points_per_item>%zu</points_per_item></selection_extension></selection>"
             "</selection_ordering>\n%s</section>\n",
             group->id, xml_attribute(group->name), group->drawn, group->points, items);
}

static la_ssize_t take_bytes(struct archive *zip, void *output, const void *bytes, size_t count) {
    (void)zip;
    text_append(&((Output *)output)->buffer, bytes, count);
    return (la_ssize_t)count;
}

/* An entry has no time, so the same bank is always the same bytes. */
static bool add_file(struct archive *zip, const char *name, const char *content) {
    const size_t size = strlen(content);
    struct archive_entry *entry = archive_entry_new();
    if (!entry)
        return false;
    archive_entry_set_pathname(entry, name);
    archive_entry_set_mode(entry, AE_IFREG | 0644);
    archive_entry_set_size(entry, (la_int64_t)size);
    const bool is_added = archive_write_header(zip, entry) == ARCHIVE_OK &&
                          archive_write_data(zip, content, size) == (la_ssize_t)size;
    archive_entry_free(entry);
    return is_added;
}

static Status write_bank(Output *output, const char *id, const char *title, const char *groups) {
    const char *manifest =
        fmt(XML_DECLARATION
            "<manifest identifier=\"m%s\" xmlns=\"http://www.imsglobal.org/xsd/imscp_v1p1\">\n"
            "<organizations/>\n<resources>\n<resource identifier=\"%s\" type=\"imsqti_xmlv1p2\" "
            "href=\"quiz.xml\"><file href=\"quiz.xml\"/></resource>\n</resources>\n</manifest>\n",
            id, id);
    const char *quiz = fmt(
        XML_DECLARATION "<questestinterop xmlns=\"http://www.imsglobal.org/xsd/ims_qtiasiv1p2\">\n"
                        "<assessment ident=\"%s\" title=\"%s\">\n<section ident=\"root_section\">\n"
                        "%s</section>\n</assessment>\n</questestinterop>\n",
        id, xml_attribute(title), groups);
    if (output->file < 0 || isatty(output->file))
        return FAIL(output->context, STATUS_INVALID, "a zip needs a file: add -o FILE.zip");
    struct archive *zip = archive_write_new();
    const bool is_packed = zip && archive_write_set_format_zip(zip) == ARCHIVE_OK &&
                           archive_write_set_bytes_per_block(zip, 0) == ARCHIVE_OK &&
                           archive_write_open(zip, output, NULL, take_bytes, NULL) == ARCHIVE_OK &&
                           add_file(zip, "imsmanifest.xml", manifest) &&
                           add_file(zip, "quiz.xml", quiz) &&
                           archive_write_close(zip) == ARCHIVE_OK;
    archive_write_free(zip);
    return is_packed ? STATUS_OK
                     : FAIL(output->context, STATUS_LIMIT, "there is no memory to pack the zip");
}

const BankWriter QTI_WRITER = {add_item, add_group, write_bank};
