/* Edits the prompt's line, and keeps the history of commands. */
#include "tui/state/prompt.h"

#include <string.h>

#include "util/alloc.h"

#define LONGEST_LINE 4096

void prompt_free(prompt *p)
{
    text_free(&p->line);
    for (int i = 0; i < PROMPT_HISTORY; i++)
        free(p->history[i].line);
}

/* Replaces the bytes from `start` to `end`, and leaves the cursor after the new ones. */
static void splice(prompt *p, size_t start, size_t end, const char *inserted)
{
    text line = {0};
    text_add_bytes(&line, text_string(&p->line), start);
    text_add(&line, inserted);
    p->cursor = line.length;
    text_add(&line, text_string(&p->line) + end);
    text_free(&p->line);
    p->line = line;
    p->supplied &= line.length > 0;
}

/* Returns whether the text could be no more than a command's name, with spaces after it. */
static bool is_only_a_name(const char *start)
{
    start += strspn(start, "abcdefghijklmnopqrstuvwxyz");
    return !start[strspn(start, " ")];
}

void prompt_open(prompt *p, prompt_kind kind, const char *start)
{
    p->kind = kind;
    p->recalled = 0;
    splice(p, 0, p->line.length, start);
    p->supplied = !is_only_a_name(start);
}

char *prompt_accept(prompt *p)
{
    if (p->kind == PROMPT_COMMAND && p->line.length > 0) {
        free(p->history[PROMPT_HISTORY - 1].line);
        memmove(p->history + 1, p->history, sizeof p->history - sizeof *p->history);
        p->history[0].line = must(strdup(text_string(&p->line)));
        p->history[0].supplied = p->supplied;
    }
    char *const line = must(strdup(text_string(&p->line)));
    prompt_open(p, PROMPT_CLOSED, "");
    return line;
}

void prompt_type(prompt *p, const char *character)
{
    if (p->line.length < LONGEST_LINE)
        splice(p, p->cursor, p->cursor, character);
}

static size_t character_before(const prompt *p)
{
    size_t at = p->cursor;
    while (at > 0 && (p->line.bytes[--at] & 0xC0) == 0x80)
        continue;
    return at;
}

static size_t character_after(const prompt *p)
{
    const char *at = text_string(&p->line) + p->cursor;
    if (*at)
        utf8_next(&at);
    return (size_t)(at - text_string(&p->line));
}

static size_t word_before(const prompt *p)
{
    size_t at = p->cursor;
    while (at > 0 && p->line.bytes[at - 1] == ' ')
        at--;
    while (at > 0 && p->line.bytes[at - 1] != ' ')
        at--;
    return at;
}

static void recall(prompt *p, int back)
{
    if (p->kind != PROMPT_COMMAND || back < 0 || back > PROMPT_HISTORY ||
        (back > 0 && !p->history[back - 1].line))
        return;
    p->recalled = back;
    splice(p, 0, p->line.length, back > 0 ? p->history[back - 1].line : "");
    p->supplied = back > 0 && p->history[back - 1].supplied;
}

void prompt_edit(prompt *p, const char *key)
{
    if (strcmp(key, "Backspace") == 0)
        splice(p, character_before(p), p->cursor, "");
    else if (strcmp(key, "Delete") == 0)
        splice(p, p->cursor, character_after(p), "");
    else if (strcmp(key, "Ctrl-W") == 0)
        splice(p, word_before(p), p->cursor, "");
    else if (strcmp(key, "Ctrl-U") == 0)
        splice(p, 0, p->cursor, "");
    else if (strcmp(key, "←") == 0)
        p->cursor = character_before(p);
    else if (strcmp(key, "→") == 0)
        p->cursor = character_after(p);
    else if (strcmp(key, "Home") == 0 || strcmp(key, "Ctrl-A") == 0)
        p->cursor = 0;
    else if (strcmp(key, "End") == 0 || strcmp(key, "Ctrl-E") == 0)
        p->cursor = p->line.length;
    else if (strcmp(key, "↑") == 0)
        recall(p, p->recalled + 1);
    else if (strcmp(key, "↓") == 0)
        recall(p, p->recalled - 1);
}

void prompt_quote_word(text *line, const char *word)
{
    const bool quoted = !*word || word[strcspn(word, " \t\r\"")];
    text_add(line, quoted ? "\"" : "");
    for (; *word; word++)
        text_addf(line, quoted && strchr("\"\\", *word) ? "\\%c" : "%c", *word);
    text_add(line, quoted ? "\"" : "");
}

void prompt_type_word(prompt *p, const char *word)
{
    text typed = {0};
    prompt_quote_word(&typed, word);
    text_add(&typed, " ");
    p->supplied |= p->line.length > 0 || !is_only_a_name(word);
    prompt_type(p, text_string(&typed));
    text_free(&typed);
}
