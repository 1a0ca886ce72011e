#include "src/teach/questions/draw.h"

#include "engine/search/pairs.h"
#include "src/explain/notation.h"
#include "src/study/closing.h"

Status draw_begin(Study *study, Dice *dice, Draw *draw) {
    Letters *stretch = scratch_letters(study->context);
    TRY(word_beginning(study->context, &study->word, DRAWN_STRETCH, stretch));
    TRY(study_try(study));
    const Search *search = exploration_latest(&study->exploration);
    *draw = (Draw){.study = study,
                   .search = search && search->steps > 0 ? search : NULL,
                   .stretch = letters_factor(stretch)};
    draw->dice = dice;
    return STATUS_OK;
}

size_t roll_at_level(const Draw *draw, const LevelRanges ranges) {
    return roll(draw->dice, ranges[draw->level].least, ranges[draw->level].most);
}

bool is_at_level(const Draw *draw, const LevelRanges ranges, size_t size) {
    return size >= ranges[draw->level].least && size <= ranges[draw->level].most;
}

bool roll_coin(const Draw *draw) { return roll(draw->dice, 0, 1) == 1; }

size_t roll_digit(const Draw *draw) {
    return roll(draw->dice, 0, draw->study->word.digit_count - 1);
}

Id roll_early(const Draw *draw, size_t count, size_t most) {
    return (Id)roll(draw->dice, 0, MIN(count, most) - 1);
}

Factor roll_factor(const Draw *draw, size_t length) {
    const size_t begin = roll(draw->dice, 0, draw->stretch.count - length);
    return factor_part(draw->stretch, begin, begin + length);
}

const char *letters_argument(Alphabet alphabet, Factor factor) {
    const char *letters = unstyled(alphabet_text(alphabet, factor));
    return alphabet_width(alphabet) > 1 ? fmt("%s,", replaced(letters, " ", ",")) : letters;
}

const char *draw_argument(const Draw *draw, Factor factor) {
    return letters_argument(word_alphabet(&draw->study->word), factor);
}

bool draw_has_pairs(const Draw *draw) {
    return draw->search && elements_are_pairs(search_elements(draw->search));
}
