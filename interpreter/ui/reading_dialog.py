"""A page to read and scroll: an explanation, or the help."""

from rich.console import Group, RenderableType
from rich.padding import Padding
from rich.text import Text
from textual.app import ComposeResult
from textual.containers import VerticalScroll
from textual.widgets import Static

from interpreter.ui.dialog import Dialog

DEEPEST_INDENT = 30


def outline(text: str) -> Group:
    """Indented text whose long lines wrap under their own beginning, so that the nesting stays readable."""
    indents = ((line.strip(), len(line) - len(line.lstrip())) for line in text.splitlines())
    return Group(*(Padding(Text(line), (0, 0, 0, min(indent, DEEPEST_INDENT))) for line, indent in indents))


class ReadingDialog(Dialog):
    DEFAULT_CSS = """
    ReadingDialog > #box { height: 96%; max-width: 110; }
    ReadingDialog VerticalScroll { scrollbar-size-vertical: 1; }
    """

    def __init__(self, title: str, page: RenderableType) -> None:
        super().__init__(title, "↑↓ scroll")
        self._page = page

    def body(self) -> ComposeResult:
        with VerticalScroll():
            yield Static(self._page, id="page", markup=False)
