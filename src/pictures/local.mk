libcommands_a_SOURCES += \
  src/pictures/block_picture.c src/pictures/block_picture.h \
  src/pictures/canvas.c src/pictures/canvas.h \
  src/pictures/chart.c src/pictures/chart.h \
  src/pictures/drift_picture.c src/pictures/drift_picture.h \
  src/pictures/figures/split_figure.c src/pictures/figures/split_figure.h \
  src/pictures/figures/state_shapes.c src/pictures/figures/state_shapes.h \
  src/pictures/figures/walk_figure.c src/pictures/figures/walk_figure.h \
  src/pictures/fractal.c src/pictures/fractal.h \
  src/pictures/labelled_rows.c src/pictures/labelled_rows.h \
  src/pictures/lattice.c src/pictures/lattice.h \
  src/pictures/loops.c src/pictures/loops.h \
  src/pictures/moore_picture.c src/pictures/moore_picture.h \
  src/pictures/plotting.h \
  src/pictures/prefix_picture.c src/pictures/prefix_picture.h \
  src/pictures/rho_plot.c src/pictures/rho_plot.h \
  src/pictures/sample.c src/pictures/sample.h \
  src/pictures/signed_bar.c src/pictures/signed_bar.h \
  src/pictures/surplus_picture.c src/pictures/surplus_picture.h \
  src/pictures/stars.c src/pictures/stars.h \
  src/pictures/window_plot.c src/pictures/window_plot.h
