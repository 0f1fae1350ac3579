"""Section 6 of Furuse and Iida (1996): the best-only chart against top-down application, and the thesaurus's worth."""

import gc
import time
from collections.abc import Iterator
from statistics import mean, median
from typing import NamedTuple
from unittest.mock import patch

from benchmarks.chrf import chrf
from benchmarks.meaning import faults
from benchmarks.report import options, positive, print_skipped, print_table
from benchmarks.sentences import Pair, corpus_pairs, meanings, spoken
from benchmarks.top_down import TooManyStructures, TopDown
from engine.transfer.arc import Arc
from engine.transfer.chart import Chart
from engine.transfer.choice import Situation, word_distance
from engine.transfer.cover import cover
from engine.transfer.knowledge import Knowledge, load_knowledge
from engine.transfer.library import load_library
from engine.transfer.rendering import render
from transfer_knowledge.build.trial import Parsed, analyse, translate

PAPER_RATIOS = {10: 2.1, 20: 5.3}  # by the number of words
LEEWAY = 0.1  # of a sentence's length


class Race(NamedTuple):
    """One sentence by both methods. `structures` is None where top-down was stopped at the cap."""

    words: int
    structures: int | None
    kept_top_down: int
    kept_by_chart: int
    top_down_seconds: float
    chart_seconds: float
    same: bool


def race(parsed: Parsed, words: int, cap: int) -> Race | None:
    """None unless one structure spans the sentence, since top-down application has no other way to translate it."""
    gc.disable()  # a collection would be charged to whichever method happened to be running
    try:
        began = time.process_time()
        chart = Chart(load_knowledge())
        chart.update(*parsed, exact=True)
        best = cover(chart)
        by_chart = render(chart, best, Situation()).text()
        between = time.process_time()
        if len(best) > 1 or best[0].level not in chart.knowledge.levels.sublevels["sentence"]:
            return None
        top_down = TopDown(chart, cap)
        try:
            found = top_down.sentences()
            structures, same = len(found), render(chart, found[:1], Situation()).text() == by_chart
        except TooManyStructures:
            structures, same = None, False
        ended = time.process_time()
    finally:
        gc.enable()
    kept = sum(len(arcs) for column in chart.columns for arcs in column.arcs.values())
    return Race(words, structures, top_down.built, kept, ended - between, between - began, same)


def method_row(length: int, sentences: list[list[str]], limit: int, cap: int) -> list[object]:
    races: list[Race] = []
    passed_over = 0
    near = [words for words in sentences if abs(len(words) - length) <= LEEWAY * length]
    for words in sorted(near, key=lambda words: abs(len(words) - length)):
        if len(races) == limit:
            break
        parsed = analyse(" ".join(words))
        # The first run reads the entries and fills the caches of distances, for both methods.
        if race(parsed, len(words), cap) and (result := race(parsed, len(words), cap)):
            races.append(result)
        else:
            passed_over += 1
    counts = [race.structures for race in races if race.structures is not None]
    capped = len(races) - len(counts)
    at_least = "≥ " * bool(capped)
    top_down, chart = mean(race.top_down_seconds for race in races), mean(race.chart_seconds for race in races)
    return [
        f"{mean(race.words for race in races):.1f}",
        f"{len(races)} ({passed_over} passed over, {capped} capped)",
        f"{median(counts):,.0f} ({max(counts):,})" if counts else "",
        f"{at_least}{mean(r.kept_top_down for r in races):,.0f} / {mean(r.kept_by_chart for r in races):,.0f}",
        f"{at_least}{1000 * top_down:.0f} / {1000 * chart:.1f}",
        f"{at_least}{top_down / chart:.1f}×",
        f"{PAPER_RATIOS[length]}×",
        f"{sum(race.same for race in races)} of {len(counts)}",
    ]


def exact_match(arc: Arc, example: str, _thesaurus: object) -> float:
    return float(arc.head != example)


def thesaurus_rows(items: list[dict], pairs: list[Pair]) -> Iterator[list[object]]:
    parses = [analyse(english) for english in (*(item["en"] for item in items), *(pair.english for pair in pairs))]
    first: list[str] = []
    for name, distance in (("on", word_distance), ("off (exact match only)", exact_match)):
        with patch("engine.transfer.choice.word_distance", distance):
            knowledge = Knowledge(load_library())  # afresh, since it remembers distances
            outputs = [translate(parsed, knowledge).text() for parsed in parses]
        first = first or outputs
        own, others = outputs[: len(items)], outputs[len(items) :]
        right = mean(not faults(item, japanese) for item, japanese in zip(items, own, strict=True))
        yield [
            name,
            f"{right:.1%}",
            f"{chrf(own, (item['ja'] for item in items)):.1f}",
            f"{chrf(others, (pair.japanese for pair in pairs)):.1f}" if pairs else "skipped",
            f"{mean(a != b for a, b in zip(first, outputs, strict=True)):.1%}",
        ]


def main() -> None:
    parser = options(__doc__, 240, "sentences of each set, for quality")
    parser.add_argument("--timed", type=positive, default=15, help="sentences of each length, for time (default 15)")
    parser.add_argument("--cap", type=positive, default=300_000, help="substructures at which top-down is stopped")
    chosen = parser.parse_args()
    items, pairs = meanings(), corpus_pairs(chosen.data)[: chosen.limit] if chosen.data else []
    sentences = [spoken(item["en"]) for item in items]
    print_table(
        f"Top-down application, capped at {chosen.cap:,} substructures, against the best-only chart",
        (
            "words",
            "sentences",
            "whole structures, median (most)",
            "substructures, top-down / chart",
            "ms, top-down / chart",
            "ratio",
            "the paper",
            "same Japanese",
        ),
        (method_row(length, sentences, chosen.timed, chosen.cap) for length in PAPER_RATIOS),
    )
    items = items[: chosen.limit]
    print_table(
        f"Thesaurus distance, on {len(items)} meaning sentences and {len(pairs)} corpus pairs",
        ("distance", "meaning right", "meaning chrF", "pairs chrF", "sentences changed"),
        thesaurus_rows(items, pairs),
    )
    if not chosen.data:
        print_skipped("chrF on the corpus pairs", "--data DIR")


if __name__ == "__main__":
    main()
