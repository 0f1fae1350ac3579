"""Stumbles, spelling and sentence boundaries on held-out text: python -m benchmarks.mending --data DIR"""

import argparse
import random
import re
import time
from collections import Counter
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path

from engine.english.tokeniser import tokenise
from engine.events import Utterance
from engine.interpreter import Interpreter
from engine.mending.heard import Heard
from engine.mending.tagger import load_tagger


def utterances(line: str) -> list[Utterance]:
    interpreter = Interpreter(translate=False)
    events = [event for word in line.split() for event in interpreter.feed(word)] + interpreter.finish()
    return [event for event in events if isinstance(event, Utterance)]


def cleaned(line: str) -> str:
    return " ".join(utterance.cleaned for utterance in utterances(line))


def spoken(text: str) -> str:
    return " ".join(re.findall(r"[a-z0-9]+(?:'[a-z]+)?", text.lower()))


def f1(pairs: list[tuple[Counter, Counter]]) -> float:
    right = sum((found & wanted).total() for found, wanted in pairs)
    return 200 * right / sum(found.total() + wanted.total() for found, wanted in pairs)


def share(results: list[bool]) -> float:
    return 100 * sum(results) / len(results)


def stumbled(line: str, chance: random.Random) -> str:
    words = line.split()
    at = chance.randrange(len(words))
    extra = chance.choice([["um"], words[at : at + 1], words[at : at + 2], [words[at], "uh"]])
    return " ".join(words[:at] + extra + words[at:])


def mistyped(line: str, chance: random.Random) -> str:
    word = max(re.findall(r"\b[a-z]+\b", line), key=len, default="")
    if len(word) < 6:
        return line
    at = chance.randrange(1, len(word) - 1)
    slip = chance.choice([word[at + 1] + word[at], word[at + 1], word[at] + word[at : at + 2]])
    return line.replace(word, word[:at] + slip + word[at + 2 :], 1)


def boundaries(sentences: list[str]) -> Counter[int]:
    return Counter(accumulate(len(sentence.split()) for sentence in sentences[:-1]))


def tagger_milliseconds(lines: list[str]) -> float:
    heard = [[Heard(word, at, tuple(tokenise(word, at))) for at, word in enumerate(line.split())] for line in lines]
    tagger, began = load_tagger(), time.process_time()
    for words in heard:
        for count in range(len(words)):
            tagger.judge(words[: count + 1], ended=False)
    return 1000 * (time.process_time() - began) / sum(map(len, heard))


def figures(data: Path, limit: int) -> Iterator[tuple[str, float]]:
    def rows(name: str) -> list[list[str]]:
        lines = (data / "dev" / name).read_text("utf-8").splitlines()
        return [line.split("\t") for line in random.Random(0).sample(lines, min(limit, len(lines)))]

    chance = random.Random(0)
    dropped = []
    for said, meant in rows("corrections.tsv"):
        words = Counter(said.split())
        dropped.append((words - Counter(cleaned(said).split()), words - Counter(meant.split())))
    yield "self-corrections, F1 over skipped words", f1(dropped)
    typed = [english for english, _ in rows("pairs.tsv")]
    fluent = [spoken(line) for line in typed]
    heard = [utterances(line) for line in fluent]
    yield "fluent sentences with no word changed, %", share([all(u.cleaned == u.english for u in us) for us in heard])
    yield "fluent sentences not split, %", share([len(found) == 1 for found in heard])
    yield "a filler or repeat removed exactly, %", share([cleaned(stumbled(line, chance)) == line for line in fluent])
    slips = [(line, slip) for line in typed if (slip := mistyped(line, chance)) != line]
    yield "a typing slip mended exactly, %", share([cleaned(slip) == line for line, slip in slips])
    groups = [fluent[at : at + 5] for at in range(0, len(fluent), 5)]
    found = [[utterance.english for utterance in utterances(" ".join(group))] for group in groups]
    yield (
        "boundaries among five sentences, F1",
        f1([(boundaries(a), boundaries(b)) for a, b in zip(found, groups, strict=True)]),
    )
    yield "tagger, ms a word", tagger_milliseconds(fluent)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="the corpus folder, which holds dev/")
    parser.add_argument("--limit", type=int, default=200, help="sentences for each figure")
    options = parser.parse_args()
    for name, value in figures(options.data, options.limit):
        print(f"{name:45}{value:6.1f}", flush=True)


if __name__ == "__main__":
    main()
