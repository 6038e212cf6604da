/* The parser gives the same events however the bytes are spaced in time, and drops what it does not
 * know. */
#include <math.h>
#include <string.h>

#include "core/array.h"
#include "support/unit.h"
#include "tui/terminal/input_parser.h"
#include "util/text.h"

static void describe_events(input_parser *p, text *out)
{
    static const char *const actions[] = {[EVENT_PRESS] = "press",
                                          [EVENT_DRAG] = "drag",
                                          [EVENT_RELEASE] = "release",
                                          [EVENT_WHEEL_UP] = "up",
                                          [EVENT_WHEEL_DOWN] = "down"};
    static const char *const replies[] = {"kitty",   "sixel", "registers", "background",
                                          "largest", "cell",  "status"};
    for (event e; input_parser_take(p, &e);) {
        if (e.kind == EVENT_REPLY)
            text_addf(out, "<%s %x %dx%d>", replies[e.reply.kind], (unsigned)e.reply.value,
                      e.reply.width, e.reply.height);
        else if (e.key[0])
            text_addf(out,
                      e.kind == EVENT_KEY     ? "<%s>"
                      : e.kind == EVENT_PASTE ? "'%s"
                                              : "%s",
                      e.key);
        else
            text_addf(out, "<%s %d,%d>", actions[e.kind], e.x, e.y);
    }
}

/* Checks the events of `bytes` when `pause` seconds pass before the byte at `split`. */
static void check(input_parser p, const char *bytes, size_t split, double pause, const char *wanted)
{
    text events = {0};
    for (size_t i = 0; bytes[i]; i++) {
        const double now = i < split ? 0 : pause;
        if (i == split)
            input_parser_idle(&p, now);
        describe_events(&p, &events);
        input_parser_feed(&p, (unsigned char)bytes[i], now);
        describe_events(&p, &events);
    }
    input_parser_idle(&p, pause + 60);
    describe_events(&p, &events);
    assert_string_equal(text_string(&events), wanted);
    assert_true(isinf(input_parser_deadline(&p)));
    text_free(&events);
}

static const input_parser usual = {.escape_delay = 0.03};

TEST(each_sequence_is_read_whole_wherever_it_is_split)
{
    static const char *const cases[][2] = {
        {"aé東😀\r\t\x7F\x12", "aé東😀<Enter><Tab><Backspace><Ctrl-R>"},
        {"\xE6\x9Dq\x80\xC0\x80n", "qn"},
        {"\033[A\033OB\033[1;2C\033[1;5D\033O2C\033[d\033Oc", "<↑><↓><→><←><→><←><→>"},
        {"\033[H\033OF\033[1~\033[8$\033[5;3~\033[6^\033[3~",
         "<Home><End><Home><End><PgUp><PgDn><Delete>"},
        {"\033[Z\033\t", "<Shift-Tab><Shift-Tab>"},
        {"\033Op\033Oq\033Oy\033Ok\033Om\033Oo\033On\033OM", "019+-/.<Enter>"},
        {"\033[<0;5;7M\033[<32;6;7M\033[<0;6;7m", "<press 4,6><drag 5,6><release 5,6>"},
        {"\033[<64;1;1M\033[<81;1;1M\033[<2;1;1M\033[<128;1;1M\033[<0;1M", "<up 0,0><down 0,0>"},
        {"\033[M q\xFF\033[M@!!\033[M#!!\033[Ma!!",
         "<press 80,222><drag 0,0><release 0,0><down 0,0>"},
        {"\033[[A\033OP\033[15~\033[2~\033[I\033[?1;2$y\033[>0;1q\033[1\xFF;\r2Cn", "n"},
        {"\033]0;q\007\033]0;q\033\\\033P>|q\033\\\033_q\033\\\033^q\033\\\033Xq\033\\n", "n"},
        {"\033]11;rgb\033[C\033[12\033[D\033Pq\030n", "<→><←>n"},
        {"\033_Gi=31;OK\033\\\033_Gi=31;EINVAL\033\\", "<kitty 1 0x0><kitty 0 0x0>"},
        {"\033[?62;4c\033[?4;6c\033[0n", "<sixel 1 0x0><sixel 0 0x0><status 0 0x0>"},
        {"\033[?1;0;256S\033[?1;3;0S\033[?2;0;800;600S\033[6;20;9t",
         "<registers 100 0x0><largest 0 800x600><cell 0 9x20>"},
        {"\033]11;rgb:ffff/8080/0000\007\033]11;rgb:f/10/000\033\\\033]11;rgb:f/f\007",
         "<background ff8000 0x0><background ff1000 0x0>"},
        {"\033[200~q\r\n\033[Cé\033[0n\n\033[201~n", "'q' 'é<status 0 0x0>n"},
        {"\033:\033\033[C\033", "<Esc>:<Esc><→><Esc>"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *const bytes = cases[i][0];
        for (size_t split = 1; split <= strlen(bytes); split++) {
            const input_parser p = {usual.escape_delay,
                                    .expects_reply = bytes[split - 1] == '\033'};
            check(p, bytes, split, 0.4, cases[i][1]);
        }
    }
}

TEST(a_sequence_whose_escape_came_early_runs_no_command)
{
    check(usual, "\033[<0;5;7M", 1, 0.1, "<Esc><press 4,6>");
    check(usual, "\033Oq", 1, 0.1, "<Esc>1");
    check(usual, "\033[", 1, 0.1, "<Esc>[");
    check(usual, "\033]n", 1, 0.1, "<Esc>]n");
    check(usual, "\033[C", 1, 5, "<Esc>[C");
    check((input_parser){.escape_delay = 9}, "\033[C", 1, 5, "<→>");
}

TEST(keys_work_again_after_something_unfinished)
{
    check(usual, "\033]11;n", 5, 2, "n");
    check(usual, "\033[1;n", 4, 2, "n");
    check(usual, "\033[200~an", 7, 9, "'an");
}

TEST(an_overlong_sequence_is_dropped_whole)
{
    text bytes = {0};
    text_addf(&bytes, "\033]11;rgb:f/f/f/%0999d\007\033[%0999dCn", 1, 1);
    check(usual, bytes.bytes, 0, 0, "n");
    text_free(&bytes);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_sequence_is_read_whole_wherever_it_is_split),
        cmocka_unit_test(a_sequence_whose_escape_came_early_runs_no_command),
        cmocka_unit_test(keys_work_again_after_something_unfinished),
        cmocka_unit_test(an_overlong_sequence_is_dropped_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
