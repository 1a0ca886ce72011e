"""Usage: draw_screen.py CAPTURE PICTURE. Draws what `tmux capture-pane -e` wrote, on white."""

import sys
from pathlib import Path

import pyte
from PIL import Image, ImageDraw, ImageFont

COLUMNS: int = 80
CELL_WIDTH: int = 12
CELL_HEIGHT: int = 23
FONT_SIZE: int = 20
MARGIN: int = 10


def colour(name: str) -> str:
    """pyte gives a colour's name, or six hexadecimal digits."""
    if name == "default":
        return "black"
    return "#" + name if set(name) <= set("0123456789abcdef") else name


def draw(capture: str) -> Image.Image:
    lines: list[str] = capture.splitlines()
    screen = pyte.Screen(COLUMNS, len(lines))
    pyte.Stream(screen).feed("\r\n".join(lines))
    size = (COLUMNS * CELL_WIDTH + 2 * MARGIN, len(lines) * CELL_HEIGHT + 2 * MARGIN)
    picture = Image.new("RGB", size, "white")
    pen = ImageDraw.Draw(picture)
    fonts = [ImageFont.truetype(f"DejaVuSansMono{face}.ttf", FONT_SIZE) for face in ("", "-Bold")]
    for row in range(len(lines)):
        for column in range(COLUMNS):
            cell = screen.buffer[row][column]
            x, y = MARGIN + column * CELL_WIDTH, MARGIN + row * CELL_HEIGHT
            ink = colour(cell.fg)
            if cell.reverse:
                pen.rectangle((x, y, x + CELL_WIDTH, y + CELL_HEIGHT), fill=ink)
                ink = "white"
            pen.text((x, y), cell.data, font=fonts[cell.bold], fill=ink)
    return picture


if __name__ == "__main__":
    draw(Path(sys.argv[1]).read_text(encoding="utf-8")).save(sys.argv[2], optimize=True)
