/* Where a factor first occurs, or why it never does. */
#include "src/commands/find.h"

#include "src/commands/runners.h"
#include "src/explain/class_text.h"
#include "src/explain/word_names.h"
#include "src/formats/tables.h"
#include "src/parse/letters.h"

enum { BRIEF = 40, WIDEST_LIST = 150 };

Status find_choose(const Study *study, const Request *request, Factor *factor, Sighting *sighting) {
    Context *context = study->context;
    Letters *letters = scratch_letters(context);
    TRY(parse_letters(context, word_seen_places(&study->word), request->arguments[0], letters));
    if (letters->count > LONGEST_LISTED)
        return FAIL(context, STATUS_LIMIT,
                    "find looks for a factor of up to %d letters, and this one has %zu",
                    LONGEST_LISTED, letters->count);
    *factor = letters_factor(letters);
    *sighting = (Sighting){.position = scratch_number(), .others = scratch_interner(context)};
    return factor_find(context, &study->word, *factor, sighting);
}

static const char *brief(const Word *word, Factor seen) {
    return alphabet_brief(word_seen_places(word), seen, BRIEF);
}

/* Empty if they are too many to read. */
static const char *others_listed(const Word *word, const Sighting *sighting) {
    const size_t count = interner_count(sighting->others);
    const size_t width = alphabet_width(word_seen_places(word));
    Text list = text_new();
    if (count > WIDEST_LIST / (sighting->absent.count * width + 2))
        return "";
    for (Id id = 0; id < count; id++)
        text_join(&list, ", ", seen_letters_text(word, factor_interned(sighting->others, id)));
    return fmt(" (%s)", list.at);
}

const char *sighting_text(const Word *word, Factor factor, const Sighting *sighting) {
    const Factor absent = sighting->absent;
    if (absent.count == 0)
        return fmt("%s " STRONG "first occurs at letter %s" PLAIN " of the word (%s).",
                   brief(word, factor), number_text(position_from_one(sighting->position)),
                   seen_word_title(word));
    return fmt("%s " STRONG "never occurs" PLAIN " in the word (%s)%s.\n\n"
               "That is certain, because φ turns the %sword into itself: so every factor of length "
               "%zu comes from the first one, by applying φ again and again and looking inside "
               "the results. After %s%s%s nothing new comes, and %s is not among them.",
               brief(word, factor), seen_word_title(word),
               absent.count < factor.count ? fmt(": already %s never occurs", brief(word, absent))
                                           : "",
               letters_remark(word, "rewritten ", "uncoded "), absent.count,
               counted(interner_count(sighting->others), "factor"),
               word->coding.count > 0 ? " as they are seen" : "", others_listed(word, sighting),
               brief(word, absent));
}

Status run_find(Job *job) {
    const Word *word = &job->study->word;
    Factor factor;
    Sighting sighting;
    TRY(find_choose(job->study, job->request, &factor, &sighting));
    const bool occurs = sighting.absent.count == 0;
    const Field fields[] = {
        {{.name = "factor", .kind = CELL_TEXT, .wide = true}, seen_letters_text(word, factor)},
        {{.name = "occurs"}, occurs ? "true" : "false"},
        {{.name = "first_at", .heading = "first at", .kind = CELL_TEXT, .wide = true},
         occurs ? number_text(position_from_one(sighting.position)) : NULL},
    };
    if (job->output->format == FORMAT_TEXT)
        out_paragraph(job->output, sighting_text(word, factor, &sighting));
    else
        record_write(job->output, fmt("Looking for a factor (%s)", seen_word_title(word)), fields,
                     COUNT_OF(fields));
    return STATUS_OK;
}
