/* Short-lived memory. Whatever is made here lasts until the stack is released to an earlier mark,
 * which happens after each command, key and table row. So strings can be nested like values, and
 * an early return leaks nothing. */
#ifndef SRC_BASE_SCRATCH_H
#define SRC_BASE_SCRATCH_H

#include "engine/automata/difference.h"
#include "engine/automata/family.h"
#include "engine/bounds/witness.h"
#include "engine/numeration/counter.h"
#include "engine/words/codecomposition.h"
#include "engine/words/window_scan.h"

typedef size_t ScratchMark;
typedef void Release(Context *context, void *object);

ScratchMark scratch_mark(void);
void scratch_release(ScratchMark mark);

/* A block of zeros. */
void *scratch_allocate(size_t count, size_t size);
/* A zeroed object, which is handed to `release` when its time is up. */
void *scratch_object(Context *context, size_t size, Release *release);
/* Resizes the block that was made right after the mark. */
void *scratch_resize(ScratchMark mark, size_t size);

mpz_ptr scratch_number(void);
mpz_ptr scratch_natural(unsigned long value);
BigParikh *scratch_big_parikh(void);
Digits *scratch_digits(Context *context);
Ids *scratch_ids(Context *context);
Letters *scratch_letters(Context *context);
Interner *scratch_interner(Context *context);
Split *scratch_split(Context *context);
WindowScan *scratch_scan(Context *context);
Counter *scratch_counter(Context *context);
Witnesses *scratch_witnesses(Context *context);
Automaton *scratch_automaton(Context *context);
Pattern *scratch_pattern(Context *context);
Difference *scratch_difference(Context *context);

#endif
