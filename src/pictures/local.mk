libcommands_a_SOURCES += \
  src/pictures/acceptor.c src/pictures/acceptor.h \
  src/pictures/block_picture.c src/pictures/block_picture.h \
  src/pictures/canvas.c src/pictures/canvas.h \
  src/pictures/figures/map_figure.c src/pictures/figures/map_figure.h \
  src/pictures/figures/row_figure.c src/pictures/figures/row_figure.h \
  src/pictures/figures/split_figure.c src/pictures/figures/split_figure.h \
  src/pictures/figures/state_shapes.c src/pictures/figures/state_shapes.h \
  src/pictures/figures/tiers.c src/pictures/figures/tiers.h \
  src/pictures/figures/walk_figure.c src/pictures/figures/walk_figure.h \
  src/pictures/fractal.c src/pictures/fractal.h \
  src/pictures/labelled_rows.c src/pictures/labelled_rows.h \
  src/pictures/lattice.c src/pictures/lattice.h \
  src/pictures/loops.c src/pictures/loops.h \
  src/pictures/map/drawing.c src/pictures/map/drawing.h \
  src/pictures/map/far.c \
  src/pictures/map/layout.c src/pictures/map/layout.h \
  src/pictures/map/middle.c \
  src/pictures/map/near.c \
  src/pictures/map/paint.c src/pictures/map/paint.h \
  src/pictures/map/placing.c src/pictures/map/placing.h \
  src/pictures/map/scene.c src/pictures/map/scene.h \
  src/pictures/map/signs.c src/pictures/map/signs.h \
  src/pictures/map/words.c src/pictures/map/words.h \
  src/pictures/prefix_picture.c src/pictures/prefix_picture.h \
  src/pictures/rho_plot.c src/pictures/rho_plot.h \
  src/pictures/sample.c src/pictures/sample.h \
  src/pictures/slow/path_picture.c src/pictures/slow/path_picture.h \
  src/pictures/slow/split_picture.c src/pictures/slow/split_picture.h \
  src/pictures/stars.c src/pictures/stars.h
