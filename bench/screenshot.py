"""Makes docs/screenshot.svg from the running IDE: `bench/run screenshot`."""

import itertools
import sys
from xml.sax.saxutils import escape

from measure import PINTAIL, ROOT
from terminal import CTRL_HOME, CTRL_J, DOWN, RIGHT, Terminal

COLUMNS, ROWS = 120, 32
CELL_WIDTH, CELL_HEIGHT, MARGIN = 9, 19, 12
F2, F6 = "\x1bOQ", "\x1b[17~"
FONTS = "ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace"

QUERY = """;

-- Which species gather where?
select s.name, s.kind,
  sum(c.birds) as birds,
  round(avg(c.birds), 1) as mean,
  arg_max(t.name, c.birds) as site
from counts c
join species s using (species_id)
join sites t using (site_id)
group by all order by birds desc;"""
UNFINISHED = "select * from counts c join sites t on"

# Fonts leave gaps between the rows of a border, so its pieces are drawn as paths from a cell's centre.
X, Y = CELL_WIDTH / 2, CELL_HEIGHT / 2
STROKES = {
    "─": f"m{-X} 0h{2 * X}",
    "│": f"m0 {-Y}v{2 * Y}",
    "┃": f"m-1 {-Y}v{2 * Y}m1 0v{-2 * Y}m1 0v{2 * Y}",
    "╭": f"m{X} 0q{-X} 0 {-X} {X}v{Y - X}",
    "╮": f"m{-X} 0q{X} 0 {X} {X}v{Y - X}",
    "╰": f"m{X} 0q{-X} 0 {-X} {-X}v{X - Y}",
    "╯": f"m{-X} 0q{X} 0 {X} {-X}v{X - Y}",
}


def runs(cells: list, key) -> list[tuple[int, list]]:
    """Stretches of neighbours with the same key, each with its first column."""
    groups = itertools.groupby(enumerate(cells), lambda placed: key(placed[1]))
    return [(placed[0][0], [cell for _, cell in placed]) for placed in (list(group) for _, group in groups)]


def look(cell) -> tuple:
    """Anything but plain ASCII stands alone, because a font may take it from another of a different width."""
    return cell.fg, cell.bold, cell.italics, cell.data == " ", cell.data.isascii() or object()


def picture(screen) -> str:
    ground = screen.buffer[0][0].bg
    fills, texts, strokes = [], [], {}
    for row in range(ROWS):
        cells, top = [screen.buffer[row][column] for column in range(COLUMNS)], row * CELL_HEIGHT
        for column, run in runs(cells, lambda cell: cell.bg):
            if run[0].bg != ground:
                fills.append(f'<rect x="{column * CELL_WIDTH}" y="{top}" width="{len(run) * CELL_WIDTH}" height="{CELL_HEIGHT}" fill="#{run[0].bg}"/>')
        for column, run in runs(cells, look):
            first, left = run[0], column * CELL_WIDTH
            if first.data in STROKES:
                strokes.setdefault(first.fg, []).append(f"M{left + X} {top + Y}{STROKES[first.data]}")
            elif first.data.strip():
                style = ' font-weight="bold"' * first.bold + ' font-style="italic"' * first.italics
                words = escape("".join(cell.data for cell in run))
                texts.append(f'<text x="{left}" y="{top + 14}" textLength="{len(run) * CELL_WIDTH}" fill="#{first.fg}"{style}>{words}</text>')
    paths = [f'<path fill="none" stroke="#{ink}" d="{"".join(pieces)}"/>' for ink, pieces in strokes.items()]
    caret = f'<rect x="{screen.cursor.x * CELL_WIDTH}" y="{screen.cursor.y * CELL_HEIGHT + 1}" width="2" height="{CELL_HEIGHT - 2}" fill="#fff"/>'
    width, height = COLUMNS * CELL_WIDTH + 2 * MARGIN, ROWS * CELL_HEIGHT + 2 * MARGIN
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="{FONTS}" font-size="15">',
        "<title>Pintail with its catalog, a completion list and a result</title>",
        f'<rect width="{width}" height="{height}" rx="10" fill="#{ground}"/>',
        f'<g transform="translate({MARGIN} {MARGIN})">',
        '<g shape-rendering="crispEdges">', *fills, "</g>", *paths, *texts, caret,
        "</g></svg>\n",
    ])


def run(program: str = PINTAIL) -> list[str]:
    files = [ROOT / "examples" / "wetlands" / f"{name}.csv" for name in ("counts", "sites", "species")]
    with Terminal([program, *files], COLUMNS, ROWS) as ide:
        ide.wait("species", timeout=300)
        ide.send(F6 + DOWN * 2 + RIGHT)
        ide.wait("counted_on")
        ide.send(DOWN * 6 + RIGHT)
        ide.wait("hectares")
        ide.send(F2)
        ide.paste(QUERY)
        ide.send(CTRL_J)
        ide.wait("12 rows")
        ide.send(F2 + CTRL_HOME)
        ide.paste(UNFINISHED)
        ide.send(" ")
        ide.wait("c.site_id")
        ide.settle(1)
        (ROOT / "docs" / "screenshot.svg").write_text(picture(ide.screen))
    return ["wrote docs/screenshot.svg"]


if __name__ == "__main__":
    run(*sys.argv[1:])
