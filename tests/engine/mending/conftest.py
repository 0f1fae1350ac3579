import pytest

from engine.interpreter import Interpreter


@pytest.fixture
def hear():
    """The events of one line, of one kind."""

    def hear(line, kind, typed=True, **options):
        interpreter = Interpreter(**{"translate": False} | options)
        events = [event for word in line.split() for event in interpreter.feed(word, typed=typed)]
        return [event for event in events + interpreter.finish() if isinstance(event, kind)]

    return hear
