#include "src/explain/recipe_text.h"

#include <string.h>

/* Letters that could join up into an arrow are kept apart. */
static const char *gap_for(const Rules *rules, size_t count) {
    for (size_t letter = 0; letter < count; letter++)
        if (strchr("-|=>\\", rules->names[letter][0]))
            return " ";
    return "";
}

const char *rules_text(const Rules *rules) {
    const size_t count = rules->phi.letter_count;
    const bool listed = has_long_names((Alphabet){count, rules->names, NULL});
    const char *gap = gap_for(rules, count);
    Text text = text_new();
    for (size_t letter = 0; letter < count; letter++) {
        const Factor image = substitution_image(&rules->phi, letter);
        text_join(&text, listed ? ";" : ",", fmt("%s%s->", rules->names[letter], gap));
        for (size_t i = 0; i < image.count; i++)
            text_add(&text, "%s%s", listed && i > 0 ? "," : gap, rules->names[image.at[i]]);
    }
    return text.at;
}

const char *coding_text(const Recipe *recipe) {
    const Coding *coding = &recipe->coding;
    const size_t count = coding->count > 0 ? recipe->rules.phi.letter_count : 0;
    Text names = text_new();
    for (size_t letter = 0; letter < count; letter++)
        text_join(&names, ",", coding->names[coding->of[letter]]);
    return count == 1 ? fmt("%s,", names.at) : names.at;
}

const char *start_text(const Recipe *recipe) {
    return recipe->has_start ? fmt(BEFORE_START "%s", recipe->rules.names[recipe->start]) : "";
}

/* A coding's long names cannot stand before an arrow, so then the images go between slashes. */
const char *image_text(const Recipe *recipe) {
    const Rules *image = &recipe->image;
    const Alphabet coded = recipe_coded_alphabet(recipe);
    const bool has_arrows = !has_long_names(coded);
    const char *gap = gap_for(image, recipe->image_letter_count);
    Text text = text_new();
    for (size_t letter = 0; letter < image->phi.letter_count; letter++) {
        const Factor row = substitution_image(&image->phi, letter);
        if (letter > 0)
            text_put(&text, has_arrows ? "," : "/");
        if (has_arrows)
            text_add(&text, "%s%s->", coded.names[letter],
                     strchr("-|=", *coded.names[letter]) ? " " : "");
        for (size_t i = 0; i < row.count; i++) {
            const char *name = image->names[row.at[i]];
            text_add(&text, is_digit(*name) && name[1] ? "%s[%s]" : "%s%s", gap, name);
        }
        if (row.count == 0)
            text_put(&text, "[]");
    }
    return recipe_has_image(recipe) ? fmt(BEFORE_IMAGE "%s", text.at) : "";
}

const char *recipe_text(const Recipe *recipe) {
    return fmt("%s%s%s", rules_text(&recipe->rules), start_text(recipe), image_text(recipe));
}
