/* Holds the table of subcommands, and fills in the placeholders in their options' help and
 * choices. */
#include "cli/subcommand.h"

#include <string.h>

#include "core/array.h"
#include "io/formats.h"
#include "layout/network/engine.h"
#include "render/backends/backend.h"
#include "util/text.h"

#define LIST_SUBCOMMAND(name) &name##_subcommand,
const subcommand *const subcommands[] = {SUBCOMMANDS(LIST_SUBCOMMAND) NULL};

/* These are the placeholders that help and choices may use. Each function returns the name at an
 * index of its table, or NULL past the end. */
static const struct {
    const char *placeholder;
    const char *(*name_at)(size_t index);
} name_lists[] = {
    {"{formats}", format_writable_name},
    {"{input formats}", format_readable_title},
    {"{input format names}", format_readable_name},
    {"{backends}", backend_name},
    {"{layouts}", layout_name},
    {"{themes}", theme_name},
    {"{engines}", engine_name},
};

const char *subcommand_expand(const char *pattern, bool as_prose)
{
    static text expanded;
    text_clear(&expanded);
    while (*pattern) {
        const size_t length = strcspn(pattern, "}") + 1;
        size_t i = 0;
        while (i < COUNT_OF(name_lists) && strncmp(pattern, name_lists[i].placeholder, length) != 0)
            i++;
        if (i == COUNT_OF(name_lists)) {
            text_add_bytes(&expanded, pattern++, 1);
            continue;
        }
        text_add_list(&expanded, name_lists[i].name_at, as_prose ? ", " : " ",
                      as_prose ? " or " : " ");
        pattern += length;
    }
    return text_string(&expanded);
}

const option_spec *subcommand_option(const subcommand *command, int index)
{
    for (size_t g = 0; g < COUNT_OF(command->groups) && command->groups[g]; g++)
        for (const option_spec *spec = command->groups[g]; spec->name; spec++)
            if (index-- == 0)
                return spec;
    return NULL;
}
