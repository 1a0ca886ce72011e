/* The one kind of question, for predicting, lessons, practice, worksheets and homework. */
#ifndef SRC_TEACH_QUESTIONS_QUESTION_H
#define SRC_TEACH_QUESTIONS_QUESTION_H

#include "src/teach/questions/answer.h"

typedef struct Question Question;

/* A wrong answer that is to be expected. */
typedef struct Mistake {
    Answer answer;
    const char *hint;
    const struct Mistake *next;
} Mistake;

/* It lives in scratch memory. A block is lines of tab-separated cells, and may be NULL. */
struct Question {
    const char *topic;
    const char *text;    /* NULL if there is nothing to ask */
    const char *given;   /* a block: what is needed, where no screen shows it */
    const char *working; /* a block */
    const char *solution;

    AnswerForm form;
    Answer answer;
    Answer also_right; /* empty unless there is a second way to say it */
    /* Where many answers are right, it alone decides, and `answer` is one of them. Or NULL. */
    bool (*accepts)(const Question *question, Answer given);
    /* The solution as it bears on an answer that was given. NULL if it is the same for all. */
    const char *(*explain)(const Question *question, Answer given);
    /* A wrong answer gets the first hint that these three give. Each may be NULL, and so may the
     * result of `hint`. The reminder follows a general remark on the answer. */
    const Mistake *mistakes;
    const char *(*hint)(const Question *question, Answer given);
    const char *reminder;
    const void *subject; /* for `accepts`, `explain` and `hint` */
};

enum { WIDEST_HINT = 150 };

typedef enum { VERDICT_UNREADABLE, VERDICT_WRONG, VERDICT_RIGHT } Verdict;

typedef struct {
    Verdict verdict;
    const char *explanation; /* or, if the answer is unreadable, what one looks like */
    const char *hint; /* for a wrong answer, and otherwise NULL; it keeps the right one back */
} Judgement;

Judgement question_judge(Context *context, const Question *question, const char *typed);
/* The right answer, as one would type it. */
const char *question_key(const Question *question);
/* Of several hints for the same answer, the first that was added counts. */
void question_expect(Question *question, Answer mistake, const char *hint);

enum { MOST_CHOICES = 26 };

/* The text is left to the caller. */
Question question_of_choices(size_t count, size_t right);

/* What is asked before each step. Only a walk has a choice. */
typedef enum { QUIZ_OFF, QUIZ_ANY, QUIZ_DIGIT, QUIZ_STATE, QUIZ_RHO, QUIZ_COUNT } Quiz;
extern const char *const QUIZ_NAMES[QUIZ_COUNT];

#endif
