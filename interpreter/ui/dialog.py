"""What all dialogs share: a titled box, a line for faults, and Escape to leave."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.screen import ModalScreen
from textual.widgets import Static


class Dialog(ModalScreen[None]):
    DEFAULT_CSS = """
    Dialog { align: center middle; background: $background 60%; }
    Dialog > #box {
        width: 96%; max-width: 96; height: auto; max-height: 96%; padding: 0 1;
        border: round $primary; background: $background; border-title-style: bold;
    }
    Dialog Input { border: round $panel; padding: 0 1; background: $background; border-title-color: $text-muted; }
    Dialog Input:focus { border: round $primary; background-tint: $background 0%; }
    Dialog #fault { color: $error; height: auto; }
    """
    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape", "dismiss", show=False)]

    def __init__(self, title: str, hints: str = "") -> None:
        super().__init__()
        self._title, self._hints = title, f"{hints}  Esc close".strip()

    def compose(self) -> ComposeResult:
        with Vertical(id="box") as box:
            box.border_title, box.border_subtitle = self._title, self._hints
            yield from self.body()
            fault = Static(id="fault", markup=False)
            fault.display = False
            yield fault

    def body(self) -> ComposeResult:
        yield from ()

    def complain(self, text: str) -> None:
        fault = self.query_one("#fault", Static)
        fault.update(text)
        fault.display = bool(text)
