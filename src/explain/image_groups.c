#include "src/explain/image_groups.h"

/* It is wider than any between the letters of one image. */
static const char *gap_of(const Word *word) { return letter_width(word) > 1 ? "  " : " "; }

const char *images_apart(const Word *word, Factor factor) {
    Text text = text_new();
    for (size_t i = 0; i < factor.count; i++)
        text_join(&text, gap_of(word), letters_text(word, word_image(word, factor.at[i])));
    return text.at;
}

ImageGroups image_groups(const Word *word, Factor factor, size_t marked) {
    Text letters = text_new();
    Text images = text_new();
    for (size_t i = 0; i < factor.count; i++) {
        const char *letter = fmt(i == marked ? "[%s]" : "%s", letter_text(word, factor.at[i]));
        const char *image =
            fmt(i == marked ? "[%s]" : "%s", letters_text(word, word_image(word, factor.at[i])));
        const size_t width = MAX(width_of(letter), width_of(image));
        text_join(&letters, gap_of(word), padded(letter, width));
        text_join(&images, gap_of(word), padded(image, width));
    }
    return (ImageGroups){.letters = letters.at, .images = images.at};
}
