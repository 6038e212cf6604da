/* Saves a file safely, by writing a temporary file in the same folder and renaming it into
 * place. */
#include "util/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "util/alloc.h"
#include "util/text.h"

#define MOST_LINKS 40
#define MOST_OPEN 16 /* how many files may be being saved at once */

/* The temporary files that are being written. Whoever takes a name out of its slot owns it, so a
 * signal handler on one thread never reads a name that another thread has freed. */
static const char *_Atomic temporaries[MOST_OPEN];

void output_end_by_signal(int number)
{
    for (size_t i = 0; i < MOST_OPEN; i++) {
        const char *const name = atomic_exchange(&temporaries[i], NULL);
        if (name)
            unlink(name);
    }
    signal(number, SIG_DFL);
    raise(number);
}

/* Takes over the signals that would end the program at once. A signal that is already caught or
 * ignored is left alone, because it does not interrupt the save. The handler can stay after the
 * save, since with no temporary file it does just what the default does. */
static void catch_ending_signals(void)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
    struct sigaction action = {.sa_handler = output_end_by_signal}, current;
    sigfillset(&action.sa_mask);
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        if (sigaction(numbers[i], NULL, &current) == 0 && current.sa_handler == SIG_DFL)
            sigaction(numbers[i], &action, NULL);
}

/* Puts `name` in the first slot that holds `old`. Returns false if none does. */
static bool replace_temporary(const char *old, const char *name)
{
    for (size_t i = 0; i < MOST_OPEN; i++)
        if (atomic_compare_exchange_strong(&temporaries[i], &(const char *){old}, name))
            return true;
    return false;
}

/* Frees the name of the temporary file, unless a signal handler has taken it. */
static void forget_temporary(output *out)
{
    if (out->temporary && replace_temporary(out->temporary, NULL))
        free(out->temporary);
    out->temporary = NULL;
}

static hcst_status fail_to_write(int cause, hcst_error *error)
{
    const char *const remedy = cause == ENOENT   ? "; make its folder first"
                               : cause == ENOSPC ? "; free some space"
                                                 : "";
    return hcst_fail(error, HCST_IO_ERROR, "cannot write: %s%s", strerror(cause), remedy);
}

/* Creates the temporary file and returns its descriptor, or -1. mkstemp is not used because it
 * ignores the umask and makes the file private. */
static int create_temporary(output *out)
{
    const char *const slash = strrchr(out->path, '/');
    const int folder_length = slash ? (int)(slash + 1 - out->path) : 0;
    catch_ending_signals();
    for (int attempt = 0;; attempt++) {
        text name = {0};
        text_addf(&name, "%.*s.hopviz-%ld-%d.tmp", folder_length, out->path, (long)getpid(),
                  attempt);
        out->temporary = text_take(&name);
        /* The name is listed before the file exists, so that a signal can never find a file that is
         * not listed. */
        check_alloc(replace_temporary(NULL, out->temporary));
        const int fd = open(out->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        const int cause = errno;
        if (fd < 0)
            forget_temporary(out);
        errno = cause;
        if (fd >= 0 || cause != EEXIST)
            return fd;
    }
}

/* Returns the path that symbolic links lead to, or NULL if they form a loop. Unlike realpath, this
 * works when no file is there yet. */
static char *follow_links(const char *path)
{
    text found = {0};
    text_add(&found, path);
    for (int followed = 0; followed < MOST_LINKS; followed++) {
        char target[PATH_MAX];
        const ssize_t length = readlink(found.bytes, target, sizeof target);
        if (length <= 0)
            return text_take(&found);
        const char *const slash = strrchr(found.bytes, '/');
        found.length = slash && *target != '/' ? (size_t)(slash + 1 - found.bytes) : 0;
        text_add_bytes(&found, target, (size_t)length);
    }
    text_free(&found);
    errno = ELOOP;
    return NULL;
}

/* Opens a temporary file that will replace `path`. `old` describes the file that is there now, or
 * is NULL. */
static FILE *open_beside(output *out, const char *path, const struct stat *old)
{
    out->path = follow_links(path);
    const int fd = out->path && (!old || access(path, W_OK) == 0) ? create_temporary(out) : -1;
    if (fd < 0)
        return NULL;
    if (old)
        fchmod(fd, old->st_mode & 0777);
    return must(fdopen(fd, "w"));
}

hcst_status output_open(output *out, const char *path, hcst_error *error)
{
    *out = (output){0};
    struct stat old;
    if (strcmp(path, "-") == 0)
        out->stream = stdout;
    else if (stat(path, &old) != 0)
        out->stream = open_beside(out, path, NULL);
    else
        out->stream = S_ISREG(old.st_mode) ? open_beside(out, path, &old) : fopen(path, "w");
    if (out->stream)
        return HCST_OK;
    const int cause = errno;
    output_abandon(out);
    return fail_to_write(cause, error);
}

void output_abandon(output *out)
{
    if (out->stream && out->stream != stdout)
        fclose(out->stream);
    if (out->temporary)
        unlink(out->temporary);
    forget_temporary(out);
    free(out->path);
    *out = (output){0};
}

hcst_status output_commit(output *out, hcst_error *error)
{
    bool written = fflush(out->stream) == 0 && !ferror(out->stream);
    if (written && out->temporary)
        written = fsync(fileno(out->stream)) == 0 && rename(out->temporary, out->path) == 0;
    const int cause = errno ? errno : EIO;
    if (!written && cause == EPIPE) { /* The reader has had enough, as with `| head`. */
        clearerr(out->stream);
        written = true;
    }
    if (written)
        forget_temporary(out);
    output_abandon(out);
    return written ? HCST_OK : fail_to_write(cause, error);
}

hcst_status output_save(const char *path, const void *bytes, size_t size, hcst_error *error)
{
    output out;
    const hcst_status status = output_open(&out, path, error);
    if (status != HCST_OK)
        return status;
    fwrite(bytes, 1, size, out.stream);
    return output_commit(&out, error);
}

bool same_file(const char *a, const char *b)
{
    struct stat first, second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

hcst_status output_make_folder(const char *path, bool *made, hcst_error *error)
{
    const bool is_new = mkdir(path, 0777) == 0;
    if (made)
        *made = is_new;
    if (is_new || errno == EEXIST)
        return HCST_OK;
    return hcst_fail(error, HCST_IO_ERROR, "cannot make the folder: %s%s", strerror(errno),
                     errno == ENOENT ? "; make its parent first" : "");
}

bool path_is_folder(const char *path)
{
    struct stat found;
    const size_t length = strlen(path);
    return strcmp(path, "-") != 0 && ((length > 0 && path[length - 1] == '/') ||
                                      (stat(path, &found) == 0 && S_ISDIR(found.st_mode)));
}

char *file_name_unused(const char *stem, const char *ending)
{
    text name = {0};
    struct stat unused;
    text_addf(&name, "%s%s", stem, ending);
    for (int number = 2; lstat(text_string(&name), &unused) == 0; number++) {
        text_clear(&name);
        text_addf(&name, "%s-%d%s", stem, number, ending);
    }
    return text_take(&name);
}
