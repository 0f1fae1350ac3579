"""The unit that every transcript format is read into."""

from dataclasses import dataclass


@dataclass(slots=True)
class Cue:
    """A stretch of text: a caption, a segment or a line."""

    text: str
    start: float | None = None
    end: float | None = None
    speaker: str | None = None
    word_times: list[tuple[float, float]] | None = None  # used only while there is one for each word of the text
    opens_turn: bool = False  # the format says that what came before has ended
    is_line: bool = False  # a line that a person chose to end, unlike a caption that ran out of room
