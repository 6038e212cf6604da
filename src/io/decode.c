/* Turns a file into plain UTF-8 text. zlib unpacks it, iconv converts its encoding, and then its
 * line endings are made alike. */
#include "io/decode.h"

#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

#include "util/alloc.h"

#define MB ((size_t)1000 * 1000)
#define CHUNK ((size_t)64 * 1024)
#define GZIP_WINDOW_BITS (MAX_WBITS + 16) /* the 16 asks inflate for a gzip header */
#define UTF8_MARK "\xEF\xBB\xBF"
#define LEGACY "WINDOWS-1252"

/* In Windows-1252 text, fewer than one in this many non-ASCII bytes form valid UTF-8 by chance. */
#define CHANCE_UTF8 20

/* The bytes that a kind of file starts with. Each table of them ends with {0}. */
typedef struct {
    const char *bytes;
    size_t length;
    const char *meaning;
} file_signature;

static const file_signature wide_marks[] = {
    {"\xFF\xFE\0\0", 4, "UTF-32LE"},
    {"\0\0\xFE\xFF", 4, "UTF-32BE"},
    {"\xFF\xFE", 2, "UTF-16LE"},
    {"\xFE\xFF", 2, "UTF-16BE"},
    {0},
};

static const file_signature containers[] = {
    {"PK\3\4", 4, "a spreadsheet (xlsx or ods) or a zip archive; save it as CSV, or unpack it"},
    {"\xD0\xCF\x11\xE0", 4, "a spreadsheet; save it as CSV"},
    {"\xFD\x37zXZ", 5, "compressed with xz; unpack it first"},
    {"\x28\xB5\x2F\xFD", 4, "compressed with zstd; unpack it first"},
    {"BZh91AY", 7, "compressed with bzip2; unpack it first"},
    {"\x1F\x8B", 2, "compressed twice; unpack it first"},
    {0},
};

static const char *recognise(const text *content, const file_signature *known)
{
    for (; known->bytes; known++)
        if (content->length >= known->length &&
            memcmp(content->bytes, known->bytes, known->length) == 0)
            return known->meaning;
    return NULL;
}

/* Fails with `message`, at the line that holds byte `offset`. */
static hcst_status fail_at(const text *content, size_t offset, const char *message,
                           hcst_error *error)
{
    long line = 1;
    for (size_t i = 0; i < offset; i++)
        line += content->bytes[i] == '\n' ||
                (content->bytes[i] == '\r' && content->bytes[i + 1] != '\n');
    hcst_fail(error, HCST_BAD_INPUT, "%s", message);
    if (error)
        error->line = line;
    return HCST_BAD_INPUT;
}

/* Returns the name of the encoding if it is UTF-16 or UTF-32, and otherwise NULL. Without a
 * byte-order mark, UTF-16 is recognised by the zero byte in each of its ASCII characters. */
static const char *wide_encoding(const text *content)
{
    const char *const marked = recognise(content, wide_marks);
    if (marked)
        return marked;
    const size_t sampled = MIN(content->length, 256);
    size_t zeros[2] = {0};
    for (size_t i = 0; i < sampled; i++)
        zeros[i % 2] += content->bytes[i] == '\0';
    if (MAX(zeros[0], zeros[1]) <= sampled / 4 || MIN(zeros[0], zeros[1]) > sampled / 16)
        return NULL;
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

static hcst_status convert(text *content, const char *encoding, hcst_error *error)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return hcst_fail(error, HCST_IO_ERROR, "this system cannot read %s; save the file as UTF-8",
                         encoding);
    text converted = {0};
    char *in = content->bytes;
    size_t unread = content->length;
    for (bool more = true; more;) {
        char chunk[CHUNK], *out = chunk;
        size_t room = sizeof chunk;
        more = iconv(converter, &in, &unread, &out, &room) == (size_t)-1 && errno == E2BIG;
        text_add_bytes(&converted, chunk, sizeof chunk - room);
    }
    iconv_close(converter);
    text_free(content);
    *content = converted;
    if (unread == 0)
        return HCST_OK;
    return fail_at(content, content->length,
                   "a character is cut off or in an unknown encoding; save the file as UTF-8",
                   error);
}

/* Counts of the characters and bytes in a text that are not ASCII. */
typedef struct {
    size_t valid, broken; /* valid UTF-8 characters, and bytes that belong to none */
    size_t first_broken;  /* the offset of the first such byte */
} utf8_counts;

static utf8_counts count_utf8(const text *content)
{
    utf8_counts found = {0};
    const char *at = content->bytes, *const end = at + content->length;
    while (at < end) {
        if ((unsigned char)*at < 0x80)
            at++;
        else if (utf8_next(&at) != UTF8_BROKEN)
            found.valid++;
        else if (found.broken++ == 0)
            found.first_broken = (size_t)(at - 1 - content->bytes);
    }
    return found;
}

static hcst_status make_utf8(text *content, const hcst_notices *notices, hcst_error *error)
{
    const char *const wide = wide_encoding(content);
    if (wide && convert(content, wide, error) != HCST_OK)
        return HCST_BAD_INPUT;
    const size_t before_nul = strlen(content->bytes);
    if (before_nul < content->length)
        return fail_at(content, before_nul,
                       "there is a NUL byte, so this is not text; give a text file", error);
    const utf8_counts found = count_utf8(content);
    if (found.broken == 0)
        return HCST_OK;
    /* A mix of encodings is refused, because one name could then be spelled in two ways. */
    if (found.valid * CHANCE_UTF8 >= found.broken)
        return fail_at(content, found.first_broken,
                       "this line is not UTF-8, though other text is; save it all as UTF-8", error);
    const hcst_status status = convert(content, LEGACY, error);
    if (status == HCST_OK)
        hcst_notify(notices, "the file is not UTF-8; read it as Windows-1252");
    return status;
}

