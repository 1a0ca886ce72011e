/* Tables as longtable, which breaks across pages; and text made safe for LaTeX. */
#include <string.h>

#include "src/formats.h"

static const struct {
    const char *symbol, *math;
    bool numbered; /* digits after it are a subscript */
} SYMBOLS[] = {
    {"ζ", "\\zeta", true},  {"θ", "\\theta", true},   {"ψ", "\\psi", true},
    {"ρ", "\\rho", false},  {"φ", "\\varphi", false}, {"δ", "\\delta", false},
    {"τ", "\\tau", false},  {"Ψ", "\\Psi", false},    {"α", "\\alpha", false},
    {"β", "\\beta", false}, {"γ", "\\gamma", false},  {"→", "\\to", false},
    {"≥", "\\geq", false},  {"≤", "\\leq", false},    {"≠", "\\neq", false},
    {"∪", "\\cup", false},  {"…", "\\ldots", false},  {"×", "\\times", false},
    {"−", "-", false},      {"│", "\\mid", false},    {"·", "\\cdot", false},
    {"<", "<", false},      {">", ">", false},        {"|", "|", false},
    {"{", "\\{", false},    {"}", "\\}", false},      {"§", "\\mathsection", false},
};

static bool put_symbol(Text *latex, const char **text) {
    for (size_t i = 0; i < COUNT_OF(SYMBOLS); i++) {
        if (!skip_prefix(text, SYMBOLS[i].symbol))
            continue;
        const int digits = SYMBOLS[i].numbered ? (int)strspn(*text, "0123456789") : 0;
        text_add(latex, "\\(%s%s\\)", SYMBOLS[i].math, digits ? fmt("_{%.*s}", digits, *text) : "");
        *text += digits;
        return true;
    }
    return false;
}

const char *latex_text(const char *text) {
    enum { LONGEST_UNBROKEN = 12 };
    Text latex = text_new();
    for (size_t run = 1; *text; run = *text == ' ' ? 0 : run + 1) {
        if (run > LONGEST_UNBROKEN && run % 4 == 0)
            text_put(&latex, "\\allowbreak{}");
        if (put_symbol(&latex, &text))
            continue;
        const CodePoint code = next_code_point(&text);
        if (code == 0x2013)
            text_put(&latex, "--");
        else if (is_control(code) || code > 0x7f)
            text_add(&latex, "\\texttt{U+%04X}", code);
        else if (strchr("\\_^~\"$`", (int)code))
            text_add(&latex, "\\texttt{\\char%u}", code);
        else if (strchr("#%&", (int)code))
            text_add(&latex, "\\%c", (int)code);
        else
            text_add(&latex, strchr("[]*-'", (int)code) ? "{%c}" : "%c", (int)code);
    }
    return latex.at;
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

static const char *column_layout(const Table *table) {
    enum { PERCENT_PER_COLUMN = 9, PERCENT_BETWEEN = 3 };
    Text layout = text_new();
    int wide = 0;
    int left = 100;
    for (size_t i = 0; i < table->column_count; i++) {
        wide += table->columns[i].wide;
        left -= table->columns[i].wide ? PERCENT_BETWEEN : PERCENT_PER_COLUMN;
    }
    const char *paragraph =
        fmt(">{\\raggedright\\arraybackslash}p{0.%02d\\linewidth}", MAX(left / MAX(wide, 1), 8));
    for (size_t i = 0; i < table->column_count; i++)
        text_put(&layout, table->columns[i].wide ? paragraph : "l");
    return layout.at;
}

/* A record is turned on its side, with a row for each field. */
static void begin(Output *output, const Table *table) {
    static const Column SIDES[] = {{.name = "field"}, {.name = "value", .wide = true}};
    const Table sideways = {.columns = SIDES, .column_count = COUNT_OF(SIDES)};
    const Table *shape = table->is_record ? &sideways : table;
    latex_begin(output, "\\usepackage{array,longtable}", "", "");
    out(output, "\\begin{longtable}{%s}\n\\caption{%s}\\\\\n",
        table->is_record ? "l>{\\raggedright\\arraybackslash}p{0.7\\linewidth}"
                         : column_layout(table),
        latex_text(table->title));
    for (int head = 0; head < 2; head++) {
        out(output, "\\hline\n");
        for (size_t i = 0; i < shape->column_count; i++)
            out(output, "%s%s", i > 0 ? " & " : "", latex_text(column_heading(&shape->columns[i])));
        out(output, " \\\\\n\\hline\n%s\n", head == 0 ? "\\endfirsthead" : "\\endhead");
    }
    out(output, "\\hline\n\\endfoot\n");
}

static void row(Output *output, const Table *table, size_t index, const Cell *cells) {
    (void)index;
    for (size_t i = 0; i < table->column_count; i++) {
        const Column *column = &table->columns[i];
        if (table->is_record)
            out(output, "%s & ", latex_text(column_heading(column)));
        out(output, "%s%s", latex_text(cell_shown(column, cells[i])),
            table->is_record || i + 1 == table->column_count ? " \\\\\n" : " & ");
    }
}

static void end(Output *output, const Table *table) {
    (void)table;
    out(output, "\\end{longtable}\n");
    latex_end(output);
}

const TableWriter LATEX_WRITER = {begin, row, end};
