"""The fewest, longest and nearest arcs that cover the words in order, so that there is always a translation."""

from engine.transfer.arc import Arc, bits
from engine.transfer.chart import Chart
from engine.transfer.pattern import GAP

FRAGMENT = "fragment"
LEAD = "lead"  # the feature of "yes", "well" and "but", which run on into what follows
_PIECE = 0.9
_LIGHT_PIECE = 0.3  # a set phrase or a comma makes a break likely
_STRAY = 1.8
_SKIP = 3.0


def cover(chart: Chart) -> list[Arc]:
    """A word that nothing fits is an arc of level `stray` with no Japanese."""
    whole = chart.knowledge.levels.sublevels["sentence"]
    best: list[tuple[float, list[Arc]]] = [(0.0, [])]
    for column in chart.columns:
        end = column.end
        skipped = Arc(end - 1, end, "stray", frozenset(), "", "", _SKIP, words=bits(end - 1, end))
        options = [(best[-1][0] + _SKIP + _PIECE, end - 1, skipped)]
        for start, arcs in column.arcs.items():
            cost, before = best[start]
            parted = start and chart.columns[start - 1].evidence.word.token.after not in ("", "-")
            for arc in arcs.values():
                if arc.level in whole or (arc.end - arc.start == 1 and GAP not in arc.features):
                    light = parted or arc.level == "phrase" or (before and before[-1].level == "phrase")
                    price = (_LIGHT_PIECE if light else _PIECE) * bool(start) + _STRAY * (arc.level not in whole)
                    options.append((cost + arc.cost + price, start, arc))
        cost, start, arc = min(options, key=lambda option: option[0])
        best.append((cost, [*best[start][1], arc]))
    return best[-1][1]


def is_fragment(arc: Arc) -> bool:
    return FRAGMENT in arc.features or arc.level not in ("sentence", "phrase")
