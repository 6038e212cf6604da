/* Draws in pixels the panes that frame_draw has left blank for this purpose, and animates them from
 * step to step. */
#ifndef TUI_PIXELS_PIXEL_VIEW_H
#define TUI_PIXELS_PIXEL_VIEW_H

#include "render/window/window.h"
#include "tui/pixels/tiled_image.h"
#include "tui/session.h"
#include "tui/terminal/graphics.h"

/* Identifies what a picture shows. The pointers are only compared, and may no longer be valid. */
typedef struct {
    const void *graph, *run, *layout;
    int32_t step;
} picture_subject;

typedef struct {
    rect area; /* It is empty if the pane is not in pixels. */
    window_picture picture;
    picture_subject subject, painted_subject;
    /* The last body that was painted. During a motion, it is the body that the motion ends on. */
    display_list painted;
    display_list origin; /* The motion starts from this. */
    double changed_at;   /* The subject last changed at this time. */
    bool moving;
    tiled_image body, legend;
} pixel_pane;

/* A struct of zeros is empty. */
typedef struct {
    pixel_pane panes[2];  /* The first is for the main track or the chart. */
    hcst_vertex followed; /* This is the selection that was last brought into sight. */
    /* Computed positions may be stretched. That is decided when the network's camera is fitted to a
     * new size, so that the picture does not jump when the user moves a vertex. */
    vec framed;
    bool elastic;
    double painted_at;
} pixel_view;

/* Call this after frame_draw. It makes the display lists and the targets for clicks, but no
 * pixels. */
void pixel_view_draw(pixel_view *v, session *s, screen *frame, const graphics_support *support);

/* Paints the display lists that pixel_view_draw last made, at the present moment of any motion.
 * Returns the number of images, which last until the next call. */
size_t pixel_view_paint(pixel_view *v, const graphics_support *support, bool with_motion,
                        placed_image images[MOST_IMAGES]);

/* Returns the time of the motion's next frame, or INFINITY if nothing moves. */
double pixel_view_next_frame(const pixel_view *v);

void pixel_view_free(pixel_view *v);

#endif
