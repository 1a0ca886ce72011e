libcommands_a_SOURCES += \
  src/explain/class_text.c src/explain/class_text.h \
  src/explain/counter_text.c src/explain/counter_text.h \
  src/explain/detail_pages.c src/explain/detail_pages.h \
  src/explain/diagram.c src/explain/diagram.h \
  src/explain/digit_cursor.c src/explain/digit_cursor.h \
  src/explain/factor_text.c src/explain/factor_text.h \
  src/explain/family_text.c src/explain/family_text.h \
  src/explain/findings.c src/explain/findings.h \
  src/explain/glossary.c src/explain/glossary.h \
  src/explain/highlight.c src/explain/highlight.h \
  src/explain/image_groups.c src/explain/image_groups.h \
  src/explain/marks.c src/explain/marks.h \
  src/explain/measures/abelian.c \
  src/explain/measures/additive.c \
  src/explain/measures/factor.c \
  src/explain/measures/k_abelian.c \
  src/explain/measures/measures.c src/explain/measures/measures.h \
  src/explain/notation.c src/explain/notation.h \
  src/explain/paper_tables.c src/explain/paper_tables.h \
  src/explain/recipe_text.c src/explain/recipe_text.h \
  src/explain/relation_text.c src/explain/relation_text.h \
  src/explain/split_rows.c src/explain/split_rows.h \
  src/explain/steps/balance_working.c src/explain/steps/balance_working.h \
  src/explain/steps/block_working.c src/explain/steps/block_working.h \
  src/explain/steps/counter_scene.c src/explain/steps/counter_scene.h \
  src/explain/steps/counter_walk.c src/explain/steps/counter_walk.h \
  src/explain/steps/counter_working.c src/explain/steps/counter_working.h \
  src/explain/steps/digit_working.c src/explain/steps/digit_working.h \
  src/explain/steps/drift_working.c src/explain/steps/drift_working.h \
  src/explain/steps/moore_working.c src/explain/steps/moore_working.h \
  src/explain/steps/pair_image.c src/explain/steps/pair_image.h \
  src/explain/steps/parts.c src/explain/steps/parts.h \
  src/explain/steps/prefix_working.c src/explain/steps/prefix_working.h \
  src/explain/steps/record_picture.c src/explain/steps/record_picture.h \
  src/explain/steps/search_scene.c src/explain/steps/search_scene.h \
  src/explain/steps/search_text.c src/explain/steps/search_text.h \
  src/explain/steps/shift_text.c src/explain/steps/shift_text.h \
  src/explain/steps/split_working.c src/explain/steps/split_working.h \
  src/explain/steps/strip_picture.c src/explain/steps/strip_picture.h \
  src/explain/steps/surplus_working.c src/explain/steps/surplus_working.h \
  src/explain/steps/triple_image.c src/explain/steps/triple_image.h \
  src/explain/steps/triple_text.c src/explain/steps/triple_text.h \
  src/explain/steps/union_working.c src/explain/steps/union_working.h \
  src/explain/steps/walk_text.c src/explain/steps/walk_text.h \
  src/explain/steps/window_text.c src/explain/steps/window_text.h \
  src/explain/table.c src/explain/table.h \
  src/explain/tally_text.c src/explain/tally_text.h \
  src/explain/walk_remarks.c src/explain/walk_remarks.h \
  src/explain/word_names.c src/explain/word_names.h
