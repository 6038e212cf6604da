/* The table of themes. The colours are Okabe and Ito's, which colour-blind readers can tell
 * apart. Unused edges are translucent, because Graphviz decides which edge lies on top. */
#include "render/picture/theme.h"

#define BLUE 0x0072B2FF
#define SKY 0x56B4E9FF
#define ORANGE 0xE69F00FF
#define GREEN 0x009E73FF
#define VERMILION 0xD55E00FF
#define PURPLE 0xCC79A7FF
#define WHITE 0xFFFFFFFF
#define BLACK 0x000000FF
#define SLATE 0x1F2933FF
#define NIGHT 0x14181FFF
#define CHALK 0xECEFF4FF
#define GREY 0x808080FF
#define RULE_STRENGTH 0.16 /* a guide line's share of the ink's colour, against the paper's */

const theme light_theme = {
    .name = "light",
    .paper = WHITE,
    .ink = SLATE,
    .muted = 0x5F6B77FF,
    .rule = 0xD9DEE3FF,
    .band = 0x1F29330C,
    .tag = 0x005A8EFF,
    .alarm = 0xB84F00FF,
    .edges =
        {
            [EDGE_UNUSED] = {{0x1F293340, 1, DASH_SOLID}, 0x6F7A85FF},
            [EDGE_FORBIDDEN] = {{VERMILION, 3.5, DASH_DOTTED}, 0xB84F00FF},
            [EDGE_RIVAL] = {{PURPLE, 1.8, DASH_DASHED}, 0xA04A7BFF},
            [EDGE_MISSING] = {{PURPLE, 1.2, DASH_DASHED}, 0xA04A7BFF},
            [EDGE_DROPPED] = {{VERMILION, 2.4, DASH_DASHED}, 0xB84F00FF},
            [EDGE_TREE] = {{BLUE, 3, DASH_SOLID}, SLATE},
            [EDGE_DIFFERENT] = {{PURPLE, 5.2, DASH_SOLID}, 0xA04A7BFF},
            [EDGE_OFFERED] = {{ORANGE, 3.6, DASH_DASHED}, 0x8F6200FF},
            [EDGE_ADDED] = {{GREEN, 5.2, DASH_SOLID}, 0x007554FF},
        },
    .vertices =
        {
            [VERTEX_UNUSED] = {{0xAEB6BEFF, 1, DASH_SOLID}, WHITE, 0x6F7A85FF},
            [VERTEX_WAITING] = {{SLATE, 1.4, DASH_SOLID}, WHITE, SLATE},
            [VERTEX_OPEN] = {{BLUE, 1.6, DASH_DASHED}, 0xDDEFFAFF, SLATE},
            [VERTEX_IN_TREE] = {{BLUE, 1.4, DASH_SOLID}, BLUE, WHITE},
            [VERTEX_OFFERED] = {{ORANGE, 2.2, DASH_SOLID}, 0xFCE7B8FF, SLATE},
            [VERTEX_ADDED] = {{GREEN, 2.2, DASH_SOLID}, 0xC4EFE0FF, SLATE},
            [VERTEX_DROPPED] = {{VERMILION, 1.6, DASH_DASHED}, WHITE, 0xB84F00FF},
        },
};

static const theme dark_theme = {
    .name = "dark",
    .paper = NIGHT,
    .ink = CHALK,
    .muted = 0xA3ADB8FF,
    .rule = 0x363E49FF,
    .band = 0xFFFFFF0C,
    .tag = 0x9AD4F5FF,
    .alarm = 0xF58538FF,
    .edges =
        {
            [EDGE_UNUSED] = {{0xECEFF440, 1, DASH_SOLID}, 0x8C97A3FF},
            [EDGE_FORBIDDEN] = {{0xF5742BFF, 3.5, DASH_DOTTED}, 0xF58538FF},
            [EDGE_RIVAL] = {{PURPLE, 1.8, DASH_DASHED}, 0xE3A1C6FF},
            [EDGE_MISSING] = {{PURPLE, 1.2, DASH_DASHED}, 0xE3A1C6FF},
            [EDGE_DROPPED] = {{0xF5742BFF, 2.4, DASH_DASHED}, 0xF58538FF},
            [EDGE_TREE] = {{SKY, 3, DASH_SOLID}, CHALK},
            [EDGE_DIFFERENT] = {{PURPLE, 5.2, DASH_SOLID}, 0xE3A1C6FF},
            [EDGE_OFFERED] = {{ORANGE, 3.6, DASH_DASHED}, 0xF5BC3DFF},
            [EDGE_ADDED] = {{0x12BF8FFF, 5.2, DASH_SOLID}, 0x4FDDB4FF},
        },
    .vertices =
        {
            [VERTEX_UNUSED] = {{0x5B6571FF, 1, DASH_SOLID}, NIGHT, 0x8C97A3FF},
            [VERTEX_WAITING] = {{CHALK, 1.4, DASH_SOLID}, NIGHT, CHALK},
            [VERTEX_OPEN] = {{SKY, 1.6, DASH_DASHED}, 0x1B3447FF, CHALK},
            [VERTEX_IN_TREE] = {{SKY, 1.4, DASH_SOLID}, SKY, NIGHT},
            [VERTEX_OFFERED] = {{ORANGE, 2.2, DASH_SOLID}, 0x4D3A0FFF, CHALK},
            [VERTEX_ADDED] = {{0x12BF8FFF, 2.2, DASH_SOLID}, 0x0E4436FF, CHALK},
            [VERTEX_DROPPED] = {{0xF5742BFF, 1.6, DASH_DASHED}, NIGHT, 0xF58538FF},
        },
};

