libabelia_a_SOURCES += \
  engine/search/balance.c engine/search/balance.h \
  engine/search/block_counts.c engine/search/block_counts.h \
  engine/search/cheaper_way.c engine/search/cheaper_way.h \
  engine/search/closure.c engine/search/closure.h \
  engine/search/elements.c engine/search/elements.h \
  engine/search/evaluator.c engine/search/evaluator.h \
  engine/search/exploration.c engine/search/exploration.h \
  engine/search/extremes.c engine/search/extremes.h \
  engine/search/factor_places.c engine/search/factor_places.h \
  engine/search/method.c engine/search/method.h \
  engine/search/occurrences.c engine/search/occurrences.h \
  engine/search/pairs.c engine/search/pairs.h \
  engine/search/primes.c engine/search/primes.h \
  engine/search/search.c engine/search/search.h \
  engine/search/subsets.c engine/search/subsets.h \
  engine/search/triples.c engine/search/triples.h \
  engine/search/unions.c engine/search/unions.h
