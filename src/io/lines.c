/* Splits decoded text into lines and a line into words, and tests what a word is. */
#include "io/lines.h"

#include <string.h>
#include <strings.h>

/* Tells whether a character is one of BLANKS. Words are so short that a loop over this is faster
 * than strspn. */
static bool is_blank(char c)
{
    return c == ' ' || c == '\t' || c == '\f' || c == '\v';
}

static size_t leading_blanks(const char *string)
{
    size_t count = 0;
    while (is_blank(string[count]))
        count++;
    return count;
}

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

char *lines_next_content(line_scanner *lines)
{
    char *line;
    while ((line = lines_next(lines)) && (is_comment(line) || !line[leading_blanks(line)]))
        ;
    return line;
}

void lines_free(line_scanner *lines)
{
    text_free(&lines->copy);
}

const char *words_next(word_scanner *source)
{
    for (;;) {
        const char *const word = source->at ? line_next_word(&source->at) : "";
        if (*word &&
            (source->started || looks_numeric(word) || source->titles > MOST_TITLE_LINES)) {
            source->started = true;
            return word;
        }
        source->titles += *word != '\0';
        if (!(source->at = lines_next_content(&source->lines)))
            return "";
    }
}

char *line_next_word(char **at)
{
    char *const word = *at + leading_blanks(*at);
    if (*word == '#')
        *word = '\0';
    char *end = word;
    while (*end && !is_blank(*end))
        end++;
    if (*end)
        *end++ = '\0';
    *at = end;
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
    line += leading_blanks(line);
    return *line == '#' || *line == '%' || (line[0] == '/' && line[1] == '/');
}

const char *lines_skip_comments(const char *content)
{
    while (is_comment(content += strspn(content, BLANKS "\n")))
        content += strcspn(content, "\n");
    return content;
}

long lines_number_at(const char *content, const char *at)
{
    long number = 1;
    for (; content < at; content++)
        number += *content == '\n';
    return number;
}

const char *lines_find_opening(const char *content, const char *prefix)
{
    for (int others = 0; others <= MOST_TITLE_LINES && *(content += strspn(content, BLANKS "\n"));
         content += strcspn(content, "\n")) {
        if (strncasecmp(content, prefix, strlen(prefix)) == 0)
            return content;
        others += !is_comment(content);
    }
    return NULL;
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

bool looks_numeric(const char *word)
{
    word += *word == '-' || *word == '+';
    const char *const digit = word + (*word == '.' || *word == ',');
    if (*digit >= '0' && *digit <= '9')
        return !word[strspn(word, DIGITS ".,eE+-")];
    return is_one_of(word, "nan inf infinity");
}
