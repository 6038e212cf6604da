/* Tests the reading and saving of files under conditions that a script cannot bring about. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>
#include <zlib.h>

#include "core/array.h"
#include "io/decode.h"
#include "support/unit.h"
#include "util/output.h"

static char folder[] = "/tmp/hopviz-test-XXXXXX";

/* This replaces zlib's gzread, so that any version acts as 1.3.2 does: the read after the one that
 * found the data cut off forgets the error. */
int gzread(gzFile file, voidp buffer, unsigned length)
{
    int code;
    gzerror(file, &code);
    if (code != Z_BUF_ERROR)
        return (int)gzfread(buffer, 1, length, file);
    gzclearerr(file);
    return 0;
}

/* Decodes a gzip file of `size` bytes of text, with `cut` bytes missing from its end. */
static hcst_status decode_packed(size_t size, off_t cut, hcst_error *error)
{
    gzFile file = gzopen("packed", "wb");
    for (size_t i = 0; i < size; i++)
        gzputc(file, "a b\n"[i % 4]);
    gzflush(file, Z_FINISH);
    const off_t length = gzoffset(file);
    gzclose(file);
    assert_int_equal(truncate("packed", length - cut), 0);
    text content = {0};
    const hcst_status status = decode_file("packed", &content, NULL, error);
    unlink("packed");
    assert_int_equal(content.length, status == HCST_OK ? size : 0);
    text_free(&content);
    return status;
}

TEST(a_cut_off_gzip_file_is_refused)
{
    static const size_t sizes[] = {40, 65536, 65540, 131072, 200000};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        hcst_error error;
        assert_int_equal(decode_packed(sizes[i], 0, &error), HCST_OK);
        for (off_t cut = 1; cut < 12; cut += 5) {
            assert_int_equal(decode_packed(sizes[i], cut, &error), HCST_BAD_INPUT);
            assert_string_equal(error.message, "the gzip data is cut off; fetch the file again");
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cut_off_gzip_file_is_refused),
    };
    if (!mkdtemp(folder) || chdir(folder) != 0)
        return 1;
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    rmdir(folder);
    return failures;
}
