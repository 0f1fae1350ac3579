"""An utterance still in progress: committed Japanese is bright, and the draft is dim."""

from rich.text import Text
from textual.widgets import Static

from engine.snapshot import ShownWord, Snapshot
from interpreter.ui.conversation import beside_margin

MOST_WORDS = 30
MOST_CHARACTERS = 80


def _japanese(snapshot: Snapshot, colour: str | None) -> Text:
    text = Text.assemble((snapshot.committed, f"bold {colour}"), (snapshot.draft, "dim"))
    return Text("…") + text[-MOST_CHARACTERS:] if len(text) > MOST_CHARACTERS else text


def in_progress(snapshot: Snapshot) -> bool:
    return bool(snapshot.words) and not snapshot.ended


class LiveLine(Static):
    DEFAULT_CSS = "LiveLine { height: auto; background: $surface; }"

    def __init__(self, mark: str) -> None:
        super().__init__()
        self._mark = mark
        self.display = False

    def show(self, snapshot: Snapshot) -> None:
        self.display = in_progress(snapshot)
        if self.display:
            theme = self.app.current_theme
            words = [Text("…")] * (len(snapshot.words) > MOST_WORDS) + list(map(_word, snapshot.words[-MOST_WORDS:]))
            english = (Text(self._mark, theme.primary), Text(" ").join(words))
            self.update(beside_margin(english, ("", _japanese(snapshot, theme.accent))))


def _word(word: ShownWord) -> Text:
    if word.skipped:
        return Text(word.text, "dim strike")
    if word.mended:
        return Text.assemble((word.text, "dim"), ("→", "dim"), (word.mended, "underline"))
    return Text(word.text)
