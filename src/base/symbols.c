#include "src/base/symbols.h"

#include <string.h>

enum { MOST_NAMES = 3 };

/* Where a spelling is not given, the first name serves. */
typedef struct {
    const uint32_t *codes;         /* all that are spelled alike; a name stands for the first */
    const char *names[MOST_NAMES]; /* LaTeX's, without the backslash */
    const char *ascii, *latex;
} Symbol;

static const Symbol SYMBOLS[] = {
    {U"─▃▄", .ascii = "-"},
    {U"│", .ascii = "|", .latex = "\\(\\mid\\)"},
    {U"▌", .ascii = "|"},
    {U"┌┐└┘├┤┬┴┼✓", .ascii = "+"},
    {U"▁▂", .ascii = "_"},
    {U"▅▆", .ascii = "="},
    {U"▇█■", .ascii = "#"},
    {U"○□", .ascii = "o"},
    {U"●", .ascii = "*"},
    {U"▲", .ascii = "^"},
    {U"▼", .ascii = "v"},
    {U"╱", .ascii = "/"},
    {U"╲", .ascii = "\\"},
    {U"‹◄", .ascii = "<", .latex = "\\(\\scriptstyle<\\)"},
    {U"›►", .ascii = ">", .latex = "\\(\\scriptstyle>\\)"},
    {U"α", .names = {"alpha"}},
    {U"β", .names = {"beta"}},
    {U"γ", .names = {"gamma"}},
    {U"δ", .names = {"delta"}},
    {U"ε", .names = {"varepsilon", "epsilon"}, .ascii = "epsilon"},
    {U"ζ", .names = {"zeta"}},
    {U"η", .names = {"eta"}},
    {U"θ", .names = {"theta", "vartheta"}},
    {U"ι", .names = {"iota"}},
    {U"κ", .names = {"kappa"}},
    {U"λ", .names = {"lambda"}},
    {U"μ", .names = {"mu"}},
    {U"ν", .names = {"nu"}},
    {U"ξ", .names = {"xi"}},
    {U"π", .names = {"pi"}},
    {U"ρ", .names = {"rho", "varrho"}},
    {U"σ", .names = {"sigma"}},
    {U"τ", .names = {"tau"}},
    {U"υ", .names = {"upsilon"}},
    {U"φ", .names = {"varphi", "phi"}, .ascii = "phi"},
    {U"χ", .names = {"chi"}},
    {U"ψ", .names = {"psi"}},
    {U"ω", .names = {"omega"}},
    {U"Γ", .names = {"Gamma"}},
    {U"Δ", .names = {"Delta"}},
    {U"Θ", .names = {"Theta"}},
    {U"Λ", .names = {"Lambda"}},
    {U"Ξ", .names = {"Xi"}},
    {U"Π", .names = {"Pi"}},
    {U"Σ", .names = {"Sigma", "sum"}},
    {U"Υ", .names = {"Upsilon"}},
    {U"Φ", .names = {"Phi"}},
    {U"Ψ", .names = {"Psi"}},
    {U"Ω", .names = {"Omega"}},
    {U"ο", .latex = "\\(o\\)"},
    {U"ς", .latex = "\\(\\varsigma\\)"},
    {U"→⟶", .names = {"to", "rightarrow"}, .ascii = "->"},
    {U"←", .names = {"leftarrow"}, .ascii = "<-"},
    {U"↦⟼", .names = {"mapsto"}, .ascii = "->"},
    {U"⇒⟹", .names = {"Rightarrow", "implies"}, .ascii = "=>"},
    {U"⇔", .names = {"iff"}, .ascii = "<=>", .latex = "\\(\\Leftrightarrow\\)"},
    {U"↑", .ascii = "^", .latex = "\\(\\uparrow\\)"},
    {U"↓", .ascii = "v", .latex = "\\(\\downarrow\\)"},
    {U"≤", .names = {"leq", "le"}, .ascii = "<="},
    {U"≥", .names = {"geq", "ge"}, .ascii = ">="},
    {U"≠", .names = {"neq", "ne"}, .ascii = "!="},
    {U"≈", .names = {"approx"}, .ascii = "~"},
    {U"∼", .names = {"sim"}, .ascii = "~"},
    {U"≡", .names = {"equiv"}, .ascii = "=="},
    {U"≔", .ascii = ":=", .latex = ":="},
    {U"−", .ascii = "-", .latex = "\\(-\\)"},
    {U"×", .names = {"times"}, .ascii = "x"},
    {U"·", .names = {"cdot"}, .ascii = "."},
    {U"∗", .ascii = "*", .latex = "\\(*\\)"},
    {U"±", .names = {"pm"}, .ascii = "+-"},
    {U"…", .names = {"ldots", "dots", "cdots"}, .ascii = "..."},
    {U"∞", .names = {"infty"}, .ascii = "inf"},
    {U"∈", .names = {"in"}},
    {U"∉", .names = {"notin"}, .ascii = "not in"},
    {U"⊂", .names = {"subset"}, .ascii = "subset of"},
    {U"⊆", .names = {"subseteq"}, .ascii = "subset of"},
    {U"∪", .names = {"cup", "bigcup"}, .ascii = "U"},
    {U"∩", .names = {"cap"}, .ascii = "meet"},
    {U"∅", .names = {"emptyset"}, .ascii = "{}"},
    {U"∀", .names = {"forall"}, .ascii = "for all "},
    {U"∃", .names = {"exists"}, .ascii = "exists "},
    {U"ℓ", .names = {"ell"}, .ascii = "l"},
    {U"⌊", .names = {"lfloor"}, .ascii = "floor("},
    {U"⌋", .names = {"rfloor"}, .ascii = ")"},
    {U"⌈", .names = {"lceil"}, .ascii = "ceil("},
    {U"⌉", .names = {"rceil"}, .ascii = ")"},
    {U"⟨", .names = {"langle"}, .ascii = "<"},
    {U"⟩", .names = {"rangle"}, .ascii = ">"},
    {U"•", .names = {"bullet"}, .ascii = "*"},
    {U"|", .names = {"mid"}, .ascii = "|"},
    {U"§", .ascii = "Sec.", .latex = "\\(\\mathsection\\)"},
    {U"–", .ascii = "-", .latex = "--"},
    {U"—", .ascii = "--", .latex = "---"},
    {U"‘", .ascii = "'", .latex = "{`}"},
    {U"’", .ascii = "'", .latex = "{'}"},
    {U"“", .ascii = "\"", .latex = "{``}"},
    {U"”", .ascii = "\"", .latex = "{''}"},
    {U"\u00a0", .ascii = " ", .latex = "~"},
    {U"ř", .ascii = "r"},
};

