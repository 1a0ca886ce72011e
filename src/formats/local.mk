libcommands_a_SOURCES += \
  src/formats/bank.c src/formats/bank.h \
  src/formats/csv.c \
  src/formats/dot.c \
  src/formats/figure.c src/formats/figure.h \
  src/formats/figure_svg.c \
  src/formats/figure_tikz.c \
  src/formats/formats.c src/formats/formats.h \
  src/formats/html.c src/formats/html.h \
  src/formats/jflap.c \
  src/formats/json.c src/formats/json.h \
  src/formats/latex.c src/formats/latex.h \
  src/formats/latex_letters.c src/formats/latex_letters.h \
  src/formats/moodle.c \
  src/formats/qti.c \
  src/formats/row_mould.c src/formats/row_mould.h \
  src/formats/screen_figure.c src/formats/screen_figure.h \
  src/formats/screenshot.c src/formats/screenshot.h \
  src/formats/tables.c src/formats/tables.h \
  src/formats/text.c \
  src/formats/walnut.c src/formats/walnut.h \
  src/formats/walnut_names.c src/formats/walnut_names.h \
  src/formats/writers.h
