/* Whatever the bytes of a file, decoding refuses them or gives what io/decode.h promises. */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "io/decode.h"
#include "util/alloc.h"

static bool is_clean(const text *content)
{
    const char *at = text_string(content);
    if (strlen(at) != content->length || strchr(at, '\r'))
        return false;
    uint32_t last = '\n';
    for (uint32_t code; *at; last = code)
        if ((code = utf8_next(&at)) == UTF8_BROKEN || (code == 0xFEFF && last == '\n'))
            return false;
    return last == '\n';
}

/* Through a real file, since that is where gzip is undone. */
static void put_on_standard_input(const uint8_t *data, size_t size)
{
    FILE *const file = must(tmpfile());
    check_alloc(fwrite(data, 1, size, file) == size && fseek(file, 0, SEEK_SET) == 0);
    check_alloc(dup2(fileno(file), STDIN_FILENO) == STDIN_FILENO);
    fclose(file);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    put_on_standard_input(data, size);
    text content = {0};
    hcst_error error;
    const hcst_status status = decode_file("-", &content, NULL, &error);
    if (status == HCST_OK ? !is_clean(&content) : status != HCST_BAD_INPUT || content.bytes)
        abort();
    text_free(&content);
    return 0;
}
