/* The buttons of the page, and the keys that it takes from the browser. A button holds the message
 * that it sends. */
#ifndef UI_WEB_CONTROLS_H
#define UI_WEB_CONTROLS_H

#include "ui/app/session.h"

/* The label is HTML, and the attributes may be empty. */
const char *button_html(const char *message, const char *label, const char *attributes);

const char *tabs_html(const Explorer *explorer);
const char *practice_button(const char *kind);
/* Every key that does something, after the commands that a student needs most. */
const char *keys_html(const Explorer *explorer);

/* From the hints of a screen: back and on, and then the rest. */
typedef struct {
    const char *steps, *tools;
} Footer;

Footer footer_html(const Explorer *explorer, const Screen *screen, bool is_on_page);

/* These give names of keys, each on a line. Any other key is the browser's. */
const char *keys_taken(const Explorer *explorer, bool scrolls_itself);
const char *keys_taken_in_field(const Session *session, bool line_is_empty);

#endif
