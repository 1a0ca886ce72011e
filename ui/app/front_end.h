/* What a front end does for the explorer: it turns input into keys, shows what is drawn, and edits
 * a line. There is one at a time, so its state is its own. */
#ifndef UI_APP_FRONT_END_H
#define UI_APP_FRONT_END_H

#include "ui/app/screen.h"

typedef struct {
    /* Only commands have completion and are kept in the history. */
    void (*open)(const char *lead, bool for_command);
    /* Drops whatever has been typed. */
    void (*close)(void);
    bool (*is_open)(void);
    bool (*is_empty)(void);
    /* Gives the line, in scratch memory, if the key has finished it; the editor is then closed. */
    const char *(*feed)(Key key, bool with_meta);
    /* As text, whatever keys it could be taken for. */
    void (*insert)(const char *text);
    /* The completions that the latest key has listed, or the empty string. */
    const char *(*choices)(void);
    /* Draws the line in a box of one row, and returns the column of the cursor. */
    int (*draw)(Box line);
} LineEditor;

typedef struct {
    int width, height;
} ScreenSize;

typedef struct {
    /* Waits that many milliseconds, or for ever if they are negative. */
    Key (*read)(int milliseconds);
    /* Whether the key is its own business, which it has then seen to. */
    bool (*takes)(Key key);
    /* In cells. */
    ScreenSize (*size)(void);
    /* The cursor is at that column of the last row, or hidden if the column is negative. */
    void (*show)(const Screen *screen, int cursor);
    /* Says how long work is getting on, over the last screen unless that is gone. */
    void (*show_work)(const char *title, const char *progress, bool is_screen_gone);
    /* Whether clicks and the wheel are wanted. */
    void (*use_mouse)(bool wanted);
    const LineEditor *editor;
} FrontEnd;

#endif
