/* Giving a lesson. Every slide's opening place is worked out before the first is shown, so a
 * fault is found at once, and a slide looks the same however it is reached. */
#ifndef UI_APP_LESSON_PLAYER_H
#define UI_APP_LESSON_PLAYER_H

#include "ui/views/view.h"

/* The name that ends a lesson. */
#define COURSE_OFF "off"

Status course_begin(Explorer *explorer, const char *name);
void course_free(Context *context, LessonPlayer *course);

static inline bool lesson_is_on(const Explorer *explorer) {
    return explorer->course.bookmarks.count > 0;
}

bool course_takes(const Explorer *explorer, Press press);
void course_act(Explorer *explorer, Press press);

/* The rows that the narration needs, with its rule; 0 without a lesson. */
int course_rows(const Explorer *explorer, size_t width);
void course_draw(const Explorer *explorer, Box box);
/* The keys that every screen names. */
const char *course_keys(const Explorer *explorer);

#endif
