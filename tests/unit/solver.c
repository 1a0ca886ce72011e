#include "tests/unit/solver.h"

enum { LETTERS = 10, MOST_ROWS = 40, MOST_CELLS = 30, LONG_ENOUGH = 30000 };

typedef struct {
    const char *text, *option;
    const char *images[LETTERS];
    char seen[LETTERS];
    size_t letters;
    const char *cells[MOST_ROWS][MOST_CELLS];
    size_t rows;
} Task;

typedef struct {
    long of[LETTERS];
} Counts;

static const char *after(const char *text, const char *lead) {
    const char *at = strstr(text, lead);
    CHECK(at, fmt("no '%s' in %s", lead, text));
    return at ? at + strlen(lead) : "";
}

static long number_in(const char *text) {
    return strtol(text + strcspn(text, "-0123456789"), NULL, 10);
}
static long number_after(const Task *task, const char *lead) {
    return number_in(after(task->text, lead));
}
static bool says(const Task *task, const char *words) { return strstr(task->text, words); }
static bool is_number(const Task *task, long number) {
    return same_text(task->option, fmt("%ld", number));
}

static Counts counts_of(const char *letters, long length) {
    Counts counts = {{0}};
    for (long i = 0; i < length && letters[i]; i++)
        counts.of[letters[i] - '0']++;
    return counts;
}

static void add(Counts *sum, const char *letters, long length, long times) {
    const Counts counts = counts_of(letters, length);
    for (size_t i = 0; i < LETTERS; i++)
        sum->of[i] += times * counts.of[i];
}

static const char *entries(const Task *task, Counts counts) {
    Text text = text_new();
    for (size_t i = 0; i < task->letters; i++)
        text_join(&text, ",", fmt("%ld", counts.of[i]));
    return text.at;
}

static const char *difference(const Task *task, const char *own, const char *other, long length) {
    Counts counts = counts_of(own, length);
    add(&counts, other, length, -1);
    return entries(task, counts);
}

static const char *image(const Task *task, const char *letters) {
    Text text = text_new();
    for (; *letters; letters++)
        text_put(&text, task->images[*letters - '0']);
    return text.at;
}

static const char *long_prefix(const Task *task) {
    const char *prefix = "0";
    while (strlen(prefix) < LONG_ENOUGH)
        prefix = image(task, prefix);
    char *seen = substring(prefix, LONG_ENOUGH);
    for (char *at = seen; *at; at++)
        *at = task->seen[*at - '0'];
    return seen;
}

static long block_length(const Task *task, char letter, long level) {
    const char *block = fmt("%c", letter);
    while (level-- > 0)
        block = image(task, block);
    return (long)strlen(block);
}

static const char *const *row_named(const Task *task, const char *name) {
    for (size_t row = 0; row < task->rows; row++)
        if (same_text(task->cells[row][0], name))
            return task->cells[row];
    CHECK(false, fmt("no row %s in %s", name, task->text));
    return task->cells[0];
}

static const char *letters_of_row(const Task *task, const char *name) {
    Text text = text_new();
    for (const char *const *cell = row_named(task, name) + 1; *cell; cell++)
        text_put(&text, *cell);
    return text.at;
}

static long strip_length(const Task *task) {
    return says(task, "each strip of") ? number_after(task, "each strip of") : 1;
}

static long occurrences(const char *factor, long n, const char *strip, long k) {
    long count = 0;
    for (long i = 0; i + k <= n; i++)
        count += strncmp(factor + i, strip, (size_t)k) == 0;
    return count;
}

static long sum_of(const char *factor, long n) {
    long sum = 0;
    while (n-- > 0)
        sum += factor[n] - '0';
    return sum;
}

static bool are_alike(const Task *task, const char *left, const char *right, long n) {
    if (says(task, "have the same sum"))
        return sum_of(left, n) == sum_of(right, n);
    for (long k = strip_length(task); k > 0; k--)
        for (long i = 0; i + k <= n; i++)
            if (occurrences(left, n, left + i, k) != occurrences(right, n, left + i, k))
                return false;
    return true;
}

