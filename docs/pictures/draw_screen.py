"""Usage: draw_screen.py [--dark] COLUMNS PICTURE CAPTURE[:MILLISECONDS]...

Draws what `tmux capture-pane -e` wrote. Several captures make an animation.
"""

import sys
from pathlib import Path

import pyte
from PIL import Image, ImageDraw, ImageFont

CELL_WIDTH: int = 10
CELL_HEIGHT: int = 20
FONT_SIZE: int = 16
MARGIN: int = 10
BRAILLE: int = 0x2800
# The bit of each braille dot, row by row.
DOTS: list[tuple[int, int]] = [(0x01, 0x08), (0x02, 0x10), (0x04, 0x20), (0x40, 0x80)]
# What these fill of a cell: left, top, right, bottom. Terminals draw them without a font, too.
BLOCKS: dict[str, tuple[float, float, float, float]] = {
    "▀": (0, 0, 1, 0.5),
    "▄": (0, 0.5, 1, 1),
    "█": (0, 0, 1, 1),
}


def colour(name: str, default: str) -> str:
    """pyte gives a colour's name, or six hexadecimal digits."""
    if name == "default":
        return default
    return "#" + name if set(name) <= set("0123456789abcdef") else name


def fill(pen: ImageDraw.ImageDraw, x: int, y: int, part: tuple[float, ...], ink: str) -> None:
    left, top, right, bottom = part
    corners = (x + left * CELL_WIDTH, y + top * CELL_HEIGHT)
    pen.rectangle((*corners, x + right * CELL_WIDTH - 1, y + bottom * CELL_HEIGHT - 1), fill=ink)


def draw_braille(pen: ImageDraw.ImageDraw, x: int, y: int, bits: int, ink: str) -> None:
    for row, pair in enumerate(DOTS):
        for column, bit in enumerate(pair):
            if bits & bit:
                left, top = 0.1 + column / 2, 0.05 + row / 4
                fill(pen, x, y, (left, top, left + 0.3, top + 0.15), ink)


def draw(capture: str, columns: int, dark: bool) -> Image.Image:
    own_ink, own_ground = ("#e4e4e4", "#121212") if dark else ("black", "white")
    lines: list[str] = capture.splitlines()
    screen = pyte.Screen(columns, len(lines))
    pyte.Stream(screen).feed("\r\n".join(lines))
    size = (columns * CELL_WIDTH + 2 * MARGIN, len(lines) * CELL_HEIGHT + 2 * MARGIN)
    picture = Image.new("RGB", size, own_ground)
    pen = ImageDraw.Draw(picture)
    fonts = [ImageFont.truetype(f"DejaVuSansMono{face}.ttf", FONT_SIZE) for face in ("", "-Bold")]
    for row in range(len(lines)):
        for column in range(columns):
            cell = screen.buffer[row][column]
            x, y = MARGIN + column * CELL_WIDTH, MARGIN + row * CELL_HEIGHT
            ink, ground = colour(cell.fg, own_ink), colour(cell.bg, own_ground)
            if cell.reverse:
                ink, ground = ground, ink
            if ground != own_ground:
                fill(pen, x, y, BLOCKS["█"], ground)
            if cell.data in BLOCKS:
                fill(pen, x, y, BLOCKS[cell.data], ink)
            elif len(cell.data) == 1 and ord(cell.data) >> 8 == BRAILLE >> 8:
                draw_braille(pen, x, y, ord(cell.data) - BRAILLE, ink)
            else:
                pen.text((x, y), cell.data, font=fonts[cell.bold], fill=ink)
            if cell.underscore:
                fill(pen, x, y, (0, 0.9, 1, 0.95), ink)
    return picture


def with_one_palette(frames: list[Image.Image]) -> list[Image.Image]:
    """Then an animation need store only what changes."""
    width, height = frames[0].size
    strip = Image.new("RGB", (width, height * len(frames)))
    for number, frame in enumerate(frames):
        strip.paste(frame, (0, height * number))
    palette = strip.quantize(96, Image.Quantize.FASTOCTREE)
    return [frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames]


def main(arguments: list[str]) -> None:
    dark: bool = arguments[0] == "--dark"
    columns, picture, *captures = arguments[1:] if dark else arguments
    frames: list[Image.Image] = []
    durations: list[int] = []
    for capture in captures:
        path, _, milliseconds = capture.partition(":")
        frames.append(draw(Path(path).read_text(encoding="utf-8"), int(columns), dark))
        durations.append(int(milliseconds or 0))
    if len(frames) == 1:
        frames[0].save(picture, optimize=True)
    else:
        first, *rest = with_one_palette(frames)
        first.save(picture, save_all=True, append_images=rest, duration=durations, loop=0)


if __name__ == "__main__":
    main(sys.argv[1:])
