/* A lesson that has been rehearsed, and can be shown at any click. The explorer provides it. */
#ifndef SRC_TEACH_HANDOUT_PERFORMANCE_H
#define SRC_TEACH_HANDOUT_PERFORMANCE_H

#include "src/base/grid.h"
#include "src/teach/lessons/lesson.h"
#include "src/teach/questions/question.h"

/* It lasts as long as the scratch memory. */
typedef struct Performance {
    const Lesson *lesson;
    void *player;
    /* What stands above the slide's text. It is not for a slide of text alone. */
    Status (*draw)(void *player, size_t slide, LessonPosition position, Box *screen);
    /* The texts of the question that the beat asks or solves. */
    Question (*question)(const void *player, size_t beat);
    const char *faults; /* after a failure with several causes, a line for each; or else NULL */
} Performance;

#endif
