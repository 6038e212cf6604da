/* Draws how far the outlook is above the optimum after each step, with the amount of each loss
 * above the place where the bars rise or fall. */
#include <math.h>

#include "core/array.h"
#include "tui/panes/lower/lower.h"
#include "tui/panes/timeline.h"

#define LEVELS 8 /* A cell can be filled to this many heights. */
#define ROOMY 70 /* With fewer columns than this, the heading is shortened. */

/* The amounts of neighbouring losses are added up where there is no room to write each. */
typedef struct {
    int x;
    hcst_cost amount;
    bool estimated;
} loss_tag;

typedef struct {
    const shown_step *shown;
    screen *screen;
    rect tags, bars;
    hcst_cost highest; /* The most that any outlook is above the optimum. */
    loss_tag tag;      /* This has yet to be written. */
} outlook_bars;

static hcst_cost excess_at(const blame_report *blame, int32_t step)
{
    return blame->outlooks.steps[step].cost - blame->outlooks.optimum.cost;
}

static void draw_heading(screen_pen *p, const shown_step *shown)
{
    const step_outlook here = shown->blame->outlooks.steps[shown->main.state.step];
    const step_outlook optimum = shown->blame->outlooks.optimum;
    const hcst_cost spent = hcst_state_step(&shown->main.state)->cost;
    const bool roomy = pen_room(p) >= ROOMY;
    pen_printf(p, BOLD, " Outlook %s%s ", outlook_is_proved(here) ? "" : "about ",
               shown_cost(shown, here.cost).text);
    if (roomy)
        pen_printf(p, PLAIN, "= %s spent + %s to go ", shown_cost(shown, spent).text,
                   shown_cost(shown, here.cost - spent).text);
    p->x += 2;
    pen_printf(p, GREEN, " %s %s ", outlook_is_proved(optimum) ? "optimum" : "best found",
               shown_cost(shown, optimum.cost).text);
    p->x += 2;
    if (!shown->blame->proved)
        pen_put(p, PLAIN, " ~ estimate ");
}

void outlook_draw_progress(screen_pen *heading, job *analysis)
{
    char progress[sizeof analysis->progress];
    job_progress(analysis, progress, sizeof progress);
    pen_put(heading, BOLD, " Blame is working ");
    heading->x += 2;
    pen_put(heading, PLAIN, " Esc stops it ");
    heading->x += 2;
    if (*progress)
        pen_printf(heading, PLAIN, " %s ", progress);
}

static text tag_words(const outlook_bars *c)
{
    text words = {0};
    if (c->tag.amount != 0)
        text_addf(&words, "%s%s%s", c->tag.estimated ? "~" : "", c->tag.amount > 0 ? "+" : "",
                  shown_cost(c->shown, c->tag.amount).text);
    return words;
}

/* Writes the pending tag if it ends before column `x`, and then starts a new tag there. Otherwise
 * the tag stays pending, and the next loss is added to it. */
static void finish_tag_before(outlook_bars *c, int x)
{
    text words = tag_words(c);
    if (words.length == 0 || c->tag.x + (int)words.length < x) {
        const int start = MIN(c->tag.x, c->tags.width - (int)words.length);
        screen_pen p = pen_at(c->screen, c->tags, start, 0);
        pen_put(&p, (c->tag.amount > 0 ? RED : GREEN) | BOLD, text_string(&words));
        c->tag = (loss_tag){.x = x};
    }
    text_free(&words);
}

static const char *bar_symbol(int levels, bool ascii)
{
    static const char *const blocks[LEVELS] = {"▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"};
    if (ascii)
        return levels == 1 ? "_" : levels <= LEVELS / 2 ? "=" : "#";
    return blocks[levels - 1];
}

/* Draws one bar. An outlook at the optimum gets the lowest height, and any higher outlook is at
 * least one level taller. */
static void draw_bar(const outlook_bars *c, int x, int width, int32_t step, bool live)
{
    const hcst_cost excess = excess_at(c->shown->blame, step);
    const double share = excess > 0 ? (double)excess / (double)c->highest : 0;
    int levels = 1 + (int)ceil(share * (c->bars.height * LEVELS - 1));
    const style look = live ? ORANGE : excess > 0 ? RED : GREEN;
    for (int row = c->bars.height - 1; row >= 0 && levels > 0; row--, levels -= LEVELS) {
        screen_pen p = pen_at(c->screen, c->bars, x, row);
        p.target = (target){TARGET_STEP, step};
        for (int i = 0; i < width; i++)
            pen_put(&p, look, bar_symbol(MIN(levels, LEVELS), c->screen->ascii));
    }
}

static void draw_stretch(outlook_bars *c, const stretch *part, int pitch)
{
    const blame_report *const blame = c->shown->blame;
    const int32_t now = c->shown->main.state.step;
    for (int cell = 0; cell < part->cells; cell++) {
        const int32_t first = stretch_step(part, cell);
        const int32_t end = MIN(stretch_step(part, cell + 1), c->shown->last_allowed + 1);
        const int x = part->x + cell * pitch;
        if (first >= end)
            return;
        draw_bar(c, x, pitch, end - 1, now >= first && now < end);
        for (const blame_loss *loss = blame->losses; loss < blame->losses + blame->loss_count;
             loss++) {
            if (loss->step < first || loss->step >= end)
                continue;
            finish_tag_before(c, x);
            c->tag.amount += loss->amount;
            c->tag.estimated |= !loss->proved;
        }
    }
}

void outlook_draw(screen *out, rect area, const shown_step *shown)
{
    screen_pen p = pen_at(out, area, 1, 0);
    draw_heading(&p, shown);
    outlook_bars c = {.shown = shown,
                      .screen = out,
                      .tags = {area.x, area.y + 1, area.width, 1},
                      .bars = {area.x, area.y + 2, area.width, area.height - 2}};
    for (int32_t i = 0; i <= shown->last_allowed; i++)
        c.highest = MAX(c.highest, excess_at(shown->blame, i));
    p = pen_at(out, c.tags, 1, 0);
    pen_put(&p, FAINT, shown->blame->loss_count > 0 ? "losses" : "no losses");
    p = pen_at(out, c.bars, 1, c.bars.height - 1);
    pen_put(&p, FAINT, "outlook");
    timeline_plan plan = timeline_plan_new(shown, area.width);
    for (int i = 0; i < plan.count; i++)
        draw_stretch(&c, &plan.stretches[i], plan.pitch);
    finish_tag_before(&c, INT16_MAX);
    timeline_plan_free(&plan);
}
