#include "ui/views/values/balance_panel.h"

#include <assert.h>

#include "src/bounds/balance_text.h"

Status balance_panel_prepare(const ViewContext *context, TextId *kept) {
    BalanceWorking *working = scratch_allocate(1, sizeof *working);
    TRY(balance_working(context->study, wording_of(&context->study->word)->balance_witnesses,
                        working));
    *kept = keep_bytes(context->texts, working, sizeof *working);
    return STATUS_OK;
}

void balance_panel_draw(Box box, const DrawContext *context, TextId kept, size_t scroll_x,
                        Frame *frame) {
    size_t size = 0;
    const BalanceWorking *working = kept_bytes(context->texts, kept, &size);
    assert(size == sizeof *working);
    const BalanceText text =
        balance_panel_text(context->study, working, (size_t)box.width, (size_t)box.height);
    frame->sentence = text.sentence;
    if (!text.scrolls) {
        box_paragraph(box, 0, text.lines);
        return;
    }
    frame->extent.max_scroll_x = box_lines(box, scroll_x, text.lines);
    if (frame->extent.max_scroll_x > 0)
        frame->sentence = fmt("%s The key > scrolls along the factors.", text.sentence);
}
