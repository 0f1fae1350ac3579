"""The parser's accuracy, its calibration, and table 4 of Kato, Matsubara and Inagaki (2004) with its plot."""

import argparse
import time
import tracemalloc
from collections import Counter, defaultdict
from pathlib import Path
from statistics import mean
from typing import NamedTuple

from engine.parsing import gate
from engine.parsing.lattice import columns
from engine.parsing.network import MODEL, Network
from engine.parsing.parser import Parser, ParseState
from engine.parsing.weights import read_weights
from engine.tree import Span, Tree
from models.build.parser.derivation import operations
from models.build.parser.treebank import read_treebank, tags_and_phrases

BASELINE = 0.0  # the likeliest partial tree, at once
PAPER = {1.0: (100.0, 6.4), 0.9: (97.3, 2.9), 0.8: (95.4, 2.2), 0.7: (92.5, 1.8), 0.6: (88.4, 1.3), 0.5: (83.0, 0.9)}
PAPER[BASELINE] = (73.6, 0.0)
THETAS = (1.0, 0.95, 0.9, 0.8, 0.7, 0.6, 0.5, BASELINE)


class Outputs(NamedTuple):
    """What the gate gave out over one sentence, at one θ."""

    valid: list[bool]  # for each new partial tree
    delays: list[int]  # equation 7, at each word


class Survey:
    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self.seconds = 0.0
        self.exact: list[bool] = []
        self.outputs: dict[float, list[Outputs]] = defaultdict(list)
        self.phrases: dict[float, Counter[str]] = defaultdict(Counter)
        self.bins: dict[int, list[tuple[float, bool]]] = defaultdict(list)

    def add(self, parser: Parser, gold: Tree) -> None:
        began, states, state = time.process_time(), [], parser.start()
        for word in gold.leaves():
            state = parser.advance(state, word)
            states.append(state)
        closed = [{**state.analysis.closed, **state.foreseen} for state in states]
        history = parser.finish(state).beam[0].history()
        self.seconds += time.process_time() - began
        tags, phrases = tags_and_phrases(gold)
        wanted, found = set(phrases), {span for move in history for span in move.closed}
        tagged = sum(move.tree.tag == tag for move, tag in zip(history, tags, strict=False) if move.tree)
        self.counts.update(right=len(found & wanted), both=len(found) + len(wanted), tagged=tagged, words=len(tags))
        self.exact.append(history == operations(gold))
        self._partial_trees(states, gold)
        self._confirmations(closed, found, wanted)
        for spans in closed:
            for span, validity in spans.items():
                self.bins[min(int(validity * 10), 9)].append((validity, span in wanted))

    def _partial_trees(self, states: list[ParseState], gold: Tree) -> None:
        right, lattices = operations(gold), [list(columns(state.beam)) for state in states]
        for theta in THETAS:
            outputs, last = Outputs([], []), None
            for read, lattice in enumerate(lattices, 1):
                partial = gate.longest_valid(lattice, theta)
                history = partial.history() if partial else []
                outputs.delays.append(read - len(history))
                if partial and partial is not last:
                    outputs.valid.append(history == right[: len(history)])
                last = partial
            self.outputs[theta].append(outputs)

    def _confirmations(self, closed: list, found: set[Span], wanted: set[Span]) -> None:
        """Phrases confirmed before the last word; one that is not has waited until the end."""
        for theta in THETAS[:-1]:
            early: dict[Span, int] = {}
            for read, spans in enumerate(closed[:-1], 1):
                early = dict.fromkeys(gate.confirm(early, spans, theta), read) | early
            delays = [early.get(span, len(closed)) - span.end for span in found if span.end < len(closed)]
            self.phrases[theta].update(
                given=len(early), right=len(early.keys() & wanted), delay=sum(delays), delayed=len(delays)
            )

    def table_row(self, theta: float, exact_only: bool) -> tuple[float, float, float]:
        """Precision, D max and D ave. The paper measures only the sentences that it parses exactly."""
        kept = [item for item, exact in zip(self.outputs[theta], self.exact, strict=True) if exact or not exact_only]
        precision = 100 * mean(valid for item in kept for valid in item.valid)
        return precision, mean(max(item.delays) for item in kept), mean(mean(item.delays) for item in kept)


