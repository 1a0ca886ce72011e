libcommands_a_SOURCES += \
  src/commands/blocks.c \
  src/commands/bounds/balance.c \
  src/commands/bounds/count.c \
  src/commands/bounds/kit.c src/commands/bounds/kit.h \
  src/commands/bounds/survey.c \
  src/commands/check.c \
  src/commands/commands.c src/commands/commands.h \
  src/commands/course/course.h \
  src/commands/course/homework.c \
  src/commands/course/mark.c \
  src/commands/export.c \
  src/commands/factors.c src/commands/factors.h \
  src/commands/family.c \
  src/commands/info.c \
  src/commands/job.c src/commands/job.h \
  src/commands/lesson.c \
  src/commands/plot.c src/commands/plot.h \
  src/commands/prefix.c \
  src/commands/request.c src/commands/request.h \
  src/commands/rho.c \
  src/commands/runners.h \
  src/commands/show.c \
  src/commands/split.c src/commands/split.h \
  src/commands/table.c src/commands/table.h \
  src/commands/value.c \
  src/commands/walk.c src/commands/walk.h \
  src/commands/why.c \
  src/commands/worksheet.c
