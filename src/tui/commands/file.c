/* The commands that read and write graphs. */
#include <hcst/builder.h>
#include <string.h>
#include <unistd.h>

#include "io/examples.h"
#include "io/formats.h"
#include "io/load.h"
#include "io/save.h"
#include "tui/commands/handlers.h"
#include "tui/editing.h"
#include "tui/recovery.h"
#include "util/alloc.h"
#include "util/output.h"

#define UNTITLED "untitled"

void do_new(session *s)
{
    hcst_builder *const builder = must(hcst_builder_new());
    hcst_instance *instance;
    hcst_builder_name(builder, UNTITLED);
    check_alloc(hcst_builder_finish(builder, &instance, NULL, NULL) == HCST_OK);
    editing_open(s, instance, NULL);
}

void do_open(session *s, const call *c)
{
    const char *const path = c->words[0];
    hcst_instance *instance;
    if (!call_file(s, path) ||
        !status_check(&s->status, path,
                      load_instance(path, &instance, &s->status.notices, &s->status.error)))
        return;
    editing_fill_defaults(instance, false, &s->status.notices);
    editing_open(s, instance, access(path, F_OK) == 0 ? path : NULL);
    recovery_mention(s);
}

void do_example(session *s, const call *c)
{
    for (const example *e = examples; e < examples + example_count; e++) {
        hcst_instance *instance;
        if (strcmp(e->name, c->words[0]) != 0)
            continue;
        check_alloc(load_bytes(e->dot, strlen(e->dot), e->name, &instance, NULL, NULL) == HCST_OK);
        editing_open(s, instance, NULL);
        return;
    }
    status_error(&s->status, "There is no example \"%s\"; o lists them.", c->words[0]);
}

/* Returns whether the file may be written now. It asks first if the file exists, unless it is the
 * DOT file on show and no other program has changed it. */
static bool may_write(session *s, const call *c, const char *path)
{
    const bool own = s->document.path && same_file(path, s->document.path);
    if (c->forced || access(path, F_OK) != 0 ||
        (own && format_for_writing(path_ending(path)) == &dot_format &&
         !s->document.changed_on_disk))
        return true;
    text question = {0};
    text_addf(&question, "%s %s. Replace it?", path,
              own && s->document.changed_on_disk ? "has changed on disk" : "exists");
    command_confirm(s, c, text_string(&question));
    text_free(&question);
    return false;
}

/* Gives an untitled graph the name of the first file that it is written to. The runs have copies of
 * the old name, which their pictures would show, so they are made again. That would restart a quiz,
 * so during a quiz the graph stays untitled until a later write. */
static void name_for_file(session *s, const char *path)
{
    hcst_instance *const instance = session_instance(s);
    if (strcmp(instance->name, UNTITLED) != 0 || quiz_is_in_progress(&s->quiz))
        return;
    const char *const slash = strrchr(path, '/'), *const file = slash ? slash + 1 : path;
    const char *const ending = strrchr(file, '.');
    free(instance->name);
    instance->name =
        must(strndup(file, ending && ending > file ? (size_t)(ending - file) : strlen(file)));
    session_rerun(s);
}

void do_write(session *s, const call *c)
{
    const char *const path = c->count > 0 ? c->words[0] : s->document.path;
    if (!path || (c->count == 0 && (!save_holds(path, HOLDS_EVERYTHING) || !*path_ending(path)))) {
        status_error(&s->status, "Give a name, as in :w graph.dot.");
        return;
    }
    if (!call_file(s, path) || !may_write(s, c, path))
        return;
    editing_await_layout(s, LAYOUT_PATIENCE_TO_SAVE);
    if (!status_check(
            &s->status, path,
            save_instance(path, session_instance(s), &s->status.notices, &s->status.error)))
        return;
    status_info(&s->status, "Wrote %s.", path);
    /* If the format cannot hold everything, the edits still count as unsaved. */
    if (save_holds(path, HOLDS_EVERYTHING)) {
        document_mark_saved(&s->document, path);
        name_for_file(s, path);
    } else {
        file_watch_start(&s->document.watch, s->document.path);
    }
}

void do_write_quit(session *s, const call *c)
{
    do_write(s, c);
    if (!s->status.failed)
        command_run(s, "quit");
}
