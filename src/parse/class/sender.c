#include "src/parse/class/sender.h"

#include <string.h>

/* Moves past "_123", if a _ follows. NULL if it is not there. */
static const char *take_number(const char **rest) {
    const char *at = *rest;
    const char *number = skip_prefix(&at, "_") ? take_up_to(&at, "_") : "";
    if (!all_digits(number) || !*at)
        return NULL;
    *rest = at;
    return number;
}

/* "Ann Lee_123_assignsubmission_file". Blind marking has one word in the place of the name. */
static bool read_moodle(const char *part, Claims *claims) {
    const char *name = take_up_to(&part, "_");
    const char *number = take_number(&part);
    if (!number || !starts_with(part, "_assignsubmission_"))
        return false;
    claims_add(claims, strchr(name, ' ') ? CLAIM_NAME : CLAIM_OTHER, name);
    claims_add(claims, CLAIM_PARTICIPANT, fmt("Participant %s", number));
    return true;
}

/* "leeann_LATE_123_4567_sheet.txt" or "leeann_123_text.html". */
static bool read_canvas(const char *part, Claims *claims) {
    const char *name = take_up_to(&part, "_");
    skip_prefix(&part, "_LATE");
    const char *number = take_number(&part);
    if (!number || !*name || !same_text(name, lower_case(name)) || strpbrk(name, " -.") ||
        same_text(name, "anon") ||
        (!take_number(&part) && !is_listed("|_text.html|_link.html|", part)))
        return false;
    claims_add(claims, CLAIM_JOINED_NAME, name);
    claims_add(claims, CLAIM_SYSTEM_ID, number);
    return true;
}

Claims sender_of(const char *path) {
    Claims claims = {0};
    const char *part = "";
    while (*path) {
        part = take_up_to(&path, "/");
        skip_prefix(&path, "/");
        if (read_moodle(part, &claims))
            return claims;
    }
    const char *dot = strrchr(part, '.');
    const size_t stem = dot ? (size_t)(dot - part) : strlen(part);
    if (!read_canvas(part, &claims) && stem >= SHORTEST_OTHER)
        claims_add(&claims, CLAIM_OTHER, substring(part, stem));
    return claims;
}

bool sender_is_stated(const Claims *sender) { return *claims_main_id(sender); }