static long complexity(const Task *task, const char *word, long n, long starts) {
    const char *known[200];
    long count = 0;
    for (long at = 0; at < starts; at++) {
        long same = 0;
        while (same < count && !are_alike(task, known[same], word + at, n))
            same++;
        if (same == count)
            known[count++] = word + at;
    }
    return count;
}

static bool relative(const Task *task) {
    const char *factor = up_to(after(task->text, "relative vector of "), "?");
    return same_text(task->option,
                     difference(task, factor, long_prefix(task), (long)strlen(factor)));
}

static long value_of(const Task *task, const char *digits) {
    long value = 0;
    char letter = '0';
    for (; *digits; digits++) {
        const char *rule = task->images[letter - '0'];
        if ((size_t)(*digits - '0') >= strlen(rule))
            return -1;
        for (int i = 0; i < *digits - '0'; i++)
            value += block_length(task, rule[i], (long)strlen(digits) - 1);
        letter = rule[*digits - '0'];
    }
    return value;
}

static bool digits(const Task *task) {
    return value_of(task, task->option) == number_after(task, "Write ");
}

static bool append(const Task *task) {
    return is_number(task,
                     value_of(task, up_to(after(task->text, "Which number has the digits "), "?")));
}

static bool level(const Task *task) {
    long k = 0;
    for (size_t letter = 0; letter < task->letters; letter++)
        while (block_length(task, (char)('0' + letter), k) < number_after(task, "at least "))
            k++;
    return is_number(task, k);
}

static bool is_piece(const Task *task, const char *upper, const char *lower) {
    for (long begin = 0, end = 1; upper[end - 1]; end++) {
        if (strpbrk(difference(task, upper, lower, end), "123456789") ||
            (upper[end] && says(task, "goes on with 0") && lower[end] != '0'))
            continue;
        const int length = (int)(end - begin);
        if (same_text(task->option, fmt("%.*s/%.*s", length, upper + begin, length, lower + begin)))
            return true;
        begin = end;
    }
    return false;
}

static bool dec(const Task *task) {
    return is_piece(task, letters_of_row(task, "upper"), letters_of_row(task, "lower"));
}

static bool pair_image(const Task *task) {
    const char *lower = image(task, letters_of_row(task, "lower"));
    const long digit = number_after(task, "Find D");
    return is_piece(task, image(task, letters_of_row(task, "upper")),
                    fmt("%s%.*s", lower + digit, (int)digit, lower));
}

static bool vect(const Task *task) {
    const char *upper = letters_of_row(task, "upper");
    for (long end = 0; upper[end]; end++)
        if (same_text(task->option,
                      fmt("(%s)", difference(task, letters_of_row(task, "lower"), upper, end))))
            return true;
    return false;
}

static bool vectors(const Task *task) {
    Text known = text_new();
    long count = 0;
    for (size_t row = 0; row < task->rows; row++)
        for (const char *at = task->cells[row][1]; *at; skip_blanks(&at)) {
            const char *vector = fmt("%s ", take_up_to(&at, " "));
            count += !strstr(known.at, vector);
            text_put(&known, vector);
        }
    return is_number(task, count);
}

static bool united(const Task *task) {
    for (size_t row = 0; row < task->rows; row++)
        if (strstr(replaced(task->cells[row][1], "}", ","), fmt("%s,", task->option)))
            return true;
    return false;
}

static bool queue(const Task *task) {
    for (size_t row = 0; row < task->rows; row++)
        for (const char *const *cell = task->cells[row]; *cell; cell++)
            if (same_text(*cell, "?") && same_text(task->cells[row][0], task->option))
                return true;
    return false;
}

/* The rows must lead to what the sliding window gives. */
static bool walk(const Task *task) {
    const char *const *row = row_named(task, "q0");
    for (const char *at = after(task->text, "has the digits "); is_digit(*at); at++)
        row = row_named(task, row[1 + *at - '0']);
    while (row[1])
        row++;
    const long n = number_after(task, "from the left. ρ(");
    if (!says(task, "each strip of") && n < 250 && is_number(task, number_in(*row)))
        CHECK_COUNT(complexity(task, long_prefix(task), n, LONG_ENOUGH / 10), number_in(*row));
    return is_number(task, number_in(*row));
}

