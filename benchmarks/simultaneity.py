"""Quality against lag over θ, beside whole-sentence translation and wait-k, on spoken sentences of 12 words or more."""

from collections.abc import Iterable
from pathlib import Path
from statistics import mean
from typing import NamedTuple

from matplotlib import rc_context
from matplotlib.figure import Figure

from benchmarks.chrf import chrf
from benchmarks.lagging import laal
from benchmarks.meaning import faults
from benchmarks.report import options, print_skipped, print_table
from benchmarks.sentences import Pair, corpus_pairs, meanings, spoken
from benchmarks.wait_k import Timed, prefixes, wait_k
from engine.events import Commit
from engine.interpreter import Interpreter
from interpreter.lines import line_events

LONG = 12
THETAS = (0.5, 0.65, 0.8, 0.95, 1.0)
WAITS = (2, 4, 6, 8, 10)


class Point(NamedTuple):
    name: str
    lag: float
    quality: float
    early: float  # the share of the Japanese that is committed before the last word
    right: float  # the share of the meaning sentences


def interpreted(english: str, interpreter: Interpreter) -> list[Timed]:
    return [(read, event.text) for read, event in line_events(interpreter, english) if isinstance(event, Commit)]


def measure(name: str, runs: Iterable[Iterable[Timed]], pairs: list[Pair], items: list[dict]) -> Point:
    """The first of `pairs` are those of `items`."""
    outputs, lags, early = [], [], 0
    for commits, (english, reference) in zip(map(list, runs), pairs, strict=True):
        words = len(english.split())
        outputs.append("".join(text for _, text in commits))
        lags.append(laal(commits, words, reference))
        early += sum(len(text) for read, text in commits if read < words)
    right = mean(not faults(item, japanese) for item, japanese in zip(items, outputs, strict=False))
    quality = chrf(outputs, (pair.japanese for pair in pairs))
    return Point(name, mean(lags), quality, early / sum(map(len, outputs)), right)


def plot(gated: list[Point], waiting: list[Point], whole: Point, path: Path) -> None:
    figure = Figure(figsize=(6.4, 4), layout="tight")
    axes = figure.subplots()
    # The values of θ lie close together, so only the ends are named.
    curves: tuple[tuple[str, str, list[Point], list[Point], tuple[int, int]], ...] = (
        ("tsuyaku", "o-", gated, [gated[0], gated[-1]], (-26, 6)),
        ("wait-k", "s--", waiting, waiting, (4, -11)),
        ("whole sentences", "D", [whole], [], (0, 0)),
    )
    for label, style, points, named, offset in curves:
        (line,) = axes.plot([p.lag for p in points], [p.quality for p in points], style, markersize=4, label=label)
        for point in named:
            where = (point.lag, point.quality)
            axes.annotate(point.name, where, offset, textcoords="offset points", fontsize=8, color=line.get_color())
    axes.set(xlabel="lag in words (LAAL)", ylabel="quality (chrF)")
    axes.margins(0.1)
    axes.set_xlim(left=0)
    axes.grid(alpha=0.3)
    axes.legend(loc="lower right")
    path.parent.mkdir(parents=True, exist_ok=True)
    with rc_context({"svg.fonttype": "none", "svg.hashsalt": "simultaneity"}):
        figure.savefig(path, metadata={"Date": None})


def main() -> None:
    parser = options(__doc__, 30, "sentences of each set")
    parser.add_argument("--plot", type=Path, default=Path(".cache/simultaneity.svg"))
    chosen = parser.parse_args()
    items = [item for item in meanings() if len(spoken(item["en"])) >= LONG][: chosen.limit]
    corpus = [pair for pair in corpus_pairs(chosen.data) if len(spoken(pair.english)) >= LONG] if chosen.data else []
    written = [*(Pair(item["en"], item["ja"]) for item in items), *corpus[: chosen.limit]]
    pairs = [Pair(" ".join(spoken(english)), japanese) for english, japanese in written]
    lines = [pair.english for pair in pairs]

    gated = [measure(f"θ {t}", (interpreted(line, Interpreter(t)) for line in lines), pairs, items) for t in THETAS]
    whole = measure("`--whole`", (interpreted(line, Interpreter(whole=True)) for line in lines), pairs, items)
    parses = [prefixes(line.split()) for line in lines]
    waiting = [measure(f"wait-{k}", (wait_k(parse, k) for parse in parses), pairs, items) for k in WAITS]
    print_table(
        f"Quality against lag, on {len(items)} meaning sentences and {len(pairs) - len(items)} corpus pairs",
        ("policy", "LAAL in words", "chrF", "committed before the last word", "meaning right"),
        (
            (p.name, f"{p.lag:.1f}", f"{p.quality:.1f}", f"{p.early:.0%}", f"{p.right:.0%}")
            for p in (*gated, whole, *waiting)
        ),
    )
    plot(gated, waiting, whole, chosen.plot)
    print(f"\nPlot: {chosen.plot}")
    if not chosen.data:
        print_skipped("the run on corpus pairs", "--data DIR")


if __name__ == "__main__":
    main()
