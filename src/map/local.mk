libcommands_a_SOURCES += \
  src/map/acceptor.c src/map/acceptor.h \
  src/map/drawing.c src/map/drawing.h \
  src/map/far.c \
  src/map/layout.c src/map/layout.h \
  src/map/map_figure.c src/map/map_figure.h \
  src/map/middle.c \
  src/map/near.c \
  src/map/paint.c src/map/paint.h \
  src/map/placing.c src/map/placing.h \
  src/map/row_figure.c src/map/row_figure.h \
  src/map/scene.c src/map/scene.h \
  src/map/signs.c src/map/signs.h \
  src/map/tiers.c src/map/tiers.h \
  src/map/words.c src/map/words.h
