#include "src/explain/steps/triple_image.h"

static Status stretch(const Study *study, Factor letters, Factor *stretched) {
    Letters *image = scratch_letters(study->context);
    TRY(substitution_apply(study->context, &study->word.phi, letters, image));
    *stretched = letters_factor(image);
    return STATUS_OK;
}

Status triple_image_make(const SearchScene *scene, TripleImage *image) {
    const Word *word = &scene->study->word;
    const Moment *moment = &scene->moment;
    const Triple triple = triples_at(scene->elements, moment->element);
    const Factor leaving = word_image(word, triple.leaving);
    const size_t middle =
        substitution_length(&word->phi, factor_part(triple.around, 0, triple.around.count / 2));
    NewWindow *windows = scratch_allocate(leaving.count, sizeof *windows);
    *image = (TripleImage){.triple = triple,
                           .vector = elements_vector(scene->elements, triple.vector),
                           .leaving = leaving,
                           .windows = windows};
    TRY(stretch(scene->study, triple.around, &image->entering));
    if (scene->elements->blocks) {
        TRY(stretch(scene->study, triple.leaving_block, &image->leaving_block));
        TRY(stretch(scene->study, triple.after_prefix, &image->after_prefix));
    }
    image->stretched = substitution_map(&word->phi, &image->vector);
    for (size_t offset = 0; offset < leaving.count; offset++) {
        const TripleWorking result = triples_working(scene->elements, moment->element,
                                                     moment->prefix, offset, image->entering);
        const size_t centre = (size_t)result.centre;
        NewWindow *window = &windows[offset];
        *window = (NewWindow){.result = result, .triple = NO_ID};
        if (!result.fits)
            continue;
        *window = (NewWindow){
            .added = word_prefix_letters(word, moment->prefix),
            .dropped = factor_part(leaving, 0, offset),
            .passed = factor_part(image->entering, MIN(middle, centre), MAX(middle, centre)),
            .goes_back = centre < middle,
            .result = result,
            .triple = triples_find(scene->elements, &result)};
        window->is_new = window->triple >= moment->elements_before;
        for (size_t earlier = 0; earlier < offset && window->is_new; earlier++)
            window->is_new = windows[earlier].triple != window->triple;
    }
    return STATUS_OK;
}
