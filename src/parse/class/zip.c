#include "src/parse/class/zip.h"

#include <archive.h>
#include <archive_entry.h>
#include <locale.h>
#include <string.h>

#include "src/base/decoder.h"
#include "src/base/fatal.h"

/* libarchive takes in the whole list of entries before it gives the first. */
enum { BLOCK_SIZE = 4096, LONGEST_LIST = 8 << 20 };

typedef struct {
    Context *context;
    const char *name;
    FILE *file;
    struct archive *archive;
    size_t entry_count;
    uint64_t list_size, stated_size, text_size;
    char block[BLOCK_SIZE];
} ZipReader;

static la_ssize_t read_block(struct archive *archive, void *own, const void **block) {
    ZipReader *reader = own;
    const size_t count = fread(reader->block, 1, sizeof reader->block, reader->file);
    (void)archive;
    *block = reader->block;
    reader->list_size += reader->entry_count == 0 ? count : 0;
    return ferror(reader->file) || reader->list_size > LONGEST_LIST ? ARCHIVE_FATAL
                                                                    : (la_ssize_t)count;
}

static la_int64_t seek(struct archive *archive, void *own, la_int64_t offset, int whence) {
    FILE *file = ((ZipReader *)own)->file;
    (void)archive;
    return fseeko(file, offset, whence) == 0 ? ftello(file) : ARCHIVE_FATAL;
}

static Status past_limit(const ZipReader *reader, int limit, const char *unit) {
    return FAIL(reader->context, STATUS_LIMIT, "%s exceeds the limit of %d %s for a zip",
                reader->name, limit, unit);
}

static Status unreadable(const ZipReader *reader) {
    const char *cause = archive_error_string(reader->archive);
    if (reader->list_size > LONGEST_LIST)
        return past_limit(reader, MOST_ZIP_ENTRIES, "entries");
    return FAIL(reader->context, STATUS_INVALID,
                "%s is no whole zip archive, or has a password: %s", reader->name,
                printable(trimmed(up_to(cause ? cause : "it cannot be read", "\n"))));
}

/* Of a file that can be no text, only the first block is unpacked. */
static Status read_entry(ZipReader *reader, uint64_t stated_size, ZipEntry *entry) {
    char block[BLOCK_SIZE];
    while (!entry->objection) {
        const la_ssize_t count = archive_read_data(reader->archive, block, sizeof block);
        if (count <= 0)
            return count == 0 ? STATUS_OK : unreadable(reader);
        const char *format =
            entry->bytes.count == 0 ? binary_format_of(block, (size_t)count) : NULL;
        if (format)
            entry->objection = fmt("%s, and no text", format);
        else if (MAX(stated_size, entry->bytes.count + (size_t)count) > LARGEST_ENTRY_MIB << 20)
            entry->objection = fmt("larger than the limit of %d MiB for a text", LARGEST_ENTRY_MIB);
        else
            text_append(&entry->bytes, block, (size_t)count);
        reader->text_size += entry->objection ? 0 : (size_t)count;
        if (reader->text_size > MOST_ZIP_TEXT_MIB << 20)
            return past_limit(reader, MOST_ZIP_TEXT_MIB, "MiB of text");
        TRY(context_spend(reader->context, BLOCK_SIZE));
    }
    return STATUS_OK;
}

static Status read_entries(ZipReader *reader, Zip *zip) {
    if (archive_read_open1(reader->archive) != ARCHIVE_OK)
        return unreadable(reader);
    for (;;) {
        struct archive_entry *header = NULL;
        const int found = archive_read_next_header(reader->archive, &header);
        if (found == ARCHIVE_EOF)
            return STATUS_OK;
        const char *path = found >= ARCHIVE_WARN ? archive_entry_pathname(header) : NULL;
        if (!path)
            return unreadable(reader);
        const uint64_t size = (uint64_t)archive_entry_size(header);
        if (++reader->entry_count > MOST_ZIP_ENTRIES)
            return past_limit(reader, MOST_ZIP_ENTRIES, "entries");
        if (size > ((uint64_t)LARGEST_ZIP_MIB << 20) - reader->stated_size)
            return past_limit(reader, LARGEST_ZIP_MIB, "MiB unpacked");
        reader->stated_size += size;
        if (archive_entry_filetype(header) == AE_IFDIR)
            continue;
        ZipEntry *entry = &zip->entries[zip->count++];
        *entry = (ZipEntry){substring(path, strnlen(path, BLOCK_SIZE)), text_new(),
                            archive_entry_filetype(header) == AE_IFREG ? NULL : "no plain file"};
        TRY(read_entry(reader, size, entry));
    }
}

/* libarchive spells names for the locale, and they are wanted in UTF-8. */
Status zip_read(Context *context, const char *name, FILE *file, Zip *zip) {
    ZipReader reader = {
        .context = context, .name = name, .file = file, .archive = archive_read_new()};
    if (!reader.archive)
        fatal_out_of_memory();
    const locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
    const locale_t before = uselocale(unicode);
    *zip = (Zip){.entries = scratch_allocate(MOST_ZIP_ENTRIES, sizeof(ZipEntry))};
    archive_read_support_format_zip_seekable(reader.archive);
    archive_read_set_read_callback(reader.archive, read_block);
    archive_read_set_seek_callback(reader.archive, seek);
    archive_read_set_callback_data(reader.archive, &reader);
    const Status status = read_entries(&reader, zip);
    archive_read_free(reader.archive);
    uselocale(before);
    if (unicode)
        freelocale(unicode);
    return status;
}
