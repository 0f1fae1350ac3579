"""Each line of the .tsv files here is model-written English, a tab, and the Japanese it must give under --whole."""

from pathlib import Path

import pytest

from engine.events import Utterance
from engine.interpreter import Interpreter

CASES = [
    pytest.param(*line.split("\t"), id=f"{path.stem}-{number}")
    for path in sorted(Path(__file__).parent.glob("*.tsv"))
    for number, line in enumerate(path.read_text("utf-8").splitlines(), 1)
    if line and not line.startswith("#")
]


@pytest.mark.parametrize(("english", "japanese"), CASES)
def test_translation(english, japanese):
    interpreter = Interpreter(whole=True)
    events = [event for word in english.split() for event in interpreter.feed(word)] + interpreter.finish()
    assert "".join(event.japanese for event in events if isinstance(event, Utterance)) == japanese