static Symbol symbol_of(uint32_t code) {
    for (size_t i = 0; i < COUNT_OF(SYMBOLS); i++)
        for (const uint32_t *each = SYMBOLS[i].codes; *each; each++)
            if (*each == code)
                return SYMBOLS[i];
    return (Symbol){0};
}

const char *symbol_in_ascii(uint32_t code) {
    const Symbol symbol = symbol_of(code);
    return symbol.ascii ? symbol.ascii : symbol.names[0];
}

const char *symbol_in_latex(uint32_t code) {
    const Symbol symbol = symbol_of(code);
    return symbol.latex || !symbol.names[0] ? symbol.latex : fmt("\\(\\%s\\)", symbol.names[0]);
}

uint32_t symbol_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(SYMBOLS); i++)
        for (size_t j = 0; j < MOST_NAMES && SYMBOLS[i].names[j]; j++)
            if (same_text(name, SYMBOLS[i].names[j]))
                return SYMBOLS[i].codes[0];
    return 0;
}

const char *symbol_name_at(size_t index) {
    for (size_t i = 0; i < COUNT_OF(SYMBOLS); i++)
        for (size_t j = 0; j < MOST_NAMES && SYMBOLS[i].names[j]; j++)
            if (index-- == 0)
                return SYMBOLS[i].names[j];
    return NULL;
}

/* Only those that common terminal fonts have. */
static const char SCRIPTED[] = "0123456789+-=()ijkmn";
static const char *const LOW[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉",
                                  "₊", "₋", "₌", "₍", "₎", "ᵢ", "ⱼ", "ₖ", "ₘ", "ₙ"};
static const char *const HIGH[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹",
                                   "⁺", "⁻", "⁼", "⁽", "⁾", "ⁱ", "ʲ", "ᵏ", "ᵐ", "ⁿ"};
_Static_assert(COUNT_OF(LOW) + 1 == sizeof SCRIPTED && COUNT_OF(HIGH) == COUNT_OF(LOW),
               "each has both forms");

const char *scripted(ScriptKind script, const char *ascii) {
    Text text = text_new();
    for (; *ascii; ascii++) {
        const char *found = strchr(SCRIPTED, *ascii);
        if (!found)
            return NULL;
        text_put(&text, (script == SCRIPT_LOW ? LOW : HIGH)[found - SCRIPTED]);
    }
    return text.at;
}

ScriptKind script_of(const char *string, char *ascii) {
    for (size_t i = 0; i < COUNT_OF(LOW); i++) {
        *ascii = SCRIPTED[i];
        if (starts_with(string, LOW[i]))
            return SCRIPT_LOW;
        if (starts_with(string, HIGH[i]))
            return SCRIPT_HIGH;
    }
    return SCRIPT_NONE;
}
