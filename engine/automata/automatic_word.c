#include "engine/automata/automatic_word.h"

Status acceptor_trim(Context *context, Automaton *acceptor) {
    const size_t size = automaton_size(acceptor);
    bool *is_live = context_allocate(context, size, sizeof *is_live);
    Status status = is_live ? STATUS_OK : STATUS_LIMIT;
    for (bool has_grown = true; has_grown && status == STATUS_OK;) {
        has_grown = false;
        for (Id state = (Id)size; state-- > 0;) {
            bool lives = acceptor->output.at[state] != 0;
            for (size_t digit = 0; digit < acceptor->digit_count && !lives; digit++) {
                const Id next = automaton_next(acceptor, state, digit);
                lives = next != NO_ID && is_live[next];
            }
            has_grown |= lives && !is_live[state];
            is_live[state] = lives;
        }
        status = context_spend(context, acceptor->next.count);
    }
    for (size_t i = 0; i < acceptor->next.count && status == STATUS_OK; i++)
        if (acceptor->next.at[i] != NO_ID && !is_live[acceptor->next.at[i]])
            acceptor->next.at[i] = NO_ID;
    context_free(context, is_live);
    return status;
}

typedef struct {
    Id own, valid;
} StatePair;

typedef struct {
    Context *context;
    const Automaton *automaton, *valid;
    Automaton *letters;
    Interner pairs;
    Origins origins;
} Product;

static Status letter_of_pair(Product *product, StatePair pair, Origin origin, Id *letter) {
    TRY(interner_add(product->context, &product->pairs, &pair, sizeof pair, letter));
    if (*letter < automaton_size(product->letters))
        return STATUS_OK;
    const bool is_valid = product->valid->output.at[pair.valid] != 0;
    TRY(ARRAY_PUSH(product->context, &product->origins, origin));
    return automaton_add(product->context, product->letters,
                         is_valid ? product->automaton->output.at[pair.own] : ERASED);
}

static Status make_image(Product *product, Id letter, Digits *unread) {
    const StatePair pair = *(const StatePair *)interner_key(&product->pairs, letter);
    for (size_t digit = 0, length = 0; digit < product->valid->digit_count; digit++) {
        const StatePair next = {automaton_next(product->automaton, pair.own, digit),
                                automaton_next(product->valid, pair.valid, digit)};
        Id reached = 0;
        if (next.valid == NO_ID)
            continue;
        if (next.own == NO_ID) {
            TRY(origins_trace(product->context, &product->origins, letter, unread, &reached));
            return ARRAY_PUSH(product->context, unread, (Digit)digit);
        }
        TRY(letter_of_pair(product, next, (Origin){letter, (Digit)digit}, &reached));
        automaton_link(product->letters, letter, length++, reached);
    }
    return context_spend(product->context, product->valid->digit_count);
}

Status letters_on_valid_digits(Context *context, const Automaton *automaton, const Automaton *valid,
                               Automaton *letters, Digits *unread) {
    Product product = {
        .context = context, .automaton = automaton, .valid = valid, .letters = letters};
    Id letter = 0;
    letters->digit_count = valid->digit_count;
    Status status = letter_of_pair(&product, (StatePair){0, 0}, (Origin){.from = NO_ID}, &letter);
    for (; status == STATUS_OK && letter < automaton_size(letters) && unread->count == 0; letter++)
        status = make_image(&product, letter, unread);
    interner_free(context, &product.pairs);
    ARRAY_FREE(context, &product.origins);
    return status;
}
