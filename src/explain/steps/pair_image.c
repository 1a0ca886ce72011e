#include "src/explain/steps/pair_image.h"

Status pair_image_make(const Study *study, Pair pair, Digit digit, PairImage *image) {
    Split *applied = scratch_split(study->context);
    Split *moved = digit == 0 ? applied : scratch_split(study->context);
    TRY(codecompose_image(study->context, &study->word, pair, 0, applied));
    if (digit > 0)
        TRY(codecompose_image(study->context, &study->word, pair, digit, moved));
    *image =
        (PairImage){.pair = pair, .digit = digit, .applied = split_whole(applied), .moved = moved};
    return STATUS_OK;
}
