/* Looks up file formats in their table, by content, name or file ending. */
#include "io/formats.h"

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
