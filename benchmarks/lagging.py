"""Length-adaptive average lagging (LAAL; Papi and others 2022), in English words, with a character as output unit."""

from collections.abc import Iterable

from benchmarks.wait_k import Timed


def laal(commits: Iterable[Timed], words: int, reference: str) -> float:
    """How far the output trails an ideal interpreter's, up to the first character after the last word."""
    delays = [read for read, text in commits for _ in "".join(text.split())]
    rate = words / max(len(delays), len("".join(reference.split())))
    counted = [*(delay for delay in delays if delay < words), words]
    return sum(delay - index * rate for index, delay in enumerate(counted)) / len(counted)
