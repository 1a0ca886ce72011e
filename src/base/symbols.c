#include "src/base/symbols.h"

#include <string.h>

static const Symbol SYMBOLS[] = {
    {"alpha", "α", NULL},
    {"beta", "β", NULL},
    {"gamma", "γ", NULL},
    {"delta", "δ", NULL},
    {"epsilon", "ε", NULL},
    {"varepsilon", "ε", NULL},
    {"zeta", "ζ", NULL},
    {"eta", "η", NULL},
    {"theta", "θ", NULL},
    {"vartheta", "θ", NULL},
    {"iota", "ι", NULL},
    {"kappa", "κ", NULL},
    {"lambda", "λ", NULL},
    {"mu", "μ", NULL},
    {"nu", "ν", NULL},
    {"xi", "ξ", NULL},
    {"pi", "π", NULL},
    {"rho", "ρ", NULL},
    {"varrho", "ρ", NULL},
    {"sigma", "σ", NULL},
    {"tau", "τ", NULL},
    {"upsilon", "υ", NULL},
    {"phi", "φ", NULL},
    {"varphi", "φ", NULL},
    {"chi", "χ", NULL},
    {"psi", "ψ", NULL},
    {"omega", "ω", NULL},
    {"Gamma", "Γ", NULL},
    {"Delta", "Δ", NULL},
    {"Theta", "Θ", NULL},
    {"Lambda", "Λ", NULL},
    {"Xi", "Ξ", NULL},
    {"Pi", "Π", NULL},
    {"Sigma", "Σ", NULL},
    {"Upsilon", "Υ", NULL},
    {"Phi", "Φ", NULL},
    {"Psi", "Ψ", NULL},
    {"Omega", "Ω", NULL},
    {"to", "→", "->"},
    {"rightarrow", "→", "->"},
    {"leftarrow", "←", "<-"},
    {"mapsto", "↦", "->"},
    {"Rightarrow", "⇒", "=>"},
    {"implies", "⇒", "=>"},
    {"iff", "⇔", "<=>"},
    {"le", "≤", "<="},
    {"leq", "≤", "<="},
    {"ge", "≥", ">="},
    {"geq", "≥", ">="},
    {"ne", "≠", "!="},
    {"neq", "≠", "!="},
    {"approx", "≈", "~"},
    {"sim", "∼", "~"},
    {"equiv", "≡", "=="},
    {"times", "×", "x"},
    {"cdot", "·", "."},
    {"pm", "±", "+-"},
    {"dots", "…", "..."},
    {"ldots", "…", "..."},
    {"cdots", "…", "..."},
    {"infty", "∞", "inf"},
    {"in", "∈", "in"},
    {"notin", "∉", "not in"},
    {"subset", "⊂", "subset of"},
    {"subseteq", "⊆", "subset of"},
    {"cup", "∪", "U"},
    {"bigcup", "∪", "U"},
    {"cap", "∩", "meet"},
    {"emptyset", "∅", "{}"},
    {"forall", "∀", "for all "},
    {"exists", "∃", "exists "},
    {"sum", "Σ", "Sigma"},
    {"ell", "ℓ", "l"},
    {"langle", "⟨", "<"},
    {"rangle", "⟩", ">"},
    {"bullet", "•", "*"},
    {"mid", "|", "|"},
};

const Symbol *symbol_at(size_t index) { return index < COUNT_OF(SYMBOLS) ? &SYMBOLS[index] : NULL; }

const Symbol *symbol_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(SYMBOLS); i++)
        if (same_text(name, SYMBOLS[i].name))
            return &SYMBOLS[i];
    return NULL;
}

const char *symbol_spelling(const char *string) {
    for (size_t i = 0; i < COUNT_OF(SYMBOLS); i++)
        if (starts_with(string, SYMBOLS[i].glyph))
            return SYMBOLS[i].ascii ? SYMBOLS[i].ascii : SYMBOLS[i].name;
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
