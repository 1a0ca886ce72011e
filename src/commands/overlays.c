#include "src/commands/overlays.h"

Status overlays_check(Context *context, const Request *request) {
    if (!request->options[OPTION_OVERLAYS] || request->format == FORMAT_TIKZ)
        return STATUS_OK;
    return FAIL(context, STATUS_INVALID,
                "--overlays makes steps for beamer, so it needs --format tikz or -o FILE.tikz");
}

/* TeX sets the whole frame once for each step. */
Status overlays_apply(const Job *job, Figure *figure) {
    enum { MOST_STEPS = 200 };
    figure->has_overlays = job->request->options[OPTION_OVERLAYS] != NULL;
    if (figure->has_overlays && figure->last_step >= MOST_STEPS)
        return FAIL(job->context, STATUS_LIMIT,
                    "--overlays makes at most %d steps, and this figure has %zu", MOST_STEPS,
                    figure->last_step + 1);
    return STATUS_OK;
}
