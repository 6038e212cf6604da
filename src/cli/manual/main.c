/* The build runs this tool as `manual man|bash|zsh|keys` to write that document. It is not
 * installed. */
#include <string.h>

#include "cli/manual/manual.h"
#include "cli/report.h"
#include "cli/subcommand.h"
#include "core/array.h"

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*write)(void);
    } documents[] = {{"man", manual_write_man_page},
                     {"bash", manual_write_bash_completion},
                     {"zsh", manual_write_zsh_completion},
                     {"keys", manual_write_key_table}};
    for (size_t i = 0; argc == 2 && i < COUNT_OF(documents); i++) {
        if (strcmp(argv[1], documents[i].name) == 0) {
            documents[i].write();
            return finish_output(EXIT_DONE);
        }
    }
    die("usage: manual man|bash|zsh|keys");
}