def report(survey: Survey) -> None:
    counts = survey.counts
    print(f"{len(survey.exact)} sentences: labelled F1 {200 * counts['right'] / counts['both']:.1f}, ", end="")
    print(f"tags {100 * counts['tagged'] / counts['words']:.1f}%, tree and tags exact {100 * mean(survey.exact):.1f}%")
    print(f"{1000 * survey.seconds / counts['words']:.1f} ms a token")
    print("\nPartial trees      parsed exactly       all sentences        paper")
    print("θ              right%  Dmax  Dave  right%  Dmax  Dave  right%  Dave")
    for theta in THETAS:
        ours = "".join("{:8.1f}{:6.1f}{:6.1f}".format(*survey.table_row(theta, only)) for only in (True, False))
        print(f"{theta or 'baseline':<13}{ours}" + ("{:8.1f}{:6.1f}".format(*PAPER[theta]) if theta in PAPER else ""))
    print("\nConfirmed phrases\nθ      right%  delay")
    for theta, tally in survey.phrases.items():
        print(f"{theta:<5}{100 * tally['right'] / tally['given']:8.1f}{tally['delay'] / tally['delayed']:7.2f}")
    print("\nCalibration of closed phrases, at every word\nvalidity    count   mean  right")
    for tenth, items in sorted(survey.bins.items()):
        validity, right = (mean(column) for column in zip(*items, strict=True))
        print(f"{tenth / 10:.1f}-{(tenth + 1) / 10:.1f}{len(items):10}{validity:7.2f}{right:7.2f}")


def plot(survey: Survey, path: Path) -> None:
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    figure = Figure(figsize=(6.4, 4), layout="tight")
    axes = figure.subplots()
    curves = {
        "sentences parsed exactly, as in the paper": {theta: survey.table_row(theta, True)[::2] for theta in THETAS},
        "all sentences": {theta: survey.table_row(theta, False)[::2] for theta in THETAS},
        "the paper (newspaper text, from tags)": PAPER,
    }
    for name, points in curves.items():
        precisions, delays = zip(*points.values(), strict=True)
        axes.plot(delays, precisions, "o-", markersize=4, label=name)
        axes.annotate("θ 0.8", points[0.8][::-1], xytext=(4, -11), textcoords="offset points", fontsize=8)
    axes.set(xlabel="average delay in words", ylabel="valid partial trees, %")
    axes.grid(alpha=0.3)
    axes.legend(loc="lower right")
    path.parent.mkdir(parents=True, exist_ok=True)
    with rc_context({"svg.fonttype": "none", "svg.hashsalt": "validity"}):
        figure.savefig(path, metadata={"Date": None})


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--data", type=Path, required=True, help="the corpus folder, which holds dev/")
    options.add_argument("--plot", type=Path, default=Path(".cache/validity.svg"))
    arguments = options.parse_args()
    tracemalloc.start()
    began = time.process_time()
    parser = Parser(grammar=Network(read_weights(MODEL)))
    seconds, peak = time.process_time() - began, tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    print(f"model {MODEL.stat().st_size / 1e6:.1f} MB, loaded in {seconds:.2f} s and {peak / 1e6:.0f} MB of memory")
    survey = Survey()
    for tree, marks in read_treebank(arguments.data / "dev/spoken.trees"):
        if 2 <= len(marks) <= 25:
            survey.add(parser, tree)
    report(survey)
    plot(survey, arguments.plot)
    print(f"\nplot: {arguments.plot}")


if __name__ == "__main__":
    main()