/* Ends each line with \n alone, and drops the byte-order mark, which `cat` may have left at the
 * start of any line. */
static hcst_status normalize_lines(text *content, hcst_error *error)
{
    text_add(content, "\n"); /* This makes room for a \n that the last line may lack. */
    const char *in = content->bytes, *const end = in + content->length - 1;
    char *out = content->bytes;
    while (in < end) {
        while (*in == *UTF8_MARK && strncmp(in, UTF8_MARK, strlen(UTF8_MARK)) == 0)
            in += strlen(UTF8_MARK);
        const size_t length = strcspn(in, "\r\n");
        /* Programs write JSON and XML on one line, however large the graph. */
        if (length > MAX_LINE_MB * MB && *in != '{' && *in != '<') {
            hcst_error cause;
            hcst_fail(&cause, HCST_BAD_INPUT, "the line is over the limit of %d MB; break it up",
                      MAX_LINE_MB);
            return fail_at(content, (size_t)(out - content->bytes), cause.message, error);
        }
        memmove(out, in, length);
        in += length + (in[length] == '\r' && in[length + 1] == '\n' ? 2 : 1);
        out += length;
        *out++ = '\n';
    }
    *out = '\0';
    content->length = (size_t)(out - content->bytes);
    return HCST_OK;
}

hcst_status decode_text(text *content, const hcst_notices *notices, hcst_error *error)
{
    text_add(content, ""); /* This allocates `bytes` even for empty content. */
    const char *const container = recognise(content, containers);
    hcst_status status = container ? hcst_fail(error, HCST_BAD_INPUT, "this is %s", container)
                                   : make_utf8(content, notices, error);
    if (status == HCST_OK)
        status = normalize_lines(content, error);
    if (status != HCST_OK)
        text_free(content);
    return status;
}

static hcst_status fail_to_read(int cause, hcst_error *error)
{
    const char *const remedy = cause == ENOENT   ? "; check the name"
                               : cause == EISDIR ? "; name a file in it"
                                                 : "";
    return hcst_fail(error, HCST_IO_ERROR, "cannot read: %s%s", strerror(cause), remedy);
}

/* Makes room for one more chunk, unless `content` is over the limit already. The buffer is grown
 * here, because text.c would double it far past the limit. */
static bool make_room(text *content)
{
    const size_t most = MAX_FILE_MB * MB;
    if (content->length <= most && content->capacity <= content->length + CHUNK) {
        content->capacity = MIN(content->capacity * 3 / 2, most) + 2 * CHUNK;
        content->bytes = must(realloc(content->bytes, content->capacity));
    }
    return content->length <= most;
}

static hcst_status fail_too_large(const char *verb, hcst_error *error)
{
    return hcst_fail(error, HCST_BAD_INPUT, "the file %s the limit of %d MB; give a smaller one",
                     verb, MAX_FILE_MB);
}

static hcst_status read_all(int fd, text *content, hcst_error *error)
{
    while (make_room(content)) {
        const ssize_t count = read(fd, content->bytes + content->length, CHUNK);
        if (count == 0)
            return HCST_OK;
        if (count < 0 && errno != EINTR)
            return fail_to_read(errno, error);
        content->length += (size_t)MAX(count, 0);
    }
    return fail_too_large("is over", error);
}

static bool starts_gzip(const void *bytes, size_t size)
{
    return size >= 2 && memcmp(bytes, "\x1f\x8b", 2) == 0;
}

/* Decompresses `content`, which may hold several gzip streams in a row. This calls inflate and not
 * gzread, because the versions of zlib differ in whether gzread reports data that is cut off. */
static hcst_status unpack(text *content, hcst_error *error)
{
    text packed = *content;
    *content = (text){0};
    z_stream stream = {.next_in = (Bytef *)packed.bytes, .avail_in = (uInt)packed.length};
    int code = inflateInit2(&stream, GZIP_WINDOW_BITS);
    while (code == Z_OK && make_room(content)) {
        stream.next_out = (Bytef *)content->bytes + content->length;
        stream.avail_out = CHUNK;
        code = inflate(&stream, Z_NO_FLUSH);
        content->length += CHUNK - stream.avail_out;
        if (code == Z_STREAM_END && starts_gzip(stream.next_in, stream.avail_in))
            code = inflateReset(&stream);
    }
    inflateEnd(&stream);
    text_free(&packed);
    if (code == Z_MEM_ERROR)
        return hcst_fail_memory(error);
    if (!make_room(content))
        return fail_too_large("unpacks to more than", error);
    if (code == Z_STREAM_END)
        return HCST_OK;
    return hcst_fail(error, HCST_BAD_INPUT, "the gzip data is %s; fetch the file again",
                     code == Z_BUF_ERROR ? "cut off" : "damaged");
}

hcst_status decode_file(const char *path, text *content, const hcst_notices *notices,
                        hcst_error *error)
{
    const int fd = strcmp(path, "-") == 0 ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC);
    if (fd < 0)
        return fail_to_read(errno, error);
    hcst_status status = read_all(fd, content, error);
    close(fd);
    if (status == HCST_OK && starts_gzip(content->bytes, content->length))
        status = unpack(content, error);
    if (status == HCST_OK)
        return decode_text(content, notices, error);
    text_free(content);
    return status;
}
