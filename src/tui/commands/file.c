/* The commands that read and write files. */
#include <hcst/builder.h>
#include <string.h>
#include <unistd.h>

#include "io/examples.h"
#include "io/formats.h"
#include "io/load.h"
#include "io/save.h"
#include "render/export.h"
#include "tui/commands/handlers.h"
#include "tui/editing.h"
#include "tui/panes/graph/graph.h"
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

/* Names a new graph for the first file that holds it. The runs have copies of the old name, which
 * their pictures would carry, so they are made again. */
static void name_for_file(session *s, const char *path)
{
    hcst_instance *const instance = session_instance(s);
    if (strcmp(instance->name, UNTITLED) != 0)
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

/* Exports pictures. The step, layout and positions on show fill in what the request omits. */
static void export_shown(session *s, export_request request)
{
    const bool both =
        s->shown.other.run && s->shown.step == RESULT_STEP && !request.steps && !request.storyboard;
    const hcst_trace *const traces[] = {shown_trace(&s->shown), s->shown.other.state.trace};
    const bool whole_run = export_holds_run(&request);
    char step[16];
    snprintf(step, sizeof step, "%d", s->shown.main.state.step);
    if (!request.steps && !request.storyboard && !both && !whole_run)
        request.steps = step;
    if (!request.layout)
        request.layout = graph_panes[session_view(s)]->layout;
    editing_await_layout(s, LAYOUT_PATIENCE_TO_SAVE);
    request.positions = request.engine ? NULL : session_instance(s)->positions;
    request.input = s->document.path;
    request.replay = s->runs.replay_path;
    if (status_check(&s->status, request.path,
                     export_pictures(traces, both && !whole_run ? 2 : 1, &request,
                                     &s->status.notices, &s->status.error)))
        status_info(&s->status, "Saved %s.%s", request.path,
                    document_is_dirty(&s->document) ? " That is a picture; :w saves the graph."
                                                    : "");
}

void do_save(session *s)
{
    text stem = {0};
    file_name_add_stem(&stem, session_instance(s)->name);
    text_add(&stem, "-");
    file_name_add_stem(&stem, shown_trace(&s->shown)->algorithm);
    text_addf(&stem, "-step%d", s->shown.main.state.step);
    char *const path = file_name_unused(text_string(&stem), ".svg");
    export_shown(s, (export_request){.path = path});
    free(path);
    text_free(&stem);
}

/* Returns the field that takes an option's value, or NULL if :export has no such option. */
static const char **slot_for(export_request *request, const char *option, size_t length)
{
    const struct {
        const char *name, **slot;
    } slots[] = {
        {"-o", &request->path},         {"--step", &request->steps},
        {"--format", &request->format}, {"--layout", &request->layout},
        {"--theme", &request->theme},   {"--engine", &request->engine},
        {"--dpi", &request->dpi},
    };
    for (size_t i = 0; i < COUNT_OF(slots); i++)
        if (strlen(slots[i].name) == length && strncmp(slots[i].name, option, length) == 0)
            return slots[i].slot;
    return NULL;
}

void do_export(session *s, const call *c)
{
    export_request request = {.path = ""};
    for (int i = 0; i < c->count; i++) {
        const char *const word = c->words[i];
        const size_t length = strcspn(word, "=");
        const char **const slot = slot_for(&request, word, length);
        if (slot && (word[length] || i + 1 < c->count)) {
            *slot = word[length] ? word + length + 1 : c->words[++i];
        } else if (strcmp(word, "--bare") == 0) {
            request.bare = true;
        } else if (strcmp(word, "--storyboard") == 0) {
            request.storyboard = true;
        } else if (*word != '-' && !*request.path) {
            request.path = word;
        } else {
            status_error(
                &s->status,
                "\"%s\" does not fit. :export takes a file, and --step, --format, --layout, "
                "--theme, --engine or --dpi with a value, --bare or --storyboard.",
                word);
            return;
        }
    }
    if (!call_file(s, request.path))
        return;
    if (c->forced || access(request.path, F_OK) != 0)
        export_shown(s, request);
    else
        command_confirm(s, c, "That exists. Replace it?");
}
