/* Debian has no utf8proc for WebAssembly. The page needs only UTF-8 of it, which its C library has.
 */
#ifndef UI_WEB_LIBRARIES_UTF8PROC_H
#define UI_WEB_LIBRARIES_UTF8PROC_H

#include <stddef.h>
#include <stdint.h>

typedef uint8_t utf8proc_uint8_t;
typedef int32_t utf8proc_int32_t;
typedef ptrdiff_t utf8proc_ssize_t;

utf8proc_ssize_t utf8proc_iterate(const uint8_t *bytes, utf8proc_ssize_t count, int32_t *code);
utf8proc_ssize_t utf8proc_encode_char(int32_t code, uint8_t *bytes);

#endif
