/* The table of back ends. */
#include "render/backends/backend.h"

#include <strings.h>

const backend *const backends[] = {&svg_backend,  &pdf_backend,  &png_backend, &dot_backend,
                                   &tikz_backend, &html_backend, NULL};

const char *backend_name(size_t index)
{
    return backends[index] ? backends[index]->name : NULL;
}

const char *backend_ending(size_t index)
{
    return backends[index] ? backends[index]->endings[0] : NULL;
}

const backend *backend_for_ending(const char *ending)
{
    for (const backend *const *b = backends; *b; b++)
        for (size_t i = 0; i < COUNT_OF((*b)->endings); i++)
            if ((*b)->endings[i] && strcasecmp(ending, (*b)->endings[i]) == 0)
                return *b;
    return NULL;
}
