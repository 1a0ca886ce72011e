#include "engine/words/morphic.h"

#include <string.h>

#include "engine/base/interner.h"
#include "engine/words/reach.h"

static size_t image_length(const Substitution *phi, size_t letter) {
    return substitution_image(phi, letter).count;
}

static size_t total_length(const Substitution *phi) { return phi->begin[phi->letter_count]; }

bool morphic_is_coded(const Morphic *word) {
    for (size_t letter = 0; letter < word->phi.letter_count; letter++)
        if (image_length(&word->phi, letter) == 0 || image_length(&word->spelt, letter) != 1)
            return false;
    return true;
}

/* The new letter i has the images of the old one `kept[i]`. */
static void renumber(Morphic *word, const Letter *kept, size_t count, const Letter *numbers) {
    Morphic made = {.first = numbers[word->first]};
    for (size_t i = 0; i < count; i++) {
        substitution_define(&made.phi, substitution_image(&word->phi, kept[i]));
        substitution_define(&made.spelt, substitution_image(&word->spelt, kept[i]));
    }
    for (size_t i = 0; i < total_length(&made.phi); i++)
        made.phi.letters[i] = numbers[made.phi.letters[i]];
    *word = made;
}

void morphic_trim(Morphic *word, Letter *kept) {
    const LetterSet occurs = letters_reached(&word->phi, word->first);
    Letter numbers[MAX_LETTERS] = {0};
    for (size_t letter = 0, count = 0; letter < word->phi.letter_count; letter++)
        if (occurs.has[letter]) {
            numbers[letter] = (Letter)count;
            kept[count++] = (Letter)letter;
        }
    renumber(word, kept, occurs.count, numbers);
}

/* Each letter's row of places must have enough to go round, and a letter with no places none. */
static bool rows_suffice(const Substitution *spelt, const Substitution *rows) {
    for (size_t letter = 0; letter < spelt->letter_count; letter++) {
        const size_t places = image_length(spelt, letter);
        if (places == 0 ? image_length(rows, letter) > 0 : image_length(rows, letter) < places)
            return false;
    }
    return true;
}

/* Each row is cut into nearly equal parts, of which the first is the longest. */
static void cut_rows(const Substitution *spelt, const Substitution *rows, Letter first,
                     Morphic *made) {
    *made = (Morphic){.first = (Letter)spelt->begin[first]};
    for (size_t letter = 0; letter < spelt->letter_count; letter++) {
        const Factor row = substitution_image(rows, letter);
        const Factor seen = substitution_image(spelt, letter);
        for (size_t place = 0, begin = 0; place < seen.count; place++) {
            const size_t end = ((place + 1) * row.count + seen.count - 1) / seen.count;
            substitution_define(&made->phi, factor_part(row, begin, end));
            substitution_define(&made->spelt, factor_part(seen, place, place + 1));
            begin = end;
        }
    }
}

enum { MOST_ROUNDS = 2 * MAX_LETTERS };

/* Takes the least power of φ whose rows suffice, or a higher one if that lets every place grow.
 * STATUS_UNFIT says that there is none. */
static Status take_places_of(Context *context, const Substitution *spelt, Morphic *word) {
    Substitution rows = *spelt;
    Morphic best = {0};
    Morphic made;
    Letter kept[MAX_LETTERS];
    for (size_t place = 0; place < total_length(spelt); place++)
        rows.letters[place] = (Letter)place;
    for (size_t power = 1; power <= MOST_ROUNDS && substitution_compose(&rows, &word->phi);
         power++) {
        TRY(context_spend(context, total_length(&rows) + total_length(&word->phi)));
        if (!rows_suffice(spelt, &rows))
            continue;
        if (image_length(&rows, word->first) == image_length(spelt, word->first))
            return FAIL(
                context, STATUS_INVALID, "the word is finite: the image erases %s the fixed point",
                image_length(spelt, word->first) > 0 ? "all but a few letters of" : "all of");
        cut_rows(spelt, &rows, word->first, &made);
        morphic_trim(&made, kept);
        const bool all_grow = letters_growing(&made.phi).count == made.phi.letter_count;
        if (all_grow || best.phi.letter_count == 0)
            best = made;
        if (all_grow)
            break;
    }
    if (best.phi.letter_count == 0)
        return STATUS_UNFIT;
    *word = best;
    return STATUS_OK;
}

/* The fixed point is its own image, so what is spelt may be taken after any power of φ. */
Status morphic_take_places(Context *context, Morphic *word) {
    Substitution spelt = word->spelt;
    for (size_t depth = 0; depth <= MOST_ROUNDS; depth++) {
        const Status status = total_length(&spelt) <= MAX_LETTERS
                                  ? take_places_of(context, &spelt, word)
                                  : STATUS_UNFIT;
        if (status != STATUS_UNFIT)
            return status;
        if (!substitution_compose(&spelt, &word->phi))
            break;
    }
    return FAIL(context, STATUS_LIMIT,
                "written with one letter for each place of an image, the word exceeds the limit of "
                "%d letters, or of %d in all their images",
                MAX_LETTERS, MAX_ALL_IMAGES);
}

