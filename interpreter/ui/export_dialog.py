"""Exporting the conversation."""

import asyncio
from collections.abc import Sequence
from pathlib import Path

from textual.app import ComposeResult
from textual.containers import HorizontalGroup
from textual.widgets import Input, Select

from engine.errors import TsuyakuError
from interpreter.records.export import FileInTheWayError, export
from interpreter.records.formats import FORMATS
from interpreter.records.line import Line, one_line
from interpreter.ui.dialog import Dialog

FORMAT_NAMES = {"txt": "Text", "md": "Markdown", "csv": "CSV", "json": "JSON", "srt": "SRT", "vtt": "WebVTT"}
LANGUAGE_NAMES = {"both": "Both languages", "en": "English only", "ja": "Japanese only"}


class ExportDialog(Dialog):
    DEFAULT_CSS = """
    ExportDialog SelectCurrent { border: round $panel; padding: 0 1; background: $background; }
    ExportDialog Select:focus > SelectCurrent { border: round $primary; background-tint: $background 0%; }
    """
    AUTO_FOCUS = "Input"

    def __init__(self, lines: Sequence[Line]) -> None:
        super().__init__("Export", "Tab next field  Enter on the name saves")
        self._lines = lines
        self._asked_about: Path | None = None

    def body(self) -> ComposeResult:
        name = Input(f"tsuyaku-{self._lines[0].time:%Y%m%d-%H%M}.txt", select_on_focus=False)
        name.border_title = "File"
        yield name
        with HorizontalGroup():
            for id, names in (("format", FORMAT_NAMES), ("language", LANGUAGE_NAMES)):
                yield Select([(shown, value) for value, shown in names.items()], allow_blank=False, id=id)

    def on_select_changed(self, event: Select.Changed) -> None:
        name = self.query_one(Input)
        stem, _, ending = name.value.rpartition(".")
        if event.select.id == "format" and ending.lower() in FORMATS:
            name.value = f"{stem}.{event.value}"

    async def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        if not one_line(event.value):
            self.complain("Give the file a name.")
            return
        kind, language = (str(select.value) for select in self.query(Select))
        try:
            path = Path(one_line(event.value)).expanduser().absolute()
            chosen = None if path.suffix.lower()[1:] in FORMATS else kind
            await asyncio.to_thread(export, self._lines, path, chosen, language, overwrite=path == self._asked_about)
        except FileInTheWayError as error:
            self._asked_about = path
            self.complain(f"{error.cause} Press Enter again to replace it.")
        except (TsuyakuError, RuntimeError) as error:  # the second is for `~name` with no such user
            self.complain(str(error))
        else:
            self.notify(f"Wrote {path}", markup=False)
            self.dismiss()
