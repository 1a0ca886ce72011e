/* Tables as longtable, which breaks across pages; and text made safe for LaTeX. */
#include <string.h>

#include "src/base/symbols.h"
#include "src/formats/latex.h"
#include "src/formats/latex_letters.h"
#include "src/formats/writers.h"

static const char *ascii_in_latex(char character) {
    if (strchr("\\_^~\"$`", character))
        return fmt("\\texttt{\\char%d}", character);
    if (strchr("#%&", character))
        return fmt("\\%c", character);
    if (strchr("{}", character))
        return fmt("\\(\\%c\\)", character);
    if (strchr("<>|", character))
        return fmt("\\(%c\\)", character);
    return fmt(strchr("[]*-'", character) ? "{%c}" : "%c", character);
}

const char *latex_character(const char *text) {
    const char *rest = text;
    const CodePoint code = next_code_point(&rest);
    char plain = 0;
    if (code < 0x80)
        return is_control(code) ? NULL : ascii_in_latex(*text);
    const char *symbol = symbol_in_latex(code);
    if (symbol)
        return symbol;
    const ScriptKind script = script_of(text, &plain);
    return script ? fmt("\\(%c{%c}\\)", (char)script, plain) : latex_letter(code);
}

/* Digits that follow one of these letters become a subscript. */
static bool put_numbered(Text *latex, const char **text) {
    const char *number = *text;
    const CodePoint code = next_code_point(&number);
    const int digits = (int)strspn(number, "0123456789");
    if (digits == 0 || (code != U'ζ' && code != U'θ' && code != U'ψ' && code != U'κ'))
        return false;
    text_add(latex, "\\(\\%s_{%.*s}\\)", symbol_in_ascii(code), digits, number);
    *text = number + digits;
    return true;
}

