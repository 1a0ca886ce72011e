#include "engine/numeration/rauzy.h"

#include <assert.h>
#include <complex.h>

#include "engine/words/spectrum.h"

typedef double complex Row[RAUZY_LETTERS];

static void cross(const Row a, const Row b, Row product) {
    for (size_t i = 0; i < RAUZY_LETTERS; i++) {
        const size_t j = (i + 1) % RAUZY_LETTERS;
        const size_t k = (i + 2) % RAUZY_LETTERS;
        product[i] = a[j] * b[k] - a[k] * b[j];
    }
}

/* The frequencies of the letters, and the largest eigenvalue. */
static double leading_eigenvector(const Word *word, Row frequencies) {
    enum { ITERATIONS = 400 };
    double now[RAUZY_LETTERS] = {1, 0, 0};
    double growth = 1;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
        double next[RAUZY_LETTERS] = {0};
        for (size_t letter = 0; letter < RAUZY_LETTERS; letter++)
            for (size_t i = 0; i < word_image(word, letter).count; i++)
                next[word_image(word, letter).at[i]] += now[letter];
        growth = next[0] + next[1] + next[2];
        for (size_t letter = 0; letter < RAUZY_LETTERS; letter++) {
            now[letter] = next[letter] / growth;
            frequencies[letter] = now[letter];
        }
    }
    return growth;
}

/* With a complex eigenvalue α, its eigenvector makes φ a plain multiplication by α. Otherwise any
 * two directions across the leading one will do. */
static void find_steps(const Word *word, Row steps) {
    Row frequencies;
    Row rows[RAUZY_LETTERS];
    const double growth = leading_eigenvector(word, frequencies);
    for (size_t letter = 0; letter < RAUZY_LETTERS; letter++)
        for (size_t other = 0; other < RAUZY_LETTERS; other++)
            rows[letter][other] = parikh_of(word_image(word, letter)).of[other];
    cross(rows[1], rows[2], steps);
    const double sum = creal(rows[0][0] + rows[1][1] + rows[2][2]) - growth;
    const double product =
        creal(rows[0][0] * steps[0] + rows[0][1] * steps[1] + rows[0][2] * steps[2]) / growth;
    if (sum * sum - 4 * product > -1e-9) {
        steps[0] = -(frequencies[1] + frequencies[2] * (double complex)I) / frequencies[0];
        steps[1] = 1;
        steps[2] = (double complex)I;
        return;
    }
    const double complex alpha = (sum + csqrt(sum * sum - 4 * product)) / 2;
    for (size_t letter = 0; letter < RAUZY_LETTERS; letter++)
        rows[letter][letter] -= alpha;
    cross(rows[1], rows[2], steps);
}

Status rauzy_make(Context *context, const Word *word, Rauzy *rauzy) {
    TRY(word_need_primitive(context, word, "the fractal"));
    const size_t letters = word_letter_count(word);
    if (letters != RAUZY_LETTERS)
        return FAIL(
            context, STATUS_INVALID,
            "this word has no Rauzy fractal in the plane: m letters give a picture in m - 1 "
            "dimensions, and it has %zu letter%s, not 3",
            letters, letters == 1 ? "" : "s");
    if (!spectrum_contracts(word))
        return FAIL(context, STATUS_INVALID,
                    "this word has no Rauzy fractal: a second eigenvalue of its matrix is not "
                    "inside the unit circle, so the points need not stay in a bounded region");
    Row steps;
    find_steps(word, steps);
    for (size_t letter = 0; letter < RAUZY_LETTERS; letter++) {
        const double complex step = steps[letter] / steps[word->first];
        rauzy->step[letter] = (Point){creal(step), cimag(step)};
    }
    return STATUS_OK;
}

static Point step_of(const Rauzy *rauzy, Factor factor) {
    Point sum = {0, 0};
    for (size_t i = 0; i < factor.count; i++) {
        sum.x += rauzy->step[factor.at[i]].x;
        sum.y += rauzy->step[factor.at[i]].y;
    }
    return sum;
}

/* φ acts on the plane as a contraction, so rounding errors shrink as the digits are read. */
Point rauzy_point(const Word *word, const Rauzy *rauzy, Numeral numeral) {
    assert(word_letter_count(word) == RAUZY_LETTERS);
    const Point a = rauzy->step[1];
    const Point b = rauzy->step[2];
    const Point image_a = step_of(rauzy, word_image(word, 1));
    const Point image_b = step_of(rauzy, word_image(word, 2));
    const double area = a.x * b.y - a.y * b.x;
    Point point = {0, 0};
    Letter letter = word->first;
    for (size_t i = 0; i < numeral.count; i++) {
        const Factor image = word_image(word, letter);
        const Point added = step_of(rauzy, factor_part(image, 0, numeral.at[i]));
        const double along_a = (point.x * b.y - point.y * b.x) / area;
        const double along_b = (a.x * point.y - a.y * point.x) / area;
        point = (Point){along_a * image_a.x + along_b * image_b.x + added.x,
                        along_a * image_a.y + along_b * image_b.y + added.y};
        letter = numeration_letter_after(word, letter, numeral.at[i]);
    }
    return point;
}