/* What the arrows add must come to what the sliding window gives. */
static bool counter(const Task *task) {
    const char *const *row = row_named(task, "q0");
    long count = number_after(task, "with the count ");
    for (const char *at = after(task->text, "has the digits "); is_digit(*at); at++) {
        const char *cell = row[1 + *at - '0'];
        if (strchr(cell, ','))
            count += number_in(replaced(after(cell, ","), "−", "-"));
        row = row_named(task, up_to(cell, ","));
    }
    const long n = number_after(task, "ends as ρ(");
    if (n < 250 && is_number(task, count))
        CHECK_COUNT(complexity(task, long_prefix(task), n, LONG_ENOUGH / 10), count);
    return is_number(task, count);
}

static bool merge(const Task *task) {
    const char *const *first = row_named(task, up_to(task->option, " "));
    for (size_t row = 1; row < task->rows; row++) {
        bool is_equal = true;
        for (size_t column = 1; first[column]; column++)
            is_equal &= same_text(first[column], task->cells[row][column]);
        if (is_equal != (strstr(fmt("%s ", task->option), fmt("%s ", task->cells[row][0])) != NULL))
            return false;
    }
    return strchr(task->option, ' ');
}

static Counts vector_in(const char *text) {
    Counts counts = {{0}};
    char *at = strchr(text, '(');
    for (size_t i = 0; *at != ')'; i++)
        counts.of[i] = strtol(at + 1, &at, 10);
    return counts;
}

static bool gap(const Task *task) {
    const char *table = strchr(after(task->text, "same entry?"), '(');
    long widest = 0;
    for (const char *one = table; one; one = strchr(one + 1, '('))
        for (const char *other = table; other; other = strchr(other + 1, '('))
            for (size_t i = 0; i < LETTERS; i++)
                widest = MAX(widest, vector_in(one).of[i] - vector_in(other).of[i]);
    return is_number(task, widest);
}

static bool triple(const Task *task) {
    const Counts before = vector_in(after(task->text, "relative vector "));
    const char *around = replaced(after(row_named(task, "right end")[1], ") = "), " ", "");
    const char *letters = replaced(replaced(around, "[", ""), "]", "");
    const char *gained = after(row_named(task, "digit")[1], "gains ");
    const char *left = row_named(task, "left end")[1];
    const long end = (long)strcspn(around, "[");
    Counts sum = {{0}};
    long total = 0;
    for (size_t i = 0; i < task->letters; i++)
        add(&sum, task->images[i], LONG_ENOUGH, before.of[i]);
    add(&sum, gained, (long)strspn(gained, "0123456789"), -1);
    add(&sum, after(left, ") = "), number_in(left) - 1, -1);
    for (size_t i = 0; i < LETTERS; i++)
        total += sum.of[i];
    add(&sum, letters, end - total, 1);
    add(&sum, letters, end, -1);
    return same_text(task->option, entries(task, sum));
}

/* The stretch must show all that the word has. */
static bool classes(const Task *task) {
    const long n = number_after(task, "That is ρ(");
    const char *stretch = task->cells[0][0];
    const long count = complexity(task, stretch, n, (long)strlen(stretch) - n + 1);
    if (is_number(task, count))
        CHECK_COUNT(complexity(task, long_prefix(task), n, LONG_ENOUGH / 30), count);
    return is_number(task, count);
}

static const char *class_of(const Task *task, const char *factor, long n) {
    if (says(task, "have the same sum"))
        return fmt("%ld", sum_of(factor, n));
    return replaced(fmt("(%s)", entries(task, counts_of(factor, n))),
                    says(task, "seen with") ? ",0)" : "?", ")");
}

static bool occurs(const Task *task) {
    const char *word = long_prefix(task);
    const char *wanted = up_to(strchr(after(task->text, "a factor have the "), ' ') + 1, "?");
    const long n = number_after(task, "word's factors of length ");
    bool does = false;
    for (long at = 0; at < LONG_ENOUGH / 100 && !does; at++)
        does = same_text(class_of(task, word + at, n), wanted);
    return same_text(task->option, does ? "yes" : "no");
}

