#include "src/teach/sheet.h"

#include <string.h>

#include "src/explain/class_text.h"
#include "src/explain/notation.h"
#include "src/explain/word_names.h"
#include "src/formats/latex.h"
#include "src/teach/questions/layout.h"

static bool is_latex(const Output *output) { return output->format == FORMAT_LATEX; }

static void write_paragraph(Output *output, const Word *word, const char *lead, const char *text) {
    if (is_latex(output))
        out(output, "\\par\\noindent %s%s\n", *lead ? fmt("\\textbf{%s} ", latex_text(lead)) : "",
            latex_with_names(word, text));
    else
        out_paragraph(output, fmt("%s%s%s\n", lead, *lead ? " " : "", text));
}

static void write_block(Output *output, const Word *word, const char *lines) {
    if (!is_latex(output)) {
        out(output, "%s\n", tabulated(lines, "    "));
        return;
    }
    lines = letters_in_cells(unstyled(lines));
    size_t columns = 1;
    Text rows = text_new();
    for (size_t column = 1; *lines; lines += *lines != '\0') {
        const char *cell = substring(lines, strcspn(lines, "\t\n"));
        lines += strlen(cell);
        text_add(&rows, "%s%s", latex_with_names(word, cell), *lines == '\t' ? " & " : " \\\\\n");
        columns = MAX(columns, column);
        column = *lines == '\t' ? column + 1 : 1;
    }
    /* It stands on its baseline, since beamer breaks frames with no regard to depth. */
    out(output,
        "\\par\\smallskip\\noindent\\hspace*{1em}\\begin{tabular}[b]{%s}\n%s\\end{tabular}"
        "\\par\\smallskip\n",
        repeated("l", columns), rows.at);
}

void sheet_write_exercise(Output *output, const Word *word, const char *heading,
                          const Question *exercise, bool key) {
    /* An exercise stays on one page, but it may be too tall for one frame. */
    if (is_latex(output))
        out(output, "\n\\par\\bigskip" LATEX_IF_BEAMER
                    "\\else\\noindent\\begin{minipage}{\\linewidth}\\fi\n");
    write_paragraph(output, word, heading, exercise->text);
    if (exercise->given)
        write_block(output, word, exercise->given);
    if (key) {
        write_paragraph(output, word, "Working.", "");
        if (exercise->working)
            write_block(output, word, exercise->working);
        write_paragraph(output, word, "Answer.", exercise->solution);
    }
    if (is_latex(output))
        out(output, "%s" LATEX_IF_BEAMER "\\else\\end{minipage}\\fi\n",
            key ? "" : "\\vspace{2.2cm}\n");
}

static const char *what_is_counted(const Word *word) {
    if (word_is_plain(word))
        return "A Parikh vector counts how often each letter occurs, and ρ(n) is the number of "
               "different Parikh vectors among the factors of length n.";
    if (wording_of(word)->is_factor)
        return "ρ(n) is the number of different factors of length n.";
    return fmt("%s So ρ(n) is the number of different %s among the factors of length n.",
               measure_sentence(word), wording_of(word)->full_nouns);
}

void sheet_write_word(Output *output, const Word *word) {
    write_paragraph(output, word, "", fmt("%s %s", word_statement(word), what_is_counted(word)));
}
