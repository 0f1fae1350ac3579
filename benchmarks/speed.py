"""Time a word, start-up, memory, growth and the lag from audio, beside re-translation by a neural model."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import mean, median
from typing import NamedTuple

from benchmarks.report import options, positive, print_skipped, print_table
from benchmarks.retranslation import MODEL, seconds_a_word
from benchmarks.sentences import meanings, spoken

COMMAND = (sys.executable, "-m", "tsuyaku", "translate")
STARTS = 3
_RSS_UNIT = 1 if sys.platform == "darwin" else 1024


class Stream(NamedTuple):
    seconds: list[float]  # for each word
    megabytes: float


def stream(words: Sequence[str]) -> Stream:
    """One unbroken line through the command, after a line that pays for lazy loading."""
    with tempfile.TemporaryFile("w+") as source:
        source.write(f"good morning\n{' '.join(words)}\n")
        source.seek(0)
        with subprocess.Popen([*COMMAND, "--events"], stdin=source, stdout=subprocess.PIPE) as child:
            lines = [(time.perf_counter(), line) for line in child.stdout or ()]
            _, status, usage = os.wait4(child.pid, 0)
    if status:
        raise SystemExit("`tsuyaku translate` failed, so there is nothing to measure.")
    events = [(at, json.loads(line)) for at, line in lines]
    # A word's events are printed together, once its work is done.
    done = {event["read"]: at for at, event in events if event["line"] == 2}
    began = max(at for at, event in events if event["line"] == 1)
    return Stream([b - a for a, b in pairwise([began, *done.values()])], usage.ru_maxrss * _RSS_UNIT / 2**20)


def start_up() -> float:
    began = time.perf_counter()
    subprocess.run(COMMAND, input=b"the bus goes to the station\n", stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - began


def p99(seconds: Sequence[float]) -> float:
    return sorted(seconds)[len(seconds) * 99 // 100]


def speed_rows(short: Stream, long: Stream) -> Iterator[tuple[str, str]]:
    yield "time a word, mean", f"{1000 * mean(long.seconds):.1f} ms"
    yield "time a word, p99", f"{1000 * p99(long.seconds):.0f} ms"
    yield f"launch to first translation, median of {STARTS}", f"{median(start_up() for _ in range(STARTS)):.2f} s"
    yield "peak memory", f"{long.megabytes:.0f} MB"
    yield "time at ten times the words", f"{sum(long.seconds) / sum(short.seconds):.1f}×"
    yield "memory at ten times the words", f"{long.megabytes / short.megabytes:.2f}×"


def report_audio(sentences: list[str]) -> None:
    if not shutil.which("flite"):
        print_skipped("the lag from audio", "the flite synthesiser (`apt install flite`)")
        return
    from benchmarks.audio_lag import lags  # late, since a child process inherits its parent's peak memory

    found = list(lags(sentences))
    names = (
        "start of speech to first Japanese shown",
        "start of speech to first commit",
        "end of speech to last commit",
    )
    print_table(
        f"Lag from audio, on {len(found)} sentences",
        ("from, to", "median", "most"),
        (
            (name, f"{median(s):.2f} s", f"{max(s):.2f} s")
            for name, s in zip(names, zip(*found, strict=True), strict=False)
        ),
    )


def report_retranslation(sentences: list[list[str]], long: Stream) -> None:
    """`sentences` are those that the stream ended with."""
    try:
        theirs = seconds_a_word(sentences)
    except (ImportError, OSError) as error:
        print_skipped("re-translation", f"the `bench` extra and a download of {MODEL} ({str(error).splitlines()[0]})")
        return
    ours = long.seconds[-len(theirs) :]
    print_table(
        f"The cost of a word, on the same {len(theirs)} words",
        ("method", "mean", "p99", "ratio"),
        (
            (
                name,
                f"{1000 * mean(seconds):.1f} ms",
                f"{1000 * p99(seconds):.0f} ms",
                f"{mean(seconds) / mean(ours):.1f}×",
            )
            for name, seconds in (("tsuyaku", ours), (f"re-translation by `{MODEL}`", theirs))
        ),
    )


def main() -> None:
    parser = options(__doc__, 240, "sentences in the long stream", data=False)
    parser.add_argument("--sample", type=positive, default=15, help="of them, to speak and re-translate (default 15)")
    chosen = parser.parse_args()
    written = [item["en"] for item in meanings()[: chosen.limit]]
    sentences = list(map(spoken, written))
    words = [word for sentence in sentences for word in sentence]
    with tempfile.TemporaryDirectory() as home:
        os.environ["TSUYAKU_HOME"] = home  # so that the user's glossary and settings play no part
        short, long = stream(words[: max(len(words) // 10, 1)]), stream(words)
        print_table(
            f"Speed, on one stream of {len(words):,} spoken words", ("figure", "measured"), speed_rows(short, long)
        )
    report_retranslation(sentences[-chosen.sample :], long)
    report_audio(written[-chosen.sample :])


if __name__ == "__main__":
    main()
