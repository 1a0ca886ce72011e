libexplorer_a_SOURCES += \
  ui/app/address.c ui/app/address.h \
  ui/app/completion.c ui/app/completion.h \
  ui/app/explorer.c ui/app/explorer.h \
  ui/app/factors_page.c ui/app/factors_page.h \
  ui/app/front_end.h \
  ui/app/help.c ui/app/help.h \
  ui/app/lessons/abridging.c ui/app/lessons/abridging.h \
  ui/app/lessons/lesson_list.c ui/app/lessons/lesson_list.h \
  ui/app/lessons/lesson_player.c ui/app/lessons/lesson_player.h \
  ui/app/lessons/memory.c ui/app/lessons/memory.h \
  ui/app/lessons/performer.c ui/app/lessons/performer.h \
  ui/app/lessons/posed.c ui/app/lessons/posed.h \
  ui/app/lessons/practice_player.c ui/app/lessons/practice_player.h \
  ui/app/lessons/rehearsal.c ui/app/lessons/rehearsal.h \
  ui/app/lessons/script.c ui/app/lessons/script.h \
  ui/app/navigation.c ui/app/navigation.h \
  ui/app/overlay.c ui/app/overlay.h \
  ui/app/pages.c ui/app/pages.h \
  ui/app/place.c ui/app/place.h \
  ui/app/predict.c ui/app/predict.h \
  ui/app/prompt_commands.c ui/app/prompt_commands.h \
  ui/app/screen.c ui/app/screen.h \
  ui/app/session.c ui/app/session.h \
  ui/app/type_ahead.c ui/app/type_ahead.h \
  ui/app/view_table.c ui/app/view_table.h \
  ui/app/workspace.c ui/app/workspace.h
