/* Splits decoded text into lines and a line into words, and tests what a word is. */
#include "io/lines.h"

#include <string.h>
#include <strings.h>

char *lines_next(line_scanner *lines)
{
    if (!*lines->rest)
        return NULL;
    const size_t length = strcspn(lines->rest, "\n");
    text_clear(&lines->copy);
    text_add_bytes(&lines->copy, lines->rest, length);
    lines->rest += length + (lines->rest[length] == '\n');
    lines->number++;
    return lines->copy.bytes;
}

void lines_free(line_scanner *lines)
{
    text_free(&lines->copy);
}

char *line_next_word(char **at)
{
    char *const word = *at + strspn(*at, BLANKS);
    if (*word == '#')
        *word = '\0';
    *at = word + strcspn(word, BLANKS);
    if (**at)
        *(*at)++ = '\0';
    return word;
}

char *line_next_item(char **at, char separator)
{
    char *const item = *at;
    *at += strcspn(item, (const char[]){separator, '\0'});
    if (**at)
        *(*at)++ = '\0';
    return item;
}

char *line_unquote(char *quote)
{
    char *at = quote + 1, *out = quote;
    for (; *at && (at[0] != '"' || at[1] == '"'); at++) {
        at += *at == '"';
        *out++ = *at;
    }
    *out = '\0';
    return *at ? at + 1 : NULL;
}

bool is_comment(const char *line)
{
    line += strspn(line, BLANKS);
    return *line == '#' || *line == '%' || (line[0] == '/' && line[1] == '/');
}

const char *lines_skip_comments(const char *content)
{
    while (is_comment(content += strspn(content, BLANKS "\n")))
        content += strcspn(content, "\n");
    return content;
}

char *line_trim(char *string, const char *unwanted)
{
    for (size_t length = strlen(string); length > 0 && strchr(unwanted, string[length - 1]);)
        string[--length] = '\0';
    return string + strspn(string, unwanted);
}

bool is_one_of(const char *word, const char *list)
{
    const size_t length = strlen(word);
    while (*list) {
        const size_t entry = strcspn(list, " ");
        if (entry == length && strncasecmp(word, list, length) == 0)
            return true;
        list += entry + (list[entry] == ' ');
    }
    return false;
}

bool parse_digits(const char *word, int64_t *value)
{
    const char *at = word;
    for (*value = 0; *at >= '0' && *at <= '9'; at++)
        *value = *value < INT64_MAX / 10 ? *value * 10 + (*at - '0') : INT64_MAX;
    return at > word && !*at;
}
