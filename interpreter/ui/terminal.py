"""Keeping the audio libraries off the screen."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

STANDARD_ERROR = 2


@contextmanager
def own_terminal() -> Iterator[None]:
    """Give Textual a descriptor of its own, and shut standard error meanwhile.

    Textual draws on standard error. ALSA and Kaldi print there, and PortAudio closes it while it starts, which
    would drop frames or leave the terminal unrestored.
    """
    original, kept = sys.__stderr__, os.dup(STANDARD_ERROR)
    with open(os.dup(sys.stdout.fileno()), "w", encoding="utf-8") as screen, open(os.devnull, "wb") as nowhere:  # noqa: PTH123
        sys.__stderr__ = screen  # type: ignore[misc]
        if not os.environ.get("TSUYAKU_DEBUG"):
            os.dup2(nowhere.fileno(), STANDARD_ERROR)
        try:
            yield
        finally:
            sys.__stderr__ = original  # type: ignore[misc]
            os.dup2(kept, STANDARD_ERROR)
            os.close(kept)
