/* The TikZ back end. It writes a file that pdflatex compiles alone, and that a document can also
 * \input. */
#include "render/backends/tikz.h"

#include <string.h>

#include "render/backends/backend.h"

#define BASE_FONT 10.0

/* \@nodocument becomes \relax at \begin{document}. The file tests this to tell whether it is
 * being \input or compiled alone. */
static const char preamble[] =
    "% Compile this file with pdflatex, or \\input it in a document that loads tikz.\n"
    "\\def\\hopvizend{}%\n"
    "\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\else\n"
    "\\documentclass{article}\n"
    "\\usepackage{tikz}\n"
    "\\begin{document}\n"
    "\\hoffset=-1in \\voffset=-1in\n"
    "\\ifdefined\\pagewidth \\let\\pdfpagewidth\\pagewidth \\let\\pdfpageheight\\pageheight \\fi\n"
    "\\def\\hopvizend{\\egroup \\pdfpagewidth=\\wd0 \\pdfpageheight=\\ht0 \\shipout\\box0 "
    "\\end{document}}\n"
    "\\setbox0=\\hbox\\bgroup\n"
    "\\fi\n"
    "% A character that pdflatex lacks is shown by its number.\n"
    "\\providecommand\\hopvizchar[3]{\\ifdefined\\Umathcode#1\\else"
    "\\resizebox{!}{0.85em}{\\fbox{\\shortstack{#2\\\\#3}}}\\fi}%\n";

/* LaTeX's default encoding cannot build these letters from an accent and a base. */
static const char unbuildable[] = "ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";

static const struct {
    const char *character, *command;
} symbols[] = {
    {"→", "rightarrow"}, {"…", "ldots"},      {"·", "cdot"},   {"×", "times"}, {"÷", "div"},
    {"≤", "leq"},        {"≥", "geq"},        {"α", "alpha"},  {"β", "beta"},  {"γ", "gamma"},
    {"δ", "delta"},      {"ε", "varepsilon"}, {"ζ", "zeta"},   {"η", "eta"},   {"θ", "theta"},
    {"ι", "iota"},       {"κ", "kappa"},      {"λ", "lambda"}, {"μ", "mu"},    {"ν", "nu"},
    {"ξ", "xi"},         {"π", "pi"},         {"ρ", "rho"},    {"σ", "sigma"}, {"τ", "tau"},
    {"υ", "upsilon"},    {"φ", "varphi"},     {"χ", "chi"},    {"ψ", "psi"},   {"ω", "omega"},
};

typedef struct {
    const display_list *list;
    text *out;
    bool lacks_characters;
} tikz_writer;

static void add_ascii(text *out, char c)
{
    /* only the typewriter font has all of these in their ASCII places */
    if (strchr("\\{}_^~<>|\"$", c))
        text_addf(out, "\\texttt{\\char%d}", c);
    else if (strchr("%&#", c))
        text_addf(out, "\\%c", c);
    else if (strchr("-`'!?,", c)) /* the braces stop ligatures */
        text_addf(out, "%c{}", c);
    else
        text_add_bytes(out, &c, 1);
}

static void add_other(tikz_writer *w, const char *character, uint32_t code)
{
    for (size_t i = 0; i < COUNT_OF(symbols); i++) {
        if (strcmp(character, symbols[i].character) == 0) {
            text_addf(w->out, "$\\%s$", symbols[i].command);
            return;
        }
    }
    const bool latin = code >= 0xC0 && code < 0x180 && !strstr(unbuildable, character);
    if (latin || strstr("–—‘’“”", character)) {
        text_add(w->out, character);
    } else {
        text_addf(w->out, "\\hopvizchar{%s}{%02X}{%02X}", character, code >> 8, code & 0xFF);
        w->lacks_characters = true;
    }
}

static void add_escaped(tikz_writer *w, const char *string)
{
    while (*string) {
        char character[5] = "";
        const char *const start = string;
        const uint32_t code = utf8_next(&string);
        memcpy(character, start, (size_t)(string - start));
        if (code < 0x80)
            add_ascii(w->out, *start);
        else
            add_other(w, character, code);
    }
}

static void add_point(const tikz_writer *w, const char *before, vec p)
{
    text_addf(w->out, "%s(", before);
    text_add_number(w->out, p.x, 1);
    text_add(w->out, ",");
    text_add_number(w->out, w->list->size.y - p.y, 1);
    text_add(w->out, ")");
}

/* `use` is "draw", "fill" or "text". */
static void add_colour(const tikz_writer *w, const char *use, colour c)
{
    text_addf(w->out, "%s=hv%06X,", use, c >> 8);
    if ((c & 0xFF) != 0xFF) {
        text_addf(w->out, "%s opacity=", use);
        text_add_number(w->out, (c & 0xFF) / 255.0, 2);
        text_add(w->out, ",");
    }
}

static void add_pen(const tikz_writer *w, pen p)
{
    if (!p.ink)
        return;
    add_colour(w, "draw", p.ink);
    text_add(w->out, p.dash == DASH_DASHED   ? "dash pattern=on 5bp off 2bp,"
                     : p.dash == DASH_DOTTED ? "dash pattern=on 1.5bp off 4bp,"
                                             : "");
    text_add(w->out, "line width=");
    text_add_number(w->out, p.width, 2);
    text_add(w->out, "bp");
}

