/* Looks up rows in the table of file formats. */
#include "io/formats.h"

#include <string.h>
#include <strings.h>

#include "core/array.h"
#include "io/lines.h"

#define LIST_FORMAT(name) &name##_format,
static const file_format *const formats[] = {FILE_FORMATS(LIST_FORMAT)};

const file_format *format_detect(const char *content)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (formats[i]->detect(content))
            return formats[i];
    return NULL;
}

const char *format_detect_unsupported(const char *content)
{
    static const struct {
        const char *start, *name;
    } known[] = {{"<?xml", "XML"}, {"<graphml", "GraphML"}, {"{\"", "JSON"},
                 {"{\n", "JSON"},  {"[[", "JSON"},          {"[\n", "JSON"},
                 {"[{", "JSON"},   {"graph [", "GML"},      {"*Vertices", "Pajek"}};
    for (size_t i = 0; i < COUNT_OF(known); i++)
        if (strncasecmp(content, known[i].start, strlen(known[i].start)) == 0)
            return known[i].name;
    while (content[0] == 'c' && (content[1] == ' ' || content[1] == '\n'))
        content = strchr(content, '\n') + 1;
    if (strncmp(content, "p edge ", 7) == 0 || strncmp(content, "p sp ", 5) == 0)
        return "DIMACS's format for colouring or shortest paths";
    return NULL;
}

const file_format *format_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (is_one_of(name, formats[i]->name))
            return formats[i];
    return NULL;
}

const file_format *format_for_writing(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (formats[i]->write &&
            (!*name || is_one_of(name, formats[i]->name) || is_one_of(name, formats[i]->endings)))
            return formats[i];
    return NULL;
}

const char *format_readable_title(size_t index)
{
    if (index >= COUNT_OF(formats))
        return NULL;
    return formats[index]->input_title ? formats[index]->input_title : formats[index]->title;
}

const char *format_readable_name(size_t index)
{
    return index < COUNT_OF(formats) ? formats[index]->name : NULL;
}

const char *format_writable_name(size_t index)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (formats[i]->write && index-- == 0)
            return formats[i]->name;
    return NULL;
}
