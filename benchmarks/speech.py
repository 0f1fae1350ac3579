"""Synthesised speech through each recogniser that has an English model at hand, and on to Japanese.

python -m benchmarks.speech --data DIR [--limit N] [--show]

DIR holds dev/meaning.jsonl. The speech is Flite's, in three voices. Nothing is downloaded.
"""

import argparse
import shutil
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any

from benchmarks.meaning import faults, read_items
from benchmarks.sentences import spoken
from engine.events import Event, Utterance
from engine.interpreter import Interpreter
from interpreter.sources.items import EndOfTurn, Pause, Revision, Speech, Word
from interpreter.sources.media import BLOCK_BYTES, Media
from interpreter.sources.speech.recogniser import Recogniser
from interpreter.sources.speech.sphinx_recogniser import SphinxRecogniser
from interpreter.sources.speech.transcriber import Transcriber
from interpreter.sources.speech.vosk_model import find_model
from interpreter.sources.speech.vosk_recogniser import VoskRecogniser

VOICES = ("rms", "slt", "awb")
SILENCE = [bytes(BLOCK_BYTES)] * 15


@dataclass
class Tally:
    words: int = 0
    errors: int = 0
    revised: int = 0
    right: int = 0
    delays: list[float] = field(default_factory=list)
    sound_seconds: float = 0.0
    work_seconds: float = 0.0


def word_errors(said: list[str], heard: list[str]) -> int:
    row = list(range(len(heard) + 1))
    for count, word in enumerate(said, 1):
        above, row = row, [count]
        for at, other in enumerate(heard):
            row.append(min(above[at] + (word != other), above[at + 1] + 1, row[at] + 1))
    return row[-1]


def synthesise(text: str, voice: str) -> list[bytes]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "speech.wav"
        subprocess.run(["flite", "-voice", voice, "-t", text, "-o", path], check=True)
        return [*Media(path).blocks(), *SILENCE]


def listen(transcriber: Transcriber, blocks: list[bytes], tally: Tally) -> Iterator[Speech]:
    for block in blocks:
        began = time.process_time()
        items = transcriber.hear(block)
        tally.work_seconds += time.process_time() - began
        tally.delays += [transcriber.clock - (item.end or 0) for item in items if isinstance(item, Word)]
        yield from items
    yield from transcriber.end_turn()


def take(interpreter: Interpreter, item: Speech) -> list[Event]:
    match item:
        case Word(text, start, end):
            return interpreter.feed(text, start=start, end=end)
        case Revision(count):
            return interpreter.retract(count)
        case Pause(seconds):
            return interpreter.pause(seconds)
        case EndOfTurn():
            return interpreter.finish()


def interpret(items: list[Speech]) -> tuple[list[str], str]:
    """The words that stand in the end, and their Japanese."""
    interpreter = Interpreter()
    events: list[Event] = []
    words: list[str] = []
    for item in items:
        if isinstance(item, Word):
            words.append(item.text)
        elif isinstance(item, Revision):
            del words[-item.count :]
        events += take(interpreter, item)
    return spoken(" ".join(words)), "".join(event.japanese for event in events if isinstance(event, Utterance))


def measure(load: Callable[[], Recogniser], sentences: list[dict[str, Any]], show: bool) -> Tally:
    tally = Tally()
    for number, voice in enumerate(VOICES):
        transcriber = Transcriber(load())
        for sentence in sentences[number :: len(VOICES)]:
            items = list(listen(transcriber, synthesise(sentence["en"], voice), tally))
            said, (heard, japanese) = spoken(sentence["en"]), interpret(items)
            tally.words += len(said)
            tally.errors += word_errors(said, heard)
            tally.revised += sum(item.count for item in items if isinstance(item, Revision))
            tally.right += not faults(sentence, japanese)
            if show:
                print(sentence["en"], " ".join(heard), japanese, *faults(sentence, japanese), sep="  |  ")
        tally.sound_seconds += transcriber.clock
    return tally


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument("--limit", type=int, help="this many sentences, spread over the file")
    parser.add_argument("--show", action="store_true", help="print each sentence as said, heard and translated")
    options = parser.parse_args()
    if not shutil.which("flite"):
        parser.exit(1, "The speech benchmark needs the flite synthesiser: `apt install flite`.\n")
    sentences = read_items(options.data / "dev" / "meaning.jsonl")
    if options.limit:
        sentences = sentences[:: max(len(sentences) // options.limit, 1)][: options.limit]
    recognisers: dict[str, Callable[[], Recogniser]] = {"pocketsphinx": SphinxRecogniser}
    if model := find_model():
        recognisers["vosk"] = partial(VoskRecogniser, model)
    tallies = {name: measure(load, sentences, options.show) for name, load in recognisers.items()}
    exact = sum(not faults(s, interpret([*map(Word, spoken(s["en"])), EndOfTurn()])[1]) for s in sentences)

    print(f"{len(sentences)} sentences   word errors %  meaning right %  revised %  median delay s  CPU s per s")
    for name, tally in tallies.items():
        print(
            f"{name:<15}{100 * tally.errors / tally.words:13.1f}{100 * tally.right / len(sentences):17.1f}"
            f"{100 * tally.revised / len(tally.delays):11.1f}{median(tally.delays):16.2f}"
            f"{tally.work_seconds / tally.sound_seconds:13.2f}"
        )
    print(f"{'the exact words':<15}{0:13.1f}{100 * exact / len(sentences):17.1f}")
    if not model:
        print("vosk: not measured, since no English model is at hand")


if __name__ == "__main__":
    main()