static bool is_alphanumeric(char c) {
    return is_digit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/* A name stands by itself, as one of the symbols and a number. */
static bool put_name(Text *latex, const char **text, const char *symbols) {
    const char *name = *text;
    if (!strchr(symbols, *name))
        return false;
    const int digits = (int)strspn(name + 1, "0123456789");
    if (digits == 0 || is_alphanumeric(name[1 + digits]))
        return false;
    text_add(latex, "\\(%c_{%.*s}\\)", *name, digits, name + 1);
    *text += 1 + digits;
    return true;
}

const char *latex_with_subscripts(const char *text, const char *name_symbols) {
    enum { LONGEST_UNBROKEN = 8 };
    const char *start = text;
    Text latex = text_new();
    for (size_t run = 1; *text; run = *text == ' ' ? 0 : run + 1) {
        if (run > LONGEST_UNBROKEN && run % 4 == 1)
            text_put(&latex, "\\allowbreak{}");
        const bool begins_word = text == start || !is_alphanumeric(text[-1]);
        if (begins_word && put_name(&latex, &text, name_symbols))
            continue;
        if (is_alphanumeric(*text) || strchr(" ,.()/", *text)) { /* by far the most */
            text_append(&latex, text++, 1);
            continue;
        }
        if (put_numbered(&latex, &text))
            continue;
        const char *spelling = latex_character(text);
        const CodePoint code = next_code_point(&text);
        text_put(&latex, spelling ? spelling : fmt("\\texttt{U+%04X}", code));
    }
    return latex.at;
}

const char *latex_text(const char *text) { return latex_with_subscripts(text, ""); }

static bool letters_have_any(const Word *word, const char *characters) {
    for (size_t letter = 0; letter < word_letter_count(word); letter++)
        if (strpbrk(word_letter_name(word, letter), characters))
            return true;
    return false;
}

const char *latex_with_names(const Word *word, const char *text) {
    static const char *const NAME_SYMBOLS[] = {"Z", "q", "D"};
    const bool has_digits = word && letters_have_any(word, "0123456789");
    Text symbols = text_new();
    for (size_t i = 0; i < COUNT_OF(NAME_SYMBOLS); i++)
        if (!has_digits || !letters_have_any(word, NAME_SYMBOLS[i]))
            text_put(&symbols, NAME_SYMBOLS[i]);
    return latex_with_subscripts(text, symbols.at);
}

/* LaTeX lets \@nodocument be \relax once a document has begun. */
void latex_begin(Output *output, const char *preamble, const char *opening, const char *closing) {
    out(output,
        "%% Written by abelia. Compile this file by itself, or \\input it after\n"
        "%% %s\n"
        "\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\n"
        "  \\def\\abeliabegin{}\\def\\abeliaend{}\n"
        "\\else\n"
        "  \\def\\abeliabegin{\\documentclass{article}%s\n"
        "    \\usepackage[a4paper,margin=2cm]{geometry}\\begin{document}%s}\n"
        "  \\def\\abeliaend{%s\\end{document}}\n"
        "\\fi\n"
        "\\abeliabegin\n",
        preamble, preamble, opening, closing);
}

void latex_end(Output *output) { out(output, "\\abeliaend\n"); }

/* A word reads worse than a list when it is broken, so it gets more room. */
static int share_of(const Column *column) {
    if (!column->wide)
        return 0;
    return column->kind == CELL_TEXT ? 3 : 2;
}

static const char *column_layout(const Table *table) {
    enum { PERCENT_PER_COLUMN = 9, PERCENT_BETWEEN = 3, LEAST_PERCENT = 8 };
    Text layout = text_new();
    int shares = 0;
    int left = 100;
    for (size_t i = 0; i < table->column_count; i++) {
        shares += share_of(&table->columns[i]);
        left -= table->columns[i].wide ? PERCENT_BETWEEN : PERCENT_PER_COLUMN;
    }
    for (size_t i = 0; i < table->column_count; i++) {
        const int percent = left * share_of(&table->columns[i]) / MAX(shares, 1);
        if (table->columns[i].wide)
            text_add(&layout, ">{\\raggedright\\arraybackslash}p{0.%02d\\linewidth}",
                     MAX(percent, LEAST_PERCENT));
        else
            text_put(&layout, "l");
    }
    return layout.at;
}

/* A heading has letters only in brackets, as in D2[ab]. */
static const char *heading_of(const Column *column) {
    const char *heading = column_heading(column);
    const size_t name = strcspn(heading, "[");
    return fmt("%s%s", latex_with_names(NULL, substring(heading, name)),
               latex_text(heading + name));
}

/* Beamer lacks the label that longtable puts before a caption, and a slide is narrow. */
static const char TABLE_ON_SLIDE[] =
    LATEX_IF_BEAMER "\\scriptsize\\tabcolsep=3pt \\LTcapwidth=\\linewidth\n"
                    "  \\expandafter\\def\\csname fnum@table\\endcsname{\\tablename}\\fi\n";

/* A few short rows can be set larger there. */
static bool is_small(const Table *table) {
    enum { MOST_ROWS = 10, MOST_COLUMNS = 5 };
    for (size_t i = 0; i < table->column_count; i++)
        if (table->columns[i].wide)
            return false;
    return table->row_count > 0 && table->row_count <= MOST_ROWS &&
           table->column_count <= MOST_COLUMNS;
}

/* A record is turned on its side, with a row for each field. */
static void begin(Output *output, const Table *table) {
    static const Column SIDES[] = {{.name = "field"}, {.name = "value", .wide = true}};
    const Table sideways = {.columns = SIDES, .column_count = COUNT_OF(SIDES)};
    const Table *shape = &sideways;
    const char *layout = "l>{\\raggedright\\arraybackslash}p{0.7\\linewidth}";
    if (!table->is_record) {
        shape = table;
        layout = column_layout(table);
    }
    latex_begin(output, "\\usepackage{array,longtable}", "", "");
    out(output, "\\begingroup\n%s%s", TABLE_ON_SLIDE,
        is_small(shape) ? LATEX_IF_BEAMER "\\small\\fi\n" : "");
    out(output, "\\begin{longtable}{%s}\n\\caption{%s}\\\\\n", layout, latex_text(table->title));
    for (int head = 0; head < 2; head++) {
        out(output, "\\hline\n");
        for (size_t i = 0; i < shape->column_count; i++)
            out(output, "%s%s", i > 0 ? " & " : "", heading_of(&shape->columns[i]));
        out(output, " \\\\\n\\hline\n%s\n", head == 0 ? "\\endfirsthead" : "\\endhead");
    }
}

static void row(Output *output, const Table *table, size_t index, const Cell *cells) {
    (void)index;
    for (size_t i = 0; i < table->column_count; i++) {
        const Column *column = &table->columns[i];
        if (table->is_record)
            out(output, "%s & ", heading_of(column));
        const bool ends_line = table->is_record || i + 1 == table->column_count;
        const char *cell = cell_shown(column, cells[i]);
        out(output, "%s%s", column->symbol ? latex_with_names(NULL, cell) : latex_text(cell),
            ends_line ? " \\\\\n" : " & ");
    }
}

/* The last rule is no foot of the table, since a frame would not print that. */
static void end(Output *output, const Table *table) {
    (void)table;
    out(output, "\\hline\n\\end{longtable}\n\\endgroup\n");
    latex_end(output);
}

const TableWriter LATEX_WRITER = {.begin = begin, .row = row, .end = end};
