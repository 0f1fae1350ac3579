"""The line being typed: whole words go to the engine as they are finished."""

from collections.abc import Sequence
from typing import ClassVar

from textual import events
from textual.binding import Binding, BindingType
from textual.timer import Timer
from textual.widgets import Input

from interpreter.records.line import one_line
from interpreter.session.keyboard import Keyboard

IDLE_SECONDS = 0.7  # after which the word under the cursor counts as finished
MOST_PASTED = 100_000  # characters


class Prompt(Input):
    DEFAULT_CSS = """
    Prompt, Prompt:focus { height: 3; border: round $primary; padding: 0 1; background: $background; }
    Prompt:focus { background-tint: $background 0%; }
    """
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "recall(-1)", show=False),
        Binding("down", "recall(1)", show=False),
    ]

    def __init__(self, keyboard: Keyboard, earlier: Sequence[str] = ()) -> None:
        super().__init__(placeholder="Type English here, then Enter", select_on_focus=False)
        self._keyboard = keyboard
        self._recalled = [*earlier, ""]  # the last place keeps the line that was being typed
        self._place = len(earlier)
        self._idle: Timer | None = None

    def watch_value(self, value: str) -> None:
        words = one_line(value).split()
        self._keyboard.edit(words if value[-1:].isspace() else words[:-1])
        if self._idle:
            self._idle.stop()
        if words:
            self._idle = self.set_timer(IDLE_SECONDS, lambda: self._keyboard.edit(one_line(self.value).split()))

    async def action_submit(self) -> None:
        self._send(self.value)
        self.value = ""
        await super().action_submit()

    def action_recall(self, step: int) -> None:
        if self._place == len(self._recalled) - 1:
            self._recalled[-1] = self.value
        self._place = min(max(self._place + step, 0), len(self._recalled) - 1)
        self.value = self._recalled[self._place]
        self.cursor_position = len(self.value)

    def _on_paste(self, event: events.Paste) -> None:
        """One line is inserted. Several are each sent, where Input would drop all but the first."""
        event.prevent_default()
        event.stop()
        if len(event.text) > MOST_PASTED:
            self.notify("That is too much to paste. Save it and use `tsuyaku replay`.", severity="error", markup=False)
            return
        start, end = sorted(self.selection)
        if len(event.text.strip().splitlines()) > 1:
            for line in (self.value[:start] + event.text + self.value[end:]).splitlines():
                self._send(line)
            self.value = ""
        else:
            before, after = (" " * (edge == " ") for edge in (event.text[:1], event.text[-1:]))
            self.replace(before + one_line(event.text) + after, start, end)

    def _send(self, text: str) -> None:
        if text := one_line(text):
            self._keyboard.send(text.split())
            if self._recalled[-2:-1] != [text]:
                self._recalled.insert(-1, text)
        self._place = len(self._recalled) - 1
