#include "src/commands/runners.h"
#include "src/explain/detail_pages.h"
#include "src/explain/measures/measures.h"
#include "src/parse/label.h"
#include "src/study/closing.h"

static bool has_found(const Search *search, Label label) {
    const Elements *elements = search_elements(search);
    const Moment latest = search_moment(search, search->steps);
    if (label.kind == LABEL_VECTOR)
        return label.id < interner_count(&elements->vectors);
    if (label.kind == LABEL_CLASS)
        return wording_of(elements->word)->label != LABEL_CLASS ||
               label.id < interner_count(&elements->classes);
    return label.id < (label.kind == LABEL_SET ? latest.states : latest.elements);
}

/* In the explorer the user takes a large search on. Here nobody can, so it goes on by itself. */
static Status search_until(Study *study, Label label) {
    enum { SLICE_OF_WORK = 10000000 };
    TRY(study_try(study));
    if (study->exploration.steps == 0)
        TRY(study_advance(study, 1, UNLIMITED));
    while (!study_search(study) && !has_found(exploration_latest(&study->exploration), label))
        TRY(study_advance(study, UNLIMITED, SLICE_OF_WORK));
    return STATUS_OK;
}

Status run_show(Job *job) {
    Label label;
    DetailPage page;
    TRY(parse_label(job->context, job->request->arguments[0], &label));
    if (label.kind != LABEL_STATE)
        TRY(search_until(job->study, label));
    TRY(detail_page(job->study, label, job->request->stage, NULL, &page));
    out(job->output, "%s\n\n%s", page.title, unstyled(page.text.at));
    return STATUS_OK;
}
