/* The one table of the kinds of question. A file defines its kind, and enters it here. */
#ifndef SRC_TEACH_QUESTIONS_KINDS_H
#define SRC_TEACH_QUESTIONS_KINDS_H

#include "src/parse/word.h"
#include "src/teach/questions/arguments.h"
#include "src/teach/questions/draw.h"
#include "src/teach/questions/layout.h"

enum { MOST_QUESTION_ARGUMENTS = 14 };

/* What tells how much work an exercise is. */
typedef enum { BY_ARGUMENT, BY_GIVEN, BY_WORKING } Yardstick;

typedef struct {
    const char *name; /* for :practice and --kinds; progress and homework store it */
    const char *word; /* to use if the current word has no such question */
    /* One try at the name of a question, which at a low level may be of an easier kind. It may be
     * NULL, or name one that does not exist or is too big. */
    const char *(*draw)(const Draw *draw);
} PracticeKind;

typedef struct {
    const char *name; /* lessons and homework store it */
    struct {
        const char *usage;
        size_t least, most;
    } arguments;
    const char *topic;
    /* The wording, the answer to judge by, the hints and the working. */
    Status (*make)(const Asking *asking, Question *question);
    bool needs_plain; /* it takes the Parikh vectors for the classes that ρ counts */

    /* These two are for the practised kinds. */
    PracticeKind practice;
    struct {
        size_t level;
        Yardstick yardstick;
        const char *begins; /* how the names must begin, if the kind's own is not enough */
        bool (*is_usual_for)(const Word *word); /* NULL if it is set only on request */
    } paper;                                    /* for worksheets and homework */
} QuestionKind;

static inline bool any_word(const Word *word) { return word != NULL; }

/* The first list is in the order in which practice asks. A place in it seeds the exercises of a
 * sheet, so a new kind goes at its end. */
// clang-format off
#define PRACTISED_KINDS(ROW) \
    ROW(RELATIVE_KIND) ROW(DIGITS_KIND) ROW(APPEND_KIND) ROW(LEVEL_KIND) ROW(DEC_KIND) \
    ROW(VECT_KIND) ROW(IMAGE_KIND) ROW(VECTORS_KIND) ROW(UNION_KIND) ROW(QUEUE_KIND) \
    ROW(WALK_KIND) ROW(MERGE_KIND) ROW(GAP_KIND) ROW(TRIPLE_KIND) ROW(CLASSES_KIND) \
    ROW(SCAN_KIND) ROW(OCCURS_KIND) ROW(IMBALANCE_KIND) ROW(FAULT_KIND) ROW(COUNTER_KIND)
#define OTHER_KINDS(ROW) \
    ROW(APPLY_KIND) ROW(PARIKH_KIND) ROW(RHO_KIND) ROW(NUMBER_KIND) ROW(CUTS_KIND) \
    ROW(MOVED_KIND) ROW(NEIGHBOURS_KIND) ROW(NEXT_KIND) ROW(WINDOWS_KIND) ROW(SIZE_KIND) \
    ROW(FACTORS_KIND) ROW(COUNT_KIND) ROW(SUM_KIND) ROW(CODED_KIND) ROW(STRETCH_KIND)

#define DECLARE_KIND(kind) extern const QuestionKind kind;
#define NUMBER_KIND(kind) INDEX_OF_##kind,
PRACTISED_KINDS(DECLARE_KIND) OTHER_KINDS(DECLARE_KIND)
enum { PRACTISED_KINDS(NUMBER_KIND) PRACTICE_KIND_COUNT };
// clang-format on

/* The practised ones come first. NULL after the last. */
const QuestionKind *question_kind_at(size_t index);
static inline const PracticeKind *practice_kind(size_t index) {
    return &question_kind_at(index)->practice;
}
Status parse_practice_kind(Context *context, const char *text, const char *what, size_t *index);

#endif
