#include "tests/unit/bank_reader.h"

#include <archive.h>
#include <archive_entry.h>
#include <expat.h>
#include <math.h>
#include <unistd.h>

#include "src/commands/job.h"
#include "src/commands/request.h"
#include "src/parse/word.h"
#include "ui/app/lessons/performer.h"

typedef struct Node {
    const char *name, *attributes; /* those as "\nname=value\n" */
    Text text;
    struct Node *parent, *first, *last, *next;
} Node;

static void open_node(void *data, const char *name, const char **attributes) {
    Node **current = data;
    Node *node = scratch_allocate(1, sizeof *node);
    *node = (Node){fmt("%s", name), "\n", text_new(), .parent = *current};
    for (; *attributes; attributes += 2)
        node->attributes = fmt("%s%s=%s\n", node->attributes, attributes[0], attributes[1]);
    *((*current)->last ? &(*current)->last->next : &(*current)->first) = node;
    (*current)->last = node;
    *current = node;
}

static void close_node(void *data, const char *name) {
    (void)name;
    *(Node **)data = (*(Node **)data)->parent;
}

static void add_text(void *data, const char *text, int count) {
    text_append(&(*(Node **)data)->text, text, (size_t)count);
}

static const Node *xml_tree(const char *xml) {
    Node *root = scratch_allocate(1, sizeof *root);
    Node *current = root;
    XML_Parser parser = XML_ParserCreate(NULL);
    XML_SetUserData(parser, (void *)&current);
    XML_SetElementHandler(parser, open_node, close_node);
    XML_SetCharacterDataHandler(parser, add_text);
    const bool is_sound = XML_Parse(parser, xml, (int)strlen(xml), true) == XML_STATUS_OK;
    XML_ParserFree(parser);
    CHECK(is_sound, substring(xml, MIN(strlen(xml), 3000)));
    REQUIRE(is_sound);
    return root;
}

/* The next one of that name within `top`, in the order of the file. */
static const Node *following(const Node *top, const Node *node, const char *name) {
    do {
        const Node *next = node->first;
        for (; !next && node != top; node = node->parent)
            next = node->next;
        node = next;
    } while (node && !same_text(node->name, name));
    return node;
}

#define EACH(node, top, name)                                                                      \
    for (const Node *(node) = following(top, top, name); (node);                                   \
         (node) = following(top, node, name))

static const char *text_in(const Node *top, const char *name) {
    const Node *node = top ? following(top, top, name) : NULL;
    return node ? node->text.at : "";
}

static const char *field(const Node *top, const char *name) {
    return text_in(following(top, top, name), "text");
}

static const char *attribute(const Node *node, const char *name) {
    const char *at = strstr(node->attributes, fmt("\n%s=", name));
    return at ? up_to(at + strlen(name) + 2, "\n") : "";
}

static void add_plain(const Node *node, Text *text) {
    text_put(text, node->text.at);
    for (const Node *child = node->first; child; child = child->next)
        add_plain(child, text);
}

/* The HTML must be well formed too, so that nothing of a user's can have become a tag. */
const char *html_plain(const char *html) {
    Text tagless = text_new();
    Text text = text_new();
    xml_tree(fmt("<a>%s</a>", html));
    for (html = replaced(replaced(html, "</td>", "|"), "</th>", "|"); *html; html++)
        if (*html == '<')
            html = strchr(html, '>');
        else
            text_append(&tagless, html, 1);
    add_plain(xml_tree(fmt("<a>%s</a>", tagless.at))->first, &text);
    return text.at;
}

static void add_option(ReadItem *item, const char *text, const char *hint, double worth) {
    REQUIRE(item->count < MOST_READ_OPTIONS);
    item->options[item->count++] = (ReadOption){text, html_plain(hint), worth};
}

/* Moodle refuses a bank with a share that its list lacks. */
static double listed_share(const char *percent) {
    const double share = strtod(percent, NULL) / 100;
    bool is_listed = share == 0;
    for (int parts = 1; parts <= 10; parts++)
        is_listed |= fabs(fabs(share) - 1.0 / parts) < 0.00001;
    CHECK(is_listed, percent);
    return share;
}

static void read_moodle_item(const Node *question, ReadItem *item) {
    const char *type = attribute(question, "type");
    item->html = field(question, "questiontext");
    item->working = field(question, "generalfeedback");
    item->points = strtod(text_in(question, "defaultgrade"), NULL);
    item->kind = same_text(type, "cloze") ? READ_GAPS : READ_TYPED;
    if (same_text(type, "multichoice"))
        item->kind = same_text(text_in(question, "single"), "true") ? READ_SINGLE : READ_TICKS;
    for (const char *at = strchr(item->html, '{'); at; at = strchr(at + 1, '{'))
        add_option(item, up_to(strstr(at, ":NUMERICAL:=") + strlen(":NUMERICAL:="), ":"), "", 1);
    EACH (answer, question, "answer") {
        const char *text = text_in(answer, "text");
        add_option(item, item->kind == READ_TYPED ? text : html_plain(text),
                   field(answer, "feedback"), listed_share(attribute(answer, "fraction")));
    }
}

