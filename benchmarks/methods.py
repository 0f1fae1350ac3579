"""The experiments of the robust and the two-stage paper, on a grammar of simple statements.

python -m benchmarks.methods [--grammar FILE]
"""

import argparse
import random
import time
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from statistics import mean
from typing import NamedTuple

from engine.parsing.cfg.chart import Chart
from engine.parsing.cfg.deviance import deviances
from engine.parsing.cfg.first_stage import Variant
from engine.parsing.cfg.grammar import Grammar
from engine.parsing.cfg.limits import Effort
from engine.parsing.cfg.notation import read_grammar
from engine.parsing.cfg.two_stage import TwoStageParse

SENTENCES_PER_LENGTH = 5
UNKNOWN = "qzx"
SWITCHES = {"both": (True, True), "no error detection": (True, False), "no edge deletion": (False, True)}


class Spoilt(NamedTuple):
    """A sentence with one error, and the repair that would reverse it."""

    error: str
    words: list[str]
    repair: str
    position: int


def sentences(grammar: Grammar, length: int, rng: random.Random) -> Iterator[list[str]]:
    """Random sentences of one length, or fewer if the grammar seldom has such."""
    found = 0
    for _ in range(20_000):
        words, todo = list[str](), [grammar.start]
        while todo and len(words) + len(todo) <= length:
            category = todo.pop()
            choice = rng.choice([*grammar.expansions[category], *sorted(grammar.words.get(category, ()))])
            if isinstance(choice, str):
                words.append(choice)
            else:
                todo += reversed(choice)
        if not todo and len(words) == length:
            yield words
            if (found := found + 1) == SENTENCES_PER_LENGTH:
                return


def spoil(words: list[str], grammar: Grammar, rng: random.Random) -> Iterator[Spoilt]:
    """Each of the five kinds of error at each position."""
    vocabulary = sorted(set().union(*grammar.words.values()))
    for at in range(len(words) + 1):
        for kind, word in (("unknown", UNKNOWN), ("known", rng.choice(vocabulary))):
            yield Spoilt(f"add {kind} word", [*words[:at], word, *words[at:]], "skip", at)
            if at < len(words):
                yield Spoilt(f"substitute {kind} word", [*words[:at], word, *words[at + 1 :]], "replace", at)
        if at < len(words):
            yield Spoilt("delete a word", words[:at] + words[at + 1 :], "insert", at)


def chart_work(grammar: Grammar, words: list[str], allowance: int, switches: tuple[bool, bool]) -> tuple[float, int]:
    """The slowest word in milliseconds, and the number of edges."""
    deletion, detection = switches
    chart = Chart(grammar, (grammar.start,), allowance, Effort(), edge_deletion=deletion, error_detection=detection)
    seconds = []
    for word in [*words, None]:
        began = time.process_time()
        if word:
            chart.feed(word)
        else:
            chart.finish()
        seconds.append(time.process_time() - began)
    return 1000 * max(seconds), chart.edge_count


def compare_switches(grammar: Grammar, rng: random.Random) -> None:
    print("Robust: mean of the slowest word's ms / mean edges, one error a sentence")
    print(f"{'repairs allowed':>15} {'words':>6}", *(f"{name:>20}" for name in SWITCHES))
    lines = {
        length: [
            case.words for s in sentences(grammar, length, rng) for case in rng.sample([*spoil(s, grammar, rng)], 3)
        ]
        for length in (4, 6, 8, 10)
    }
    for allowance in (1, 4):
        for length in filter(lines.get, lines):
            runs = [
                [chart_work(grammar, words, allowance, way) for words in lines[length]] for way in SWITCHES.values()
            ]
            cells = (f"{mean(ms for ms, _ in run):.1f} / {mean(edges for _, edges in run):.0f}" for run in runs)
            print(f"{allowance:>15} {length:>6}", *(f"{cell:>20}" for cell in cells))


def outcome(grammar: Grammar, variant: Variant, case: Spoilt) -> tuple[str, int]:
    """As in the paper, a sentence is repaired rightly if one of its repairs reverses the error."""
    parse = TwoStageParse(grammar, variant)
    for word in case.words:
        parse.feed(word)
    notes = [deviances(tree, case.words) for tree in parse.recover(1)]
    if not notes:
        return "unrepaired", parse.item_count
    if not notes[0]:
        return "undetected", parse.item_count
    repairs = {(note.kind.replace("spelling", "replace"), note.position) for (note,) in notes}
    if case.repair == "skip":  # of two like words side by side, either may go
        word = case.words[case.position]
        right = any(kind == "skip" and abs(at - case.position) <= 1 and case.words[at] == word for kind, at in repairs)
    else:
        right = (case.repair, case.position) in repairs
    return "right" if right else "wrong", parse.item_count


def compare_variants(grammar: Grammar, rng: random.Random) -> None:
    sound = [words for length in (3, 5, 7, 11) for words in sentences(grammar, length, rng)]
    cases = [case for words in sound for case in spoil(words, grammar, rng)]
    results = {variant: [outcome(grammar, variant, case) for case in cases] for variant in Variant}
    verdicts = ("undetected", "unrepaired", "right", "wrong")

    def row(name: str, outcomes: list[tuple[str, int]]) -> None:
        counts = Counter(verdict for verdict, _ in outcomes)
        items = mean(items for _, items in outcomes)
        print(f"{name:<26} {len(outcomes):>9} {items:>10.0f}", *(f"{counts[verdict]:>10}" for verdict in verdicts))

    heading = " ".join([f"{'sentences':>9}", *(f"{name:>10}" for name in ("mean items", *verdicts))])
    print(f"\n{'Two-stage, by variant':<26} {heading}")
    for variant in Variant:
        row(variant.value, results[variant])
    print(f"\n{'By error, all variants':<26} {heading}")
    for error in sorted({case.error for case in cases}):
        row(error, [run[at] for run in results.values() for at, case in enumerate(cases) if case.error == error])


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--grammar", type=Path, default=Path(__file__).parent / "grammars" / "statements.cfg")
    path = options.parse_args().grammar
    grammar = read_grammar(path.read_text("utf-8"), path.name)
    compare_switches(grammar, random.Random(1))
    compare_variants(grammar, random.Random(1))


if __name__ == "__main__":
    main()
