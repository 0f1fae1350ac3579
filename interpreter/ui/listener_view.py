"""Japanese only, to turn toward the listener."""

from collections.abc import Sequence

from rich.text import Text
from textual.containers import VerticalScroll
from textual.widgets import Static

from engine.snapshot import Snapshot
from interpreter.records.line import Line
from interpreter.ui.live_line import in_progress

MOST_LINES = 40


class ListenerView(VerticalScroll, can_focus=False):
    DEFAULT_CSS = """
    ListenerView { display: none; height: 1fr; padding: 1 4; scrollbar-size-vertical: 1; }
    ListenerView > Static { height: auto; }
    """
    BORDER_TITLE = "通訳"
    BORDER_SUBTITLE = "Ctrl+L"

    def __init__(self) -> None:
        self._page = Static()
        super().__init__(self._page)

    def on_mount(self) -> None:
        self.anchor()

    def show(self, lines: Sequence[Line], heard: Snapshot) -> None:
        """The listener sees no draft: what they read never changes under their eyes."""
        said = [_japanese(line) for line in lines[-MOST_LINES:] if line.final_japanese]
        if in_progress(heard):
            said.append(Text.assemble(heard.committed, ("…", "dim")))
        if said:
            said[-1].stylize_before(f"bold {self.app.current_theme.accent}")
        self._page.update(Text("\n\n").join(said or [Text("ここに日本語の通訳が表示されます。", "dim")]))


def _japanese(line: Line) -> Text:
    if line.withdrawn:
        return Text.assemble((line.final_japanese, "dim strike"), ("（取り消し）", "dim"))
    remark = "（訂正）" if line.correction else "（不確かな訳です）" if line.uncertain else ""
    return Text.assemble(line.final_japanese, (remark, "dim not bold"))
