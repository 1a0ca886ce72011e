/* A screen as a parcel for the page. page.js lists the names of its parts. */
#ifndef UI_WEB_SHOWING_H
#define UI_WEB_SHOWING_H

#include "src/base/styles.h"
#include "ui/app/session.h"

/* What the page says of the device. */
typedef struct {
    Paper paper;
    bool is_narrow;
} Device;

void put_screen(const Session *session, const Screen *screen, Device device);

#endif
