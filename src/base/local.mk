libcommands_a_SOURCES += \
  src/base/chance.c src/base/chance.h \
  src/base/decoder.c src/base/decoder.h \
  src/base/fatal.c src/base/fatal.h \
  src/base/files.c src/base/files.h \
  src/base/folder.c src/base/folder.h \
  src/base/glyphs.c src/base/glyphs.h \
  src/base/grid.c src/base/grid.h \
  src/base/input.c src/base/input.h \
  src/base/output.c src/base/output.h \
  src/base/palette.c src/base/palette.h \
  src/base/percent.c src/base/percent.h \
  src/base/progress.c src/base/progress.h \
  src/base/scratch.c src/base/scratch.h \
  src/base/styles.c src/base/styles.h \
  src/base/symbols.c src/base/symbols.h \
  src/base/text.c src/base/text.h \
  src/base/unicode.c src/base/unicode.h
