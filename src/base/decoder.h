/* From the bytes of a file to UTF-8. A byte order mark says the encoding, and otherwise the user
 * does: nothing is guessed. */
#ifndef SRC_BASE_DECODER_H
#define SRC_BASE_DECODER_H

#include "src/base/text.h"

#define USUAL_ENCODING "UTF-8"

typedef struct Decoder Decoder;

/* Fails unless iconv knows the name. */
Status encoding_check(Context *context, const char *encoding);

/* Decoders live in scratch memory. Without an encoding or a mark the bytes pass as they are. The
 * descriptor is closed with its decoder, unless it is a standard one. */
Decoder *decoder_of_file(Context *context, const char *name, int file, const char *encoding);
Decoder *decoder_of_bytes(Context *context, const void *bytes, size_t count, const char *encoding);

/* Gives what text is at hand, and waits only if that is none. There must be room for some
 * characters. A count of 0 is the end of the file, or of what decodes. */
Status decoder_read(Decoder *decoder, char *text, size_t room, size_t *count);
/* Why the text has ended before the file, and what to do about it; or NULL. */
const char *decoder_fault(const Decoder *decoder);
/* What the first bytes show the file to be, if that is no text; or NULL. */
const char *binary_format_of(const void *bytes, size_t count);
const char *decoder_binary_format(const Decoder *decoder);
/* Adds the text to `bytes` in the encoding that has been read. A byte order mark is text. */
Status decoder_reverse(const Decoder *decoder, const char *text, Text *bytes);

#endif
