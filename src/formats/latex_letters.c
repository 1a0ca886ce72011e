#include "src/formats/latex_letters.h"

#include "src/base/unicode.h"

typedef enum { PLACE_ABOVE, PLACE_BELOW, PLACE_BESIDE } AccentPlace;

typedef struct {
    CodePoint code;
    AccentPlace place;
    const char *command; /* NULL if the font lacks the accent */
    const char *sign;    /* which then stands in, at the height that suits a small letter */
} Accent;

static const Accent ACCENTS[] = {{0x300, PLACE_ABOVE, .command = "\\`"},
                                 {0x301, PLACE_ABOVE, .command = "\\'"},
                                 {0x302, PLACE_ABOVE, .command = "\\^"},
                                 {0x303, PLACE_ABOVE, .command = "\\~"},
                                 {0x304, PLACE_ABOVE, .command = "\\="},
                                 {0x306, PLACE_ABOVE, .command = "\\u"},
                                 {0x307, PLACE_ABOVE, .command = "\\."},
                                 {0x308, PLACE_ABOVE, .command = "\\\""},
                                 {0x309, PLACE_ABOVE, .sign = "\\raise.3ex\\hbox{'}"},
                                 {0x30a, PLACE_ABOVE, .command = "\\r"},
                                 {0x30b, PLACE_ABOVE, .command = "\\H"},
                                 {0x30c, PLACE_ABOVE, .command = "\\v"},
                                 {0x31b, PLACE_BESIDE, .sign = "\\kern.45em\\lower.15ex\\hbox{'}"},
                                 {0x323, PLACE_BELOW, .command = "\\d"},
                                 {0x326, PLACE_BELOW, .sign = "\\lower.4ex\\hbox{,}"},
                                 {0x327, PLACE_BELOW, .command = "\\c"},
                                 {0x328, PLACE_BELOW, .sign = "\\kern.2em\\lower1.5ex\\hbox{`}"},
                                 {0x331, PLACE_BELOW, .command = "\\b"}};

static const struct {
    CodePoint code;
    const char *latex;
} OWN_LETTERS[] = {{0xc6, "{\\AE}"},
                   {0xe6, "{\\ae}"},
                   {0xd8, "{\\O}"},
                   {0xf8, "{\\o}"},
                   {0xdf, "{\\ss}"},
                   {0x141, "{\\L}"},
                   {0x142, "{\\l}"},
                   {0x152, "{\\OE}"},
                   {0x153, "{\\oe}"},
                   {0x131, "{\\i}"},
                   {0xd0, "\\mbox{\\rlap{\\raise.25ex\\hbox{-}}D}"},
                   {0x110, "\\mbox{\\rlap{\\raise.25ex\\hbox{-}}D}"},
                   {0x111, "\\mbox{\\rlap{\\kern.24em\\raise.75ex\\hbox{-}}d}"},
                   {0xf0, "\\(\\partial\\)"},
                   {0xde, "{Th}"},
                   {0xfe, "{th}"}};

static const char *bare_letter(CodePoint code) {
    for (size_t i = 0; i < COUNT_OF(OWN_LETTERS); i++)
        if (code == OWN_LETTERS[i].code)
            return OWN_LETTERS[i].latex;
    return code < 0x80 && is_letter_code(code) ? fmt("%c", (int)code) : NULL;
}

static const Accent *accent_of(CodePoint code) {
    for (const Accent *accent = ACCENTS; accent < ACCENTS + COUNT_OF(ACCENTS); accent++)
        if (accent->code == code)
            return accent;
    return NULL;
}

/* TeX puts only one accent on a letter, so any other is laid over it, raised by so many ex. */
static const char *overlaid(const char *letter, const Accent *accent, double raise) {
    return fmt("\\mbox{\\ooalign{%s\\cr\\hidewidth\\raise%.2fex\\hbox{%s}\\hidewidth\\cr}}", letter,
               accent->place == PLACE_BELOW ? 0 : raise,
               accent->command ? fmt("%s{}", accent->command) : accent->sign);
}

const char *latex_letter(CodePoint code) {
    static const double CAPITAL_HEIGHT = 0.58, ACCENT_HEIGHT = 0.45;
    CodePoint parts[MOST_LETTER_PARTS];
    const size_t count = letter_parts(code, parts);
    const char *latex = code < 0x80 ? NULL : bare_letter(parts[0]);
    double raise = parts[0] >= 'A' && parts[0] <= 'Z' ? CAPITAL_HEIGHT : 0;
    for (size_t i = 1; latex && i < count; i++) {
        const Accent *accent = accent_of(parts[i]);
        if (!accent)
            return NULL;
        if (i == 1 && accent->command) {
            latex = fmt("%s{%s}", accent->command, latex);
        } else {
            const bool loses_dot = same_text(latex, "i") && accent->place == PLACE_ABOVE;
            latex = overlaid(loses_dot ? "\\i" : latex, accent, raise);
        }
        raise += accent->place == PLACE_ABOVE ? ACCENT_HEIGHT : 0;
    }
    return latex;
}

const char *latex_searchable(const char *latex, const char *text) {
    Text units = text_new(); /* of UTF-16 */
    while (*text) {
        const CodePoint code = next_code_point(&text);
        if (code < 0x10000)
            text_add(&units, "%04X", code);
        else
            text_add(&units, "%04X%04X", 0xd7c0 + (code >> 10), 0xdc00 + (code & 0x3ff));
    }
    return fmt("\\special{pdf:page:/Span<</ActualText<FEFF%s>>>BDC}%s\\special{pdf:page:EMC}",
               units.at, latex);
}
