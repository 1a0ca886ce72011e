/* The prompt's history and its file. A history that cannot be read or saved is no error. */
#ifndef UI_TERMINAL_HISTORY_H
#define UI_TERMINAL_HISTORY_H

/* Readline must have read its settings, since history-size is one of them. */
void history_load(void);
void history_remember(const char *line);

#endif
