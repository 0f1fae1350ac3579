"""A page to read and scroll: an explanation, or the help."""

from rich.console import RenderableType
from textual.app import ComposeResult
from textual.containers import VerticalScroll
from textual.widgets import Static

from interpreter.ui.dialog import Dialog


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
