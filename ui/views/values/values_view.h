/* The values of ρ (§5, §7, §8), as a list: the range, each number from the least value to the
 * largest, the balance, and the conjecture. */
#ifndef UI_VIEWS_VALUES_VALUES_VIEW_H
#define UI_VIEWS_VALUES_VALUES_VIEW_H

#include "ui/views/view.h"

extern const View VALUES_VIEW;

#endif
