"""Make docs/chat.svg: the real chat and the real engine, caught in mid-sentence. Run `python docs/picture.py`."""

import asyncio
import os
import re
import tempfile
from collections.abc import AsyncGenerator
from html import escape
from pathlib import Path

from rich.cells import cell_len
from rich.segment import Segment
from rich.style import Style

from interpreter.records.history import Conversation, Recorder
from interpreter.records.settings import Settings
from interpreter.session.logbook import Logbook
from interpreter.session.session import Session
from interpreter.sources.items import EndOfTurn, Item, Progress, Word
from interpreter.sources.source import Source
from interpreter.ui.app import ChatApp
from interpreter.ui.themes import THEMES

COLUMNS, ROWS = 100, 24
CELL_WIDTH, CELL_HEIGHT, BORDER = 9, 19, 10
FONTS = "'DejaVu Sans Mono',Menlo,Consolas,'Noto Sans CJK JP','Hiragino Sans','Yu Gothic',monospace"
FINISHED = ("I have a reservation for tomorrow.", "Where is the, uh, the nearest station?", "Please call a taxi.")
UNFINISHED = "The bus goes to Chinatown at ten"


class Talk(Source):
    def __init__(self) -> None:
        super().__init__("talk")
        self.said, self.seen = asyncio.Event(), asyncio.Event()

    async def __aiter__(self) -> AsyncGenerator[Item, None]:
        yield Progress(14, 38)
        for sentence in FINISHED:
            for word in sentence.split():
                yield Word(word)
            yield EndOfTurn()
        for word in UNFINISHED.split():
            yield Word(word)
        self.said.set()
        await self.seen.wait()


async def screen_rows() -> list[list[Segment]]:
    session, talk = Session(Settings(romaji=True), Logbook(Recorder(Conversation.new()))), Talk()
    app = ChatApp(session, talk)
    async with app.run_test(size=(COLUMNS, ROWS)) as pilot:
        await talk.said.wait()
        await session.romaji(session.logbook.lines)
        await pilot.pause(1)
        rows = [list(strip) for strip in app.screen._compositor.render_strips()]
        talk.seen.set()
    await session.close()
    return rows


def as_svg(rows: list[list[Segment]], background: str) -> str:
    """Textual's own export counts a wide character as one cell. This gives each its true place."""
    fills, texts = [], []
    for number, row in enumerate(rows):
        x, y = BORDER, BORDER + number * CELL_HEIGHT
        for segment in Segment.simplify(row):
            style, width = segment.style or Style(), segment.cell_length * CELL_WIDTH
            if style.bgcolor and (fill := style.bgcolor.get_truecolor().hex) != background:
                fills.append(f'<rect x="{x}" y="{y}" width="{width}" height="{CELL_HEIGHT}" fill="{fill}"/>')
            if segment.text.strip():
                texts.append(_glyphs(segment.text, style, x, y))
            x += width
    size = f'width="{COLUMNS * CELL_WIDTH + 2 * BORDER}" height="{ROWS * CELL_HEIGHT + 2 * BORDER}"'
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="{FONTS}" font-size="15">'
    return "\n".join([opening, f'<rect {size} rx="8" fill="{background}"/>', *fills, *texts, "</svg>\n"])


def _glyphs(text: str, style: Style, x: int, y: int) -> str:
    look = f'fill="{style.color.get_truecolor().hex}"' if style.color else ""
    look += ' font-weight="bold"' * bool(style.bold) + ' font-style="italic"' * bool(style.italic)
    look += ' text-decoration="line-through"' * bool(style.strike)
    spans = (
        f'<tspan x="{x + cell_len(text[: run.start()]) * CELL_WIDTH}">{escape(run[0])}</tspan>'
        for run in re.finditer(r"[!-~]+|─{1,8}|\S", text)
    )
    return f'<text y="{y + 14}" {look}>{"".join(spans)}</text>'


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["TSUYAKU_HOME"] = home
        os.environ.pop("NO_COLOR", None)
        picture = as_svg(asyncio.run(screen_rows()), THEMES["dark"].background or "")
    Path(__file__).with_name("chat.svg").write_text(picture, "utf-8")
