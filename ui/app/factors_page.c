#include "ui/app/factors_page.h"

#include "src/commands/factors.h"
#include "src/commands/find.h"
#include "src/explain/class_text.h"
#include "src/explain/detail_pages.h"
#include "src/explain/factor_text.h"
#include "ui/app/navigation.h"
#include "ui/app/pages.h"

static size_t saturated(const mpz_t n) { return mpz_fits_uint_p(n) ? mpz_get_ui(n) : SIZE_MAX; }

static const char *advice(size_t length) {
    if (length == 0)
        return "";
    if (length > LONGEST_WINDOW)
        return fmt("The Window view cannot show these: it takes n up to %d.", LONGEST_WINDOW);
    return "Enter opens the Window view at the selected place.";
}

Status open_factors(Workspace *workspace, const Request *request) {
    FactorList list;
    const char *text = NULL;
    TRY(factors_choose(workspace->study, request, &list));
    TRY(factor_list_page(&list, PAGE_WIDTH, &text));
    const size_t length = saturated(list.n);
    Target *links = scratch_allocate(list.row_count, sizeof *links);
    for (size_t row = 0; row < list.row_count; row++) {
        links[row].kind = TARGET_FACTOR;
        links[row].factor.length = length;
        links[row].factor.position = saturated(list.rows[row]->position);
    }
    const char *things = wording_of(&workspace->study->word)->full_nouns;
    const char *title =
        fmt("§2  %s of length %s", list.has_all_factors ? "All factors" : fmt("The %s", things),
            number_brief(list.n, 30));
    page_open(&workspace->place, &workspace->texts,
              &(PageDraft){.title = title,
                           .text = text,
                           .links = links,
                           .link_count = list.row_count,
                           .length = length <= LONGEST_WINDOW ? length : 0});
    workspace_notify(workspace, advice(length));
    return STATUS_OK;
}

static Status slide_to(Workspace *workspace, size_t length, const mpz_t position) {
    TRY(go_to(workspace, (Target){.kind = TARGET_FACTOR, .factor = {length, saturated(position)}}));
    return workspace_prepare(workspace);
}

Status open_finding(Workspace *workspace, const Request *request) {
    const Place before = workspace->place;
    Factor factor;
    Sighting sighting;
    TRY(find_choose(workspace->study, request, &factor, &sighting));
    const char *text = sighting_text(&workspace->study->word, factor, &sighting);
    if (sighting.absent.count == 0) {
        const Status status = slide_to(workspace, factor.count, sighting.position);
        if (status == STATUS_OK)
            workspace_notify(workspace, text);
        if (status != STATUS_LIMIT)
            return status;
        workspace->place = before;
        text = fmt("%s\n\n%s.", text, capitalised(workspace->context->message));
    }
    page_open(&workspace->place, &workspace->texts,
              &(PageDraft){.title = request->command->heading, .text = wrapped(text, PAGE_WIDTH)});
    return STATUS_OK;
}
