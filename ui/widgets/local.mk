libexplorer_a_SOURCES += \
  ui/widgets/columns.c ui/widgets/columns.h \
  ui/widgets/counter_panels.c ui/widgets/counter_panels.h \
  ui/widgets/event.h \
  ui/widgets/frame.h \
  ui/widgets/hints.c ui/widgets/hints.h \
  ui/widgets/hotspots.c ui/widgets/hotspots.h \
  ui/widgets/keys.c ui/widgets/keys.h \
  ui/widgets/map_panel.c ui/widgets/map_panel.h \
  ui/widgets/map_state.c ui/widgets/map_state.h \
  ui/widgets/outcome.h \
  ui/widgets/scrolling.c ui/widgets/scrolling.h \
  ui/widgets/slow_motion.c ui/widgets/slow_motion.h \
  ui/widgets/spotlight.c ui/widgets/spotlight.h \
  ui/widgets/state.c ui/widgets/state.h \
  ui/widgets/target.h \
  ui/widgets/text_store.c ui/widgets/text_store.h
