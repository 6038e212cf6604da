"""Paints a screen that tmux captured, with its colours, as a terminal would."""
import re
import unicodedata

from PIL import Image, ImageDraw, ImageFont

WIDTH, HEIGHT, MARGIN = 10, 20, 10
FONTS = [ImageFont.truetype(name, 16) for name in ("DejaVuSansMono.ttf", "DejaVuSansMono-Bold.ttf")]
DARK, LIGHT = ((222, 222, 222), (24, 26, 30)), ((30, 30, 30), (255, 255, 255))
BRAILLE_DOTS = [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)]
BOX_ARMS = {"─": "lr", "│": "ud", "├": "udr", "┬": "lrd", "└": "ur", "━": "lr", "┃": "ud", "╰": "ur",
            "╯": "ul", "╭": "dr", "╮": "dl", "┴": "lru", "┤": "udl", "┼": "lrud"}


def xterm_colour(number):
    if number >= 232:
        return (8 + 10 * (number - 232),) * 3
    return tuple(0 if level == 0 else 55 + 40 * level
                 for level in ((number - 16) // 36, (number - 16) // 6 % 6, (number - 16) % 6))


def apply_codes(pen, codes):
    while codes:
        code = codes.pop(0)
        if code == 0:
            pen.clear()
        elif code == 38:
            pen["colour"], codes = xterm_colour(codes[1]), codes[2:]
        elif code == 39:
            pen.pop("colour", None)
        elif code in (1, 2, 4, 7):
            pen[code] = True


def paint_glyph(draw, x, y, glyph, ink, bold):
    middle = (x + WIDTH // 2, y + HEIGHT // 2)
    if "⠀" <= glyph <= "⣿":
        for bit, (column, row) in enumerate(BRAILLE_DOTS):
            if ord(glyph) >> bit & 1:
                left, top = x + 1 + 5 * column, y + 1 + 5 * row
                draw.ellipse((left, top, left + 2, top + 2), fill=ink)
    elif glyph in BOX_ARMS:
        ends = {"l": (x, middle[1]), "r": (x + WIDTH, middle[1]),
                "u": (middle[0], y), "d": (middle[0], y + HEIGHT)}
        for arm in BOX_ARMS[glyph]:
            draw.line((middle, ends[arm]), fill=ink, width=3 if glyph in "━┃" else 1)
    else:
        draw.text((x, y), glyph, font=FONTS[bold], fill=ink)


def paint_cell(draw, x, y, glyph, pen, theme):
    ink = pen.get("colour", (128, 128, 128) if 2 in pen else theme[0])
    if 7 in pen:
        draw.rectangle((x, y, x + WIDTH - 1, y + HEIGHT - 1), fill=ink)
        ink = theme[1]
    if 4 in pen:
        draw.line((x, y + HEIGHT - 2, x + WIDTH, y + HEIGHT - 2), fill=ink)
    paint_glyph(draw, x, y, glyph, ink, 1 in pen)


def photograph(terminal, theme=DARK):
    columns, rows = int(terminal.ask("pane_width")), int(terminal.ask("pane_height"))
    image = Image.new("RGB", (columns * WIDTH + 2 * MARGIN, rows * HEIGHT + 2 * MARGIN), theme[1])
    draw, pen = ImageDraw.Draw(image), {}
    for row, line in enumerate(terminal.screen(colours=True).splitlines()):
        column = 0
        for codes, glyph in re.findall(r"\x1b\[([\d;]*)m|(.)", line):
            if not glyph:
                apply_codes(pen, [int(code or 0) for code in codes.split(";")])
                continue
            paint_cell(draw, MARGIN + column * WIDTH, MARGIN + row * HEIGHT, glyph, pen, theme)
            column += 2 if unicodedata.east_asian_width(glyph) in "WF" else 1
    return image
