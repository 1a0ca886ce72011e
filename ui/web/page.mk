# Builds abelia.html with Debian's Emscripten, for GNU make. Makefile.am runs it in the build folder,
# and gives it srcdir, SOURCES and VERSION.
GNULIB = /usr/share/gnulib/lib
export NODE_PATH = /usr/share/nodejs
web = $(srcdir)/ui/web
vpath %.c $(srcdir)

# left_out.c and libraries/ stand in for these.
LEFT_OUT = src/parse/check/% src/parse/class/% src/parse/word_file.c \
  src/teach/homework/% src/teach/quiz/% src/formats/moodle.c src/formats/qti.c src/base/unicode.c \
  $(patsubst %,src/commands/%.c,check homework kit mark quiz survey web)
OBJECTS = $(patsubst %.c,web/%.o,$(filter-out $(LEFT_OUT),$(filter %.c,$(SOURCES))))

# With limbs as wide as the native ones, huge numbers are four times faster, and count as the same work.
LIMBS = '-DMINI_GMP_LIMB_TYPE=long long'

# The engine must be fast, and the rest small.
OPTIMISE = -Os
web/engine/%.o: OPTIMISE = -O2

# Asyncify lets bridge_receive wait in the middle of the program's work. It makes every function
# larger and slower that could lead there, as any call by a pointer could. These have such calls, but
# only to allocate, to free, to compare or to write bytes, and so spare their many callers.
NEVER_WAIT = context_resize,context_allocate,context_free,scratch_release,mpz_*,mpn_*,gmp_*,qsort,*printf*,__fwritex

# The memory leaves room beside the budget, for the gaps that growing arrays leave.
LINK = -Os -s ASYNCIFY -s ASYNCIFY_IMPORTS=bridge_receive -s 'ASYNCIFY_REMOVE=$(NEVER_WAIT)' \
  -s ASYNCIFY_STACK_SIZE=65536 \
  -s TOTAL_STACK=4MB -s ALLOW_MEMORY_GROWTH -s MAXIMUM_MEMORY=384MB -s ENVIRONMENT=worker \
  -s MODULARIZE -s EXPORT_NAME=loadAbelia -s EXPORTED_RUNTIME_METHODS=FS,ENV

# A line @NAME@ of page.html stands for that file.
abelia.html: $(web)/page.html $(web)/page.css $(web)/page.js $(web)/worker.js web/abelia.js web/abelia.base64
	awk -v files='$^' -v version='$(VERSION)' ' \
	  BEGIN { for (i = split(files, paths); i > 0; i--) { name = paths[i]; sub(/.*\//, "", name); path["@" name "@"] = paths[i] } } \
	  $$0 in path { file = path[$$0]; while ((getline <file) > 0) print; next } \
	  { sub(/@VERSION@/, version); print }' $< >$@.new
	mv $@.new $@

web/abelia.base64: web/abelia.js
	base64 -w 1024 web/abelia.wasm >$@

web/abelia.js: $(OBJECTS) web/mini-gmp.o $(web)/imports.js $(web)/page.mk
	emcc $(LINK) --js-library $(web)/imports.js $(filter %.o,$^) -o $@

# Only these two of Gnulib's files may be found, since others have the names of system headers.
web/mini-gmp.o: $(GNULIB)/mini-gmp.c $(web)/page.mk
	mkdir -p web
	cp $(GNULIB)/mini-gmp.[ch] web/
	emcc -O2 -DNDEBUG $(LIMBS) -c web/mini-gmp.c -o $@

web/%.o: %.c web/mini-gmp.o
	@mkdir -p $(@D)
	emcc -std=c11 -Wall -Wextra $(STRICT_CFLAGS) $(OPTIMISE) $(LIMBS) -MMD -MP -I. -I$(srcdir) -I$(web)/libraries \
	  -isystem web -include config.h -c $< -o $@

-include $(OBJECTS:.o=.d)
