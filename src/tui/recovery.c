/* Writes unsaved edits to a recovery file, and makes a graph's name safe for a file name. */
#include "tui/recovery.h"

#include <ctype.h>
#include <unistd.h>

#include "io/save.h"
#include "util/output.h"

#define LONGEST_STEM 60
#define RECOVERY_ENDING ".recovered.dot"

void file_name_add_stem(text *out, const char *name)
{
    for (size_t i = 0; name[i] && i < LONGEST_STEM; i++) {
        const unsigned char c = (unsigned char)name[i];
        const bool safe = c < 0x80 && (isalnum(c) || (i > 0 && c == '-'));
        text_add_bytes(out, safe ? name + i : "_", 1);
    }
}

/* Saves the instance in `folder`. Returns the path, for the caller to free, or NULL on failure. */
static char *rescue_into(const session *s, const char *folder, hcst_error *error)
{
    char *const real = folder ? realpath(folder, NULL) : NULL;
    if (!real)
        return NULL;
    text stem = {0};
    text_addf(&stem, "%s/", real);
    file_name_add_stem(&stem, session_instance(s)->name);
    char *const path = file_name_unused(text_string(&stem), RECOVERY_ENDING);
    text_free(&stem);
    free(real);
    if (save_instance(path, session_instance(s), NULL, error) == HCST_OK)
        return path;
    free(path);
    return NULL;
}

char *recovery_save(const session *s)
{
    if (!document_is_dirty(&s->document))
        return NULL;
    const char *const folders[] = {".", getenv("HOME"), getenv("TMPDIR"), "/tmp"};
    hcst_error error = {.message = "no folder can be written"};
    char *path = NULL;
    for (size_t i = 0; i < COUNT_OF(folders) && !path; i++)
        path = rescue_into(s, folders[i], &error);
    text words = {0};
    if (path)
        text_addf(&words, "your unsaved edits are in %s", path);
    else
        text_addf(&words, "your unsaved edits are lost: %s", error.message);
    free(path);
    return text_take(&words);
}

void recovery_mention(session *s)
{
    text name = {0};
    file_name_add_stem(&name, session_instance(s)->name);
    text_add(&name, RECOVERY_ENDING);
    const bool is_open = s->document.path && same_file(s->document.path, text_string(&name));
    if (access(text_string(&name), F_OK) == 0 && !is_open)
        status_info(&s->status, "Unsaved edits from an earlier run are in %s.", text_string(&name));
    text_free(&name);
}