static void read_moodle(const Node *root, ReadBank *bank) {
    const char *group = "";
    EACH (question, root, "question")
        if (same_text(attribute(question, "type"), "category")) {
            group = field(question, "category");
        } else {
            bank->at[bank->count].group = group;
            read_moodle_item(question, &bank->at[bank->count++]);
        }
}

static const char *qti_feedback(const Node *node, const char *id) {
    EACH (feedback, node, "itemfeedback")
        if (same_text(attribute(feedback, "ident"), fmt("%s_fb", id)))
            return text_in(feedback, "mattext");
    return "";
}

static bool scores(const Node *node, const char *id) {
    EACH (condition, node, "respcondition")
        EACH (test, condition, "varequal")
            if (*text_in(condition, "setvar") && same_text(test->text.at, id) &&
                !same_text(test->parent->name, "not"))
                return true;
    return false;
}

/* In Canvas a wrong tick costs what a right one earns. */
static void read_qti_choices(const Node *node, ReadItem *item) {
    double right = 0;
    EACH (label, node, "response_label")
        right += scores(node, attribute(label, "ident"));
    EACH (label, node, "response_label") {
        const char *id = attribute(label, "ident");
        const double wrong = item->kind == READ_TICKS ? -1 : 0;
        add_option(item, html_plain(text_in(label, "mattext")), qti_feedback(node, id),
                   (scores(node, id) ? 1 : wrong) / right);
    }
}

static void read_qti_item(const Node *node, ReadItem *item) {
    const char *type = text_in(node, "fieldentry");
    item->group = attribute(node->parent, "title");
    item->points = strtod(text_in(node->parent, "points_per_item"), NULL);
    item->html = text_in(node, "mattext");
    item->working = qti_feedback(node, "general");
    if (starts_with(type, "fill_in_multiple_blanks")) {
        item->kind = READ_GAPS;
        EACH (gap, node, "response_lid") {
            CHECK_HAS(item->html, fmt("[%s]", attribute(gap, "ident") + strlen("response_")));
            add_option(item, text_in(following(gap, gap, "response_label"), "mattext"), "", 1);
        }
    } else if (starts_with(type, "multiple_")) {
        item->kind = starts_with(type, "multiple_choice") ? READ_SINGLE : READ_TICKS;
        read_qti_choices(node, item);
    } else {
        EACH (test, node, "varequal")
            add_option(item, test->text.at, "", 1);
    }
}

/* Of a file that is no zip, the name is NULL. */
static const char *content_of(const char *path, const char *name) {
    struct archive *archive = archive_read_new();
    struct archive_entry *entry = NULL;
    Text text = text_new();
    char bytes[4096];
    (name ? archive_read_support_format_zip : archive_read_support_format_raw)(archive);
    CHECK(archive_read_open_filename(archive, path, sizeof bytes) == ARCHIVE_OK, path);
    while (archive_read_next_header(archive, &entry) == ARCHIVE_OK)
        for (la_ssize_t count = 0; (!name || same_text(archive_entry_pathname(entry), name)) &&
                                   (count = archive_read_data(archive, bytes, sizeof bytes)) > 0;)
            text_append(&text, bytes, (size_t)count);
    archive_read_free(archive);
    return text.at;
}

static void read_qti(const char *path, ReadBank *bank) {
    const Node *manifest = xml_tree(content_of(path, "imsmanifest.xml"));
    const Node *resource = following(manifest, manifest, "resource");
    Text ids = text_new();
    REQUIRE(resource && same_text(attribute(resource, "type"), "imsqti_xmlv1p2"));
    const Node *root = xml_tree(content_of(path, attribute(resource, "href")));
    EACH (node, root, "item") {
        CHECK(!strstr(ids.at, attribute(node, "ident")), "an id comes twice");
        text_join(&ids, " ", attribute(node, "ident"));
        read_qti_item(node, &bank->at[bank->count++]);
    }
}

ReadBank bank_of(const char *arguments, bool is_qti) {
    const char *path = fmt("bank-%d.%s", getpid(), is_qti ? "zip" : "xml");
    ReadBank bank = {scratch_allocate(MOST_READ_ITEMS, sizeof(ReadItem)), 0, ""};
    Request request;
    const char *word = NULL;
    MUST(request_from_line(context, fmt("quiz %s -o %s", arguments, path), &request));
    MUST(request_word(context, &request, DEFAULT_WORD, &word));
    Job job = {context, study_of(word), .request = &request, .performer = perform_lesson};
    if (job_run(&job, NULL) != STATUS_OK)
        return (ReadBank){.note = fmt("%s", context->message)};
    bank.note = job.note;
    if (is_qti)
        read_qti(path, &bank);
    else
        read_moodle(xml_tree(content_of(path, NULL)), &bank);
    unlink(path);
    for (size_t i = 0; i < bank.count; i++)
        bank.at[i].text = html_plain(bank.at[i].html);
    return bank;
}
