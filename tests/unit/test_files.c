/* Tests the reading and saving of files under conditions that a script cannot bring about. */
#include <glob.h>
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

static const int ending_signals[] = {SIGINT, SIGTERM, SIGHUP};

/* Has a child process save two files at once, and sends it a signal half way. The child has
 * `handler` for that signal. Returns its status, as waitpid gives it. */
static int save_through_signal(int number, void (*handler)(int))
{
    const pid_t child = fork();
    if (child == 0) {
        signal(number, handler);
        output first, second;
        bool saved = output_open(&first, "first", NULL) == HCST_OK &&
                     output_open(&second, "second", NULL) == HCST_OK;
        raise(number);
        saved = saved && output_commit(&first, NULL) == HCST_OK &&
                output_commit(&second, NULL) == HCST_OK;
        _exit(!saved);
    }
    int status;
    assert_int_equal(waitpid(child, &status, 0), child);
    return status;
}

/* Returns how many files matched. */
static size_t remove_files(const char *pattern)
{
    glob_t found = {0};
    glob(pattern, 0, NULL, &found);
    const size_t count = found.gl_pathc;
    for (size_t i = 0; i < count; i++)
        unlink(found.gl_pathv[i]);
    globfree(&found);
    return count;
}

TEST(a_signal_during_a_save_leaves_no_file)
{
    for (size_t i = 0; i < COUNT_OF(ending_signals); i++) {
        const int status = save_through_signal(ending_signals[i], SIG_DFL);
        assert_int_equal(remove_files(".hopviz-*") + remove_files("*"), 0);
        assert_true(WIFSIGNALED(status) && WTERMSIG(status) == ending_signals[i]);
    }
}

static void do_nothing(int number)
{
    (void)number;
}

TEST(a_signal_that_is_caught_or_ignored_lets_the_save_finish)
{
    for (size_t i = 0; i < 2 * COUNT_OF(ending_signals); i++) {
        assert_int_equal(save_through_signal(ending_signals[i / 2], i % 2 ? SIG_IGN : do_nothing),
                         0);
        assert_int_equal(remove_files(".hopviz-*"), 0);
        assert_int_equal(remove_files("*"), 2);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cut_off_gzip_file_is_refused),
        cmocka_unit_test(a_signal_during_a_save_leaves_no_file),
        cmocka_unit_test(a_signal_that_is_caught_or_ignored_lets_the_save_finish),
    };
    if (!mkdtemp(folder) || chdir(folder) != 0)
        return 1;
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    rmdir(folder);
    return failures;
}
