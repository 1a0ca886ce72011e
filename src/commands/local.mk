libcommands_a_SOURCES += \
  src/commands/balance.c \
  src/commands/blocks.c \
  src/commands/box.c \
  src/commands/check.c \
  src/commands/commands.c src/commands/commands.h \
  src/commands/count.c \
  src/commands/course.h \
  src/commands/differences.c \
  src/commands/drift.c \
  src/commands/export.c \
  src/commands/factors.c src/commands/factors.h \
  src/commands/family.c src/commands/find.c src/commands/find.h \
  src/commands/gap.c \
  src/commands/homework.c \
  src/commands/info.c \
  src/commands/job.c src/commands/job.h \
  src/commands/kit.c src/commands/kit.h \
  src/commands/lesson.c \
  src/commands/mark.c \
  src/commands/moore.c \
  src/commands/overlays.c src/commands/overlays.h \
  src/commands/plot.c src/commands/plot.h \
  src/commands/prefix.c \
  src/commands/prove.c \
  src/commands/quiz.c \
  src/commands/recurrences.c \
  src/commands/request.c src/commands/request.h \
  src/commands/rewriting.c \
  src/commands/rho.c \
  src/commands/runners.h \
  src/commands/show.c \
  src/commands/split.c src/commands/split.h \
  src/commands/surplus.c \
  src/commands/survey.c \
  src/commands/table.c src/commands/table.h \
  src/commands/value.c \
  src/commands/walk.c src/commands/walk.h \
  src/commands/web.c src/commands/web.h \
  src/commands/why.c \
  src/commands/worksheet.c
