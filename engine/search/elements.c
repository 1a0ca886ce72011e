#include "engine/search/elements.h"

#include <assert.h>

Class elements_class(const Elements *elements, Id id) {
    if (!word_is_plain(elements->word))
        return class_interned(&elements->classes, id);
    const Parikh vector = elements_vector(elements, id);
    Class class;
    class_of_vector(elements->word, &vector, &class);
    return class;
}

Status elements_add_class(Context *context, Elements *elements, const Class *class, Ids *numbers) {
    Id id = 0;
    TRY(class_intern(context, &elements->classes, class, &id));
    return ARRAY_PUSH(context, numbers, id);
}

/* Its vector is number 0. So is its class, unless that depends on its first and last letters. */
static Status number_the_prefix(Context *context, Elements *elements) {
    const Parikh zero = {0};
    Class class;
    Id id = 0;
    TRY(vector_intern(context, elements->word, &elements->vectors, &zero, &id));
    if (word_is_plain(elements->word) || !classes_follow_vectors(elements->word))
        return STATUS_OK;
    class_of_vector(elements->word, &zero, &class);
    return elements_add_class(context, elements, &class, &elements->spare);
}

Status elements_new(Context *context, const ElementKind *kind, size_t size, const Word *word,
                    Elements **elements) {
    assert(size >= sizeof(Elements));
    if (!kind->needs_no_primitivity)
        TRY(word_need_search(context, word));
    Elements *made = context_allocate(context, 1, size);
    if (!made)
        return STATUS_LIMIT;
    made->kind = kind;
    made->word = word;
    made->images = context_allocate(context, word->prefix_count, sizeof(Images));
    if (!made->images || number_the_prefix(context, made) != STATUS_OK) {
        elements_free(context, made);
        return STATUS_LIMIT;
    }
    *elements = made;
    return STATUS_OK;
}

void elements_free(Context *context, Elements *elements) {
    if (!elements)
        return;
    elements->kind->free(context, elements);
    if (elements->trimmer && elements->trimmer->free)
        elements->trimmer->free(context, elements->trimmer);
    for (size_t prefix = 0; elements->images && prefix < elements->word->prefix_count; prefix++) {
        ARRAY_FREE(context, &elements->images[prefix].known);
        ARRAY_FREE(context, &elements->images[prefix].at);
    }
    context_free(context, elements->images);
    interner_free(context, &elements->keys);
    interner_free(context, &elements->vectors);
    ARRAY_FREE(context, &elements->lists);
    ARRAY_FREE(context, &elements->vectors_at);
    interner_free(context, &elements->classes);
    ARRAY_FREE(context, &elements->classes_at);
    ARRAY_FREE(context, &elements->spare);
    context_free(context, elements);
}

/* Moves the spare list to the stored ones. */
static Status store_spare(Context *context, Elements *elements, Id *at) {
    Ids *lists = &elements->lists;
    ids_make_set(&elements->spare);
    const size_t end = lists->count + 1 + elements->spare.count;
    if (end >= NO_ID)
        return FAIL(context, STATUS_LIMIT, "there are too many %s", elements->kind->plural);
    TRY(ARRAY_RESERVE(context, lists, end));
    *at = (Id)lists->count;
    lists->at[lists->count++] = (Id)elements->spare.count;
    for (size_t i = 0; i < elements->spare.count; i++)
        lists->at[lists->count++] = elements->spare.at[i];
    return STATUS_OK;
}

static Status find_classes(Context *context, Elements *elements, Id element, IdSpan vectors) {
    Id at = 0;
    elements->spare.count = 0;
    if (elements->kind->classes)
        TRY(elements->kind->classes(context, elements, element, &elements->spare));
    for (size_t i = 0; !elements->kind->classes && i < vectors.count; i++) {
        const Parikh vector = elements_vector(elements, vectors.at[i]);
        Class class;
        class_of_vector(elements->word, &vector, &class);
        TRY(elements_add_class(context, elements, &class, &elements->spare));
    }
    TRY(store_spare(context, elements, &at));
    elements->classes_at.count = element;
    return ARRAY_PUSH(context, &elements->classes_at, at);
}

/* An element counts once it has its vectors. */
Status elements_catch_up(Context *context, Elements *elements) {
    while (elements_count(elements) < interner_count(&elements->keys)) {
        Id at = 0;
        elements->spare.count = 0;
        TRY(elements->kind->vectors(context, elements, (Id)elements_count(elements),
                                    &elements->spare));
        TRY(store_spare(context, elements, &at));
        if (!word_is_plain(elements->word))
            TRY(find_classes(context, elements, (Id)elements_count(elements),
                             elements_list(elements, at)));
        TRY(ARRAY_PUSH(context, &elements->vectors_at, at));
    }
    return STATUS_OK;
}

Status elements_start(Context *context, Elements *elements, Digit digit, Ids *members) {
    members->count = 0;
    if (digit > 0 || !elements->rooted)
        TRY(elements->kind->start(context, elements, digit, members));
    ids_make_set(members);
    return elements_catch_up(context, elements);
}

Status elements_split(Context *context, Elements *elements, Id element, Prefix prefix) {
    if (elements_is_split(elements, element, prefix))
        return STATUS_OK;
    assert(element < interner_count(&elements->keys));
    Images *images = &elements->images[prefix];
    TRY(ids_extend(context, &images->at, (size_t)element + 1, NO_ID));
    elements->spare.count = 0;
    TRY(elements->kind->image(context, elements, element, prefix, &elements->spare));
    TRY(store_spare(context, elements, &images->at.at[element]));
    TRY(elements_catch_up(context, elements));
    return bitset_add(context, &images->known, (IdSpan){&element, 1});
}
