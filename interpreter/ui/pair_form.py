"""A field for English and one for its Japanese."""

from dataclasses import dataclass

from textual.app import ComposeResult
from textual.containers import VerticalGroup
from textual.message import Message
from textual.widgets import Input


class PairForm(VerticalGroup):
    @dataclass
    class Filled(Message):
        english: str
        japanese: str

    def __init__(self, english: str = "", japanese: str = "") -> None:
        super().__init__()
        self.english = Input(english, id="english", select_on_focus=False)
        self.japanese = Input(japanese, id="japanese")
        self.english.border_title, self.japanese.border_title = "English", "Japanese"

    def compose(self) -> ComposeResult:
        yield self.english
        yield self.japanese

    def fill(self, english: str = "", japanese: str = "") -> None:
        self.english.value, self.japanese.value = english, japanese
        (self.japanese if english else self.english).focus()

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        if event.input is self.english:
            self.japanese.focus()
        else:
            self.post_message(self.Filled(self.english.value, self.japanese.value))
