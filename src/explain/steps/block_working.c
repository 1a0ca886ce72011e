#include "src/explain/steps/block_working.h"

#include "engine/numeration/prefix.h"
#include "engine/words/window_scan.h"

enum { LONGEST_STRETCH = 1 << 26 };

static void find_new_seams(BlockWorking *working) {
    const Factor names = working->names;
    bool seen[MAX_LETTERS][MAX_LETTERS] = {{false}};
    bool *is_new = scratch_allocate(names.count, sizeof *is_new);
    for (size_t block = 1; block < names.count; block++) {
        bool *mark = &seen[names.at[block - 1]][names.at[block]];
        is_new[block] = !*mark;
        if (is_new[block])
            working->seam_kinds++;
        *mark = true;
    }
    working->is_new_seam = is_new;
}

Status block_working(Context *context, const Word *word, size_t window, BlockWorking *working) {
    WindowScan *scan = scratch_scan(context);
    TRY(scan_run_within(context, word, window, LONGEST_STRETCH, scan));
    *working = (BlockWorking){.window = window,
                              .level = scan->power,
                              .stretch = letters_factor(&scan->text),
                              .names = {scan->text.at, scan->seed_length}};
    mpz_ptr length = scratch_number();
    for (size_t i = 0; i < word_letter_count(word); i++) {
        const Letter letter = (Letter)i;
        TRY(numeration_weight(context, word, (Factor){&letter, 1}, working->level, length));
        working->lengths[letter] = mpz_get_ui(length);
    }
    find_new_seams(working);
    working->window_start = working->lengths[word->first] - (window + 1) / 2;
    return STATUS_OK;
}
