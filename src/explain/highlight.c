#include "src/explain/highlight.h"

const char *highlighted(const char *text) {
    Text tiles = text_new();
    bool has_hue = false;
    bool follows_hue = false;
    for (const char *at = text; *at;) {
        const CodePoint code = next_code_point(&at);
        if (!follows_hue)
            text_put(&tiles, is_hue_mark(code) ? PICKED : STRONG);
        text_put_code_point(&tiles, code);
        follows_hue = is_hue_mark(code);
        has_hue = has_hue || follows_hue;
    }
    return has_hue ? fmt("%s" PLAIN, tiles.at) : fmt(PICKED "%s" PLAIN, text);
}
