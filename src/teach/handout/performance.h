/* A lesson that has been rehearsed, and can be shown at any click. The explorer provides it. */
#ifndef SRC_TEACH_HANDOUT_PERFORMANCE_H
#define SRC_TEACH_HANDOUT_PERFORMANCE_H

#include "src/base/grid.h"
#include "src/teach/lessons/lesson.h"
#include "src/teach/questions/question.h"

enum { STILL_WIDTH = 80, STILL_HEIGHT = 24 }; /* of the screen that it is a part of */

/* A view at one click, in scratch memory. */
typedef struct {
    Box view;         /* from its title down, without the tabs and the keys */
    const char *word; /* its name, with any measure and coding */
    const char *rules;
    const char *sentence; /* the view's own, as one line; empty if the lesson hides it */
} Still;

/* It lasts as long as the scratch memory. */
typedef struct Performance {
    const Lesson *lesson;
    void *player;
    /* It is not for a slide of text alone. */
    Status (*draw)(void *player, size_t slide, LessonPosition position, Still *still);
    /* The texts of the question that the beat asks or solves. */
    Question (*question)(const void *player, size_t beat);
    /* The question of a beat that asks, whole, so that answers to it can be judged. */
    Status (*pose)(void *player, size_t beat, Question *question);
    const char *faults; /* after a failure with several causes, a line for each; or else NULL */
} Performance;

#endif