/* One round of Moore's: letters stay together if they are so, and so are those of their images. */
static Status refine(Context *context, const Substitution *phi, Letter *classes, Interner *rows) {
    Letter refined[MAX_LETTERS];
    Letter row[1 + MAX_ALL_IMAGES];
    interner_free(context, rows);
    for (size_t letter = 0; letter < phi->letter_count; letter++) {
        const Factor image = substitution_image(phi, letter);
        Id id = 0;
        row[0] = classes[letter];
        for (size_t i = 0; i < image.count; i++)
            row[1 + i] = classes[image.at[i]];
        TRY(interner_add(context, rows, row, 1 + image.count, &id));
        refined[letter] = (Letter)id;
    }
    memcpy(classes, refined, phi->letter_count);
    return context_spend(context, total_length(phi));
}

Status morphic_merge(Context *context, Morphic *word) {
    Letter classes[MAX_LETTERS];
    Interner rows = {0};
    Status status = STATUS_OK;
    memcpy(classes, word->spelt.letters, word->phi.letter_count);
    for (size_t before = SIZE_MAX; status == STATUS_OK && before != interner_count(&rows);) {
        before = interner_count(&rows);
        status = refine(context, &word->phi, classes, &rows);
    }
    interner_free(context, &rows);
    TRY(status);
    Letter kept[MAX_LETTERS] = {word->first};
    Letter numbers[MAX_LETTERS] = {0};
    size_t count = 1;
    for (size_t next = 0; next < count; next++) {
        const Factor image = substitution_image(&word->phi, kept[next]);
        for (size_t i = 0; i < image.count; i++) {
            size_t number = 0;
            while (number < count && classes[kept[number]] != classes[image.at[i]])
                number++;
            if (number == count)
                kept[count++] = image.at[i];
            numbers[image.at[i]] = (Letter)number;
        }
    }
    renumber(word, kept, count, numbers);
    return STATUS_OK;
}

/* A block is a letter that grows, the run after it, and the next letter that grows. */
typedef struct {
    LetterSet growing;
    Interner blocks;
    Letters text, image;
} BlockCutter;

/* Numbers the blocks of the text that start before `end`. */
static Status cut_blocks(Context *context, BlockCutter *cutter, size_t end) {
    const Factor text = letters_factor(&cutter->text);
    cutter->image.count = 0;
    for (size_t begin = 0, i = 1; begin < end && i < text.count; i++) {
        Id id = 0;
        if (!cutter->growing.has[text.at[i]])
            continue;
        if (cutter->growing.has[text.at[begin]]) {
            TRY(interner_add(context, &cutter->blocks, text.at + begin, i + 1 - begin, &id));
            TRY(ARRAY_PUSH(context, &cutter->image, (Letter)id));
        }
        begin = i;
    }
    return interner_count(&cutter->blocks) <= MAX_LETTERS ? STATUS_OK : STATUS_LIMIT;
}

static Status define_blocks(Context *context, const Morphic *word, BlockCutter *cutter,
                            Morphic *made) {
    Letter seen[MAX_LETTERS];
    TRY(letters_append(context, &cutter->text, substitution_image(&word->phi, word->first)));
    TRY(cut_blocks(context, cutter, 1));
    for (Id id = 0; id < interner_count(&cutter->blocks); id++) {
        const Factor block = {interner_key(&cutter->blocks, id),
                              interner_size(&cutter->blocks, id)};
        const Factor own = factor_part(block, 0, block.count - 1);
        if (own.count > MAX_LETTERS)
            return STATUS_LIMIT;
        for (size_t i = 0; i < own.count; i++)
            seen[i] = word->spelt.letters[own.at[i]];
        cutter->text.count = 0;
        TRY(substitution_apply(context, &word->phi, block, &cutter->text));
        TRY(cut_blocks(context, cutter, substitution_length(&word->phi, own)));
        if (!substitution_define(&made->phi, letters_factor(&cutter->image)) ||
            !substitution_define(&made->spelt, (Factor){seen, own.count}))
            return STATUS_LIMIT;
    }
    return made->phi.letter_count > 0 ? STATUS_OK : STATUS_LIMIT;
}

Status morphic_take_blocks(Context *context, Morphic *word) {
    BlockCutter cutter = {.growing = letters_growing(&word->phi)};
    Morphic made = {.first = 0};
    const Status status = define_blocks(context, word, &cutter, &made);
    interner_free(context, &cutter.blocks);
    ARRAY_FREE(context, &cutter.text);
    ARRAY_FREE(context, &cutter.image);
    if (status == STATUS_OK)
        *word = made;
    return status;
}