static bool imbalance(const Task *task) {
    const char *pair[] = {up_to(task->option, "/"), after(task->option, "/")};
    const char *stretch = task->cells[0][0];
    const long n = number_after(task, "two factors of length ");
    const long k = strip_length(task);
    for (size_t i = 0; i < 2; i++)
        if ((long)strlen(pair[i]) != n || !strstr(stretch, pair[i]))
            return false;
    for (const char *strip = stretch; *strip; strip++)
        if (labs(occurrences(pair[0], n, strip, k) - occurrences(pair[1], n, strip, k)) >=
            number_after(task, "differ by "))
            return true;
    return false;
}

static bool is_true_class(const Task *task, const char *const *row) {
    const long n = (long)strlen(row[1]);
    const long k = strip_length(task);
    long total = 0;
    if (k == 1)
        return same_text(class_of(task, row[1], n), row[2]);
    for (const char *at = strchr(row[2], ' '); at; at = strchr(at + 1, ' ')) {
        total += number_in(after(at, "×"));
        if (occurrences(row[1], n, at + 1, k) != number_in(after(at, "×")))
            return false;
    }
    return total == n - k + 1 && strncmp(row[1], row[2], (size_t)k - 1) == 0;
}

static bool is_sound_step(const Task *task, const char *const *row) {
    if (says(task, "moves a window"))
        return is_true_class(task, row);
    if (says(task, "read the digits"))
        return same_text(row[3], row_named(task, row[1])[1 + number_in(row[2])]);
    return number_in(row[1]) / number_in(row[2]) == number_in(row[3]) &&
           number_in(row[1]) % number_in(row[2]) == number_in(row[4]);
}

static bool fault(const Task *task) {
    size_t row = 1;
    while (row + 1 < task->rows && is_sound_step(task, task->cells[row]))
        row++;
    CHECK(!is_sound_step(task, task->cells[row]), task->text);
    return same_text(task->option, task->cells[row][0]);
}

static void read_task(Task *task) {
    const char *rules = up_to(after(task->text, "fixed point of φ: "), ".");
    for (const char *at = strstr(rules, "→ "); at; at = strstr(at + 1, "→ "), task->letters++) {
        const char *as = strstr(rules, fmt(" %zu as ", task->letters));
        task->images[task->letters] = up_to(at + strlen("→ "), ",");
        task->seen[task->letters] = (char)(as ? as[strlen(" 0 as ")] : '0' + (int)task->letters);
    }
    for (const char *lines = task->text; *lines;) {
        const char *line = next_line(&lines);
        task->rows += strchr(line, '|') != NULL;
        for (size_t column = 0; strchr(line, '|'); line++)
            task->cells[task->rows - 1][column++] = take_up_to(&line, "|");
    }
}

bool solver_accepts(const char *text, const char *option) {
    static const struct {
        const char *words;
        bool (*accepts)(const Task *task);
    } KINDS[] = {{"One step is faulty", fault},
                 {"Follow the steps", triple},
                 {"What is the relative vector", relative},
                 {"in digits", digits},
                 {"A further digit", append},
                 {"the least k", level},
                 {"the set Dec", dec},
                 {"Find D", pair_image},
                 {"Find Vect", vect},
                 {"How many different vectors", vectors},
                 {"union of the images", united},
                 {"wait in the queue", queue},
                 {"add to the count", counter},
                 {"Start at q0", walk},
                 {"states merge", merge},
                 {"same entry", gap},
                 {"How many are there", classes},
                 {"Can such a factor", occurs},
                 {"find two factors", imbalance}};
    const ScratchMark mark = scratch_mark();
    Task task = {.text = text, .option = option};
    size_t kind = 0;
    while (kind < COUNT_OF(KINDS) && !strstr(text, KINDS[kind].words))
        kind++;
    CHECK(kind < COUNT_OF(KINDS), text);
    read_task(&task);
    const bool is_right = kind < COUNT_OF(KINDS) && KINDS[kind].accepts(&task);
    scratch_release(mark);
    return is_right;
}
