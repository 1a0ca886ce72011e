/* Where the user is: everything that decides what the screen shows. It is a plain value, so a copy
 * is all that it takes to go back. */
#ifndef UI_APP_PLACE_H
#define UI_APP_PLACE_H

#include "src/study/study.h"

/* Bytes that the explorer keeps for as long as it runs. Number 0 is the empty string. */
typedef Id TextId;

typedef enum {
    VIEW_WINDOW,
    VIEW_SHIFT,
    VIEW_SEARCH,
    VIEW_WALK,
    VIEW_REDUCE,
    VIEW_VALUES,
    VIEW_PLOT,
    VIEW_TABLES,
    VIEW_COUNT
} ViewId;

/* The place within one view. Each view says what it means by the fields that it uses. */
typedef struct {
    size_t step, selected, sideways, size;
    TextId number, detail;
    unsigned variant;
    Stage stage;
} Spot;

/* Text that lies over the view. */
typedef struct {
    TextId title, text;
    size_t position; /* the selected link, or the top line if there are no links */
    size_t sideways;
    size_t length; /* the n that it is about, if the Shift view can show that; or 0 */
} Page;

enum { MOST_PAGES = 16 };

typedef enum { QUIZ_OFF, QUIZ_ANY, QUIZ_DIGIT, QUIZ_STATE, QUIZ_RHO } Quiz;

/* It has no padding, so two can be compared byte by byte. */
typedef struct {
    Spot spots[VIEW_COUNT];
    Page pages[MOST_PAGES];
    size_t page_count;
    TextId word;
    Method method;
    ViewId view;
    Quiz quiz;
    TextId question; /* while there is one, the view hides the outcome of its step */
    TextId verdict;
} Place;

#endif