const theme print_theme = {
    .name = "print",
    .paper = WHITE,
    .ink = BLACK,
    .muted = 0x404040FF,
    .rule = 0xB0B0B0FF,
    .band = 0x00000010,
    .tag = BLACK,
    .alarm = BLACK,
    .edges =
        {
            [EDGE_UNUSED] = {{0x00000060, 0.6, DASH_SOLID}, 0x606060FF},
            [EDGE_FORBIDDEN] = {{BLACK, 3, DASH_DOTTED}, BLACK},
            [EDGE_RIVAL] = {{BLACK, 1.2, DASH_DASHED}, BLACK},
            [EDGE_MISSING] = {{BLACK, 1, DASH_DASHED}, BLACK},
            [EDGE_DROPPED] = {{GREY, 3, DASH_DASHED}, BLACK},
            [EDGE_TREE] = {{BLACK, 2.2, DASH_SOLID}, BLACK},
            [EDGE_DIFFERENT] = {{BLACK, 5.2, DASH_SOLID}, BLACK},
            [EDGE_OFFERED] = {{BLACK, 3.6, DASH_DASHED}, BLACK},
            [EDGE_ADDED] = {{BLACK, 5.2, DASH_SOLID}, BLACK},
        },
    .vertices =
        {
            [VERTEX_UNUSED] = {{GREY, 0.7, DASH_SOLID}, WHITE, 0x606060FF},
            [VERTEX_WAITING] = {{BLACK, 1.2, DASH_SOLID}, WHITE, BLACK},
            [VERTEX_OPEN] = {{BLACK, 1.4, DASH_DASHED}, 0xF0F0F0FF, BLACK},
            [VERTEX_IN_TREE] = {{BLACK, 1.4, DASH_SOLID}, 0xCFCFCFFF, BLACK},
            [VERTEX_OFFERED] = {{BLACK, 2.8, DASH_SOLID}, WHITE, BLACK},
            [VERTEX_ADDED] = {{BLACK, 1.4, DASH_SOLID}, BLACK, WHITE},
            [VERTEX_DROPPED] = {{GREY, 1.6, DASH_DASHED}, WHITE, 0x404040FF},
        },
};

const theme *const themes[] = {&light_theme, &dark_theme, &print_theme, NULL};

bool theme_is_light(colour paper)
{
    return 299 * (paper >> 24) + 587 * (paper >> 16 & 0xFF) + 114 * (paper >> 8 & 0xFF) >= 128000;
}

static void negate(theme *look)
{
    const colour channels = 0xFFFFFF00;
    colour *const plain[] = {&look->paper, &look->ink, &look->muted,
                             &look->band,  &look->tag, &look->alarm};
    for (size_t i = 0; i < COUNT_OF(plain); i++)
        *plain[i] ^= channels;
    for (edge_style *edge = look->edges; edge < look->edges + EDGE_ROLE_COUNT; edge++) {
        edge->line.ink ^= channels;
        edge->cost ^= channels;
    }
    for (vertex_style *v = look->vertices; v < look->vertices + VERTEX_ROLE_COUNT; v++) {
        v->outline.ink ^= channels;
        v->fill ^= channels;
        v->ink ^= channels;
    }
}

theme theme_on_paper(colour paper, bool grey)
{
    theme look = grey ? print_theme : theme_is_light(paper) ? light_theme : dark_theme;
    if (grey && !theme_is_light(paper))
        negate(&look);
    for (vertex_style *v = look.vertices; v < look.vertices + VERTEX_ROLE_COUNT; v++)
        v->fill = v->fill == look.paper ? paper : v->fill;
    look.paper = paper;
    look.rule = colour_between(paper, look.ink, RULE_STRENGTH);
    return look;
}

const char *theme_name(size_t index)
{
    return themes[index] ? themes[index]->name : NULL;
}