static void add_stroke(const tikz_writer *w, const stroke *s)
{
    const curve c = s->path;
    text_add(w->out, "\\path[");
    add_pen(w, s->pen);
    add_point(w, "] ", c.from);
    if (curve_is_straight(c)) {
        add_point(w, " -- ", c.to);
    } else {
        vec points[CURVE_MOST_POINTS];
        const int count = curve_spline(c, points);
        for (int i = 1; i < count; i++)
            add_point(w, i % 3 == 1 ? " .. controls " : i % 3 == 2 ? " and " : " .. ", points[i]);
    }
    text_addf(w->out, "; %% %s\n", display_list_string(w->list, s->classes));
}

static void add_outline(const tikz_writer *w, const shape *s)
{
    const extent box = extent_around(s->at, s->size);
    text_add(w->out, "\\path[");
    if (s->fill)
        add_colour(w, "fill", s->fill);
    add_pen(w, s->outline);
    if (s->kind == SHAPE_BOX) {
        add_point(w, "] ", box.low);
        add_point(w, " rectangle ", box.high);
    } else if (s->kind == SHAPE_OVAL) {
        add_point(w, "] ", s->at);
        text_add(w->out, " ellipse[x radius=");
        text_add_number(w->out, s->size.x / 2, 1);
        text_add(w->out, ",y radius=");
        text_add_number(w->out, s->size.y / 2, 1);
        text_add(w->out, "]");
    } else {
        add_point(w, "] ", (vec){box.low.x, s->at.y});
        add_point(w, " -- ", (vec){s->at.x, box.low.y});
        add_point(w, " -- ", (vec){box.high.x, s->at.y});
        add_point(w, " -- ", (vec){s->at.x, box.high.y});
        text_add(w->out, " -- cycle");
    }
    text_add(w->out, ";\n");
}

/* All text is scaled from one font size, because LaTeX's default fonts come in only a few sizes. */
static void add_text(tikz_writer *w, const shape *s)
{
    const int side = s->align == ALIGN_LEFT ? -1 : s->align == ALIGN_RIGHT;
    text_add(w->out, "\\node[");
    add_colour(w, "text", s->font.ink);
    text_addf(w->out, "anchor=base%s,scale=", side < 0 ? " west" : side > 0 ? " east" : "");
    text_add_number(w->out, s->font.size / BASE_FONT, 2);
    add_point(w, "] at ",
              vec_add(s->at, (vec){side * s->size.x / 2, BASELINE_DROP * s->font.size}));
    text_add(w->out, s->font.bold ? " {\\bfseries " : " {");
    add_escaped(w, display_list_string(w->list, s->string));
    text_add(w->out, "};\n");
}

static void add_shape(tikz_writer *w, const shape *s)
{
    if (s->turn != 0) {
        text_add(w->out, "\\begin{scope}[transform shape,rotate around={");
        text_add_number(w->out, -s->turn * 180 / M_PI, 1);
        add_point(w, ":", s->at);
        text_add(w->out, "}]\n");
    }
    if (s->kind != SHAPE_NONE)
        add_outline(w, s);
    if (s->string)
        add_text(w, s);
    text_add(w->out, s->turn != 0 ? "\\end{scope}\n" : "");
}

static void define_colour(text *definitions, colour c)
{
    text line = {0};
    text_addf(&line, "\\definecolor{hv%06X}{HTML}{%06X}\n", c >> 8, c >> 8);
    if (c && !strstr(text_string(definitions), text_string(&line)))
        text_add(definitions, text_string(&line));
    text_free(&line);
}

static void define_colours(const display_list *d, text *out)
{
    text definitions = {0};
    define_colour(&definitions, d->paper);
    for (size_t i = 0; i < d->stroke_count; i++)
        define_colour(&definitions, d->strokes[i].pen.ink);
    for (size_t i = 0; i < d->shape_count; i++) {
        define_colour(&definitions, d->shapes[i].outline.ink);
        define_colour(&definitions, d->shapes[i].fill);
        define_colour(&definitions, d->shapes[i].font.ink);
    }
    text_add(out, text_string(&definitions));
    text_free(&definitions);
}

bool tikz_add_escaped(text *out, const char *string)
{
    tikz_writer w = {.out = out};
    add_escaped(&w, string);
    return !w.lacks_characters;
}

bool tikz_add_picture(text *out, const display_list *d)
{
    tikz_writer w = {d, out, false};
    text_add(out, "\\begin{tikzpicture}[x=1bp,y=1bp,inner sep=0,outer sep=0,"
                  "font=\\normalfont\\sffamily\\fontsize{10}{12}\\selectfont]\n");
    define_colours(d, out);
    text_add(out, "\\path[use as bounding box,");
    add_colour(&w, "fill", d->paper);
    add_point(&w, "] (0,0) rectangle ", (vec){d->size.x, 0});
    text_add(out, ";\n");
    for (size_t i = 0; i < d->stroke_count; i++)
        add_stroke(&w, &d->strokes[i]);
    for (size_t i = 0; i < d->shape_count; i++)
        add_shape(&w, &d->shapes[i]);
    text_add(out, "\\end{tikzpicture}%\n");
    return !w.lacks_characters;
}

static hcst_status write_tikz(const display_list *d, backend_context *context, text *out,
                              hcst_error *error)
{
    (void)error;
    text_addf(out, "%% %s\n%s", display_list_string(d, d->title), preamble);
    if (!tikz_add_picture(out, d))
        context->notice =
            "pdflatex lacks some of the characters, and will show them as code points; "
            "LuaLaTeX with a font that has them shows them as they are";
    text_add(out, "\\hopvizend\n");
    return HCST_OK;
}

const backend tikz_backend = {"tikz", {"tex", "tikz"}, .write = write_tikz};
