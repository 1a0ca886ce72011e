libexplorer_a_SOURCES += \
  ui/views/plot/plot_view.c \
  ui/views/plot/rauzy_panel.c ui/views/plot/rauzy_panel.h \
  ui/views/reduce/merges.c ui/views/reduce/merges.h \
  ui/views/reduce/reduce_drawing.c ui/views/reduce/reduce_drawing.h \
  ui/views/reduce/reduce_view.c \
  ui/views/search/counter_search.c ui/views/search/counter_search.h \
  ui/views/search/lists.c ui/views/search/lists.h \
  ui/views/search/opening.c ui/views/search/opening.h \
  ui/views/search/panels.c ui/views/search/panels.h \
  ui/views/search/search_map.c ui/views/search/search_map.h \
  ui/views/search/search_state.h \
  ui/views/search/search_view.c \
  ui/views/search/steering.c ui/views/search/steering.h \
  ui/views/shift/chapters.c ui/views/shift/chapters.h \
  ui/views/shift/panels.c ui/views/shift/panels.h \
  ui/views/shift/shift_state.h \
  ui/views/shift/shift_view.c \
  ui/views/tables/find_row.c ui/views/tables/find_row.h \
  ui/views/tables/table_rows.c ui/views/tables/table_rows.h \
  ui/views/tables/tables_view.c \
  ui/views/values/acceptor_map.c ui/views/values/acceptor_map.h \
  ui/views/values/bounds_panel.c ui/views/values/bounds_panel.h \
  ui/views/values/shares.c ui/views/values/shares.h \
  ui/views/values/values_drawing.c ui/views/values/values_drawing.h \
  ui/views/values/values_state.h \
  ui/views/values/values_view.c \
  ui/views/view.c ui/views/view.h \
  ui/views/views.h \
  ui/views/walk/counter_walk_panel.c ui/views/walk/counter_walk_panel.h \
  ui/views/walk/digit_panels.c ui/views/walk/digit_panels.h \
  ui/views/walk/set_panel.c ui/views/walk/set_panel.h \
  ui/views/walk/shape_panel.c ui/views/walk/shape_panel.h \
  ui/views/walk/walk_view.c \
  ui/views/window/refinement_panels.c ui/views/window/refinement_panels.h \
  ui/views/window/strip.c ui/views/window/strip.h \
  ui/views/window/trail.c ui/views/window/trail.h \
  ui/views/window/window_view.c
