abelia_SOURCES += \
  ui/terminal/history.c ui/terminal/history.h \
  ui/terminal/interaction.c ui/terminal/interaction.h \
  ui/terminal/key_sequences.c ui/terminal/key_sequences.h \
  ui/terminal/looks.c ui/terminal/looks.h \
  ui/terminal/mouse.c ui/terminal/mouse.h \
  ui/terminal/prompt.c ui/terminal/prompt.h \
  ui/terminal/prompt_completion.c ui/terminal/prompt_completion.h \
  ui/terminal/terminal.c ui/terminal/terminal.h
