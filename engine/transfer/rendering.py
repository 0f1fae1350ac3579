"""The Japanese of a chart: its covering arcs, generated in order and punctuated."""

from collections.abc import Mapping
from typing import NamedTuple

from engine.transfer.arc import Arc
from engine.transfer.chart import Chart
from engine.transfer.choice import Situation
from engine.transfer.context import Context
from engine.transfer.cover import LEAD, is_fragment
from engine.transfer.generation import Generator, Step
from engine.transfer.lexical import UNKNOWN
from engine.transfer.pattern import Target
from engine.transfer.phrase import Part
from engine.transfer.reference import referents
from engine.transfer.words import Word

_STOPS = ("。", "、")
_POLITE = ("です", "ます", "ません", "した", "すか", "ください")
_SOMEONE = Arc(0, 0, "np", frozenset(("person",)), "person", "noun", 0.0)  # the subject of a request or an offer


class Rendering(NamedTuple):
    arcs: list[Arc]
    parts: list[Part]
    steps: list[Step]

    @property
    def broken(self) -> bool:
        """Whether it is pieced together from fragments."""
        content = [arc for arc in self.arcs if arc.level != "phrase"]
        return any("unfinished" in arc.features or arc.level == "stray" for arc in content) or (
            len(content) > 1 and any(map(is_fragment, content))
        )

    @property
    def dangling(self) -> bool:
        """Whether the last words only lead up to something."""
        return any(arc.level not in ("sentence", "phrase") or "unfinished" in arc.features for arc in self.arcs[-1:])

    @property
    def uncertain(self) -> bool:
        return self.broken or any(UNKNOWN in arc.features for step in self.steps for arc in step.arc.children)

    def text(self, said: int = 0) -> str:
        """Without the parts whose tokens are all in `said`."""
        unsaid = ""
        for part in self.parts:
            # A late modifier needs its noun again, and a predicate may hang on a particle.
            again = (part.movable and unsaid.endswith(("の", "な"))) or part.particle.endswith(_POLITE)
            if not part.words or part.words & ~said or again:
                unsaid += str(part)
        return unsaid.lstrip("、。") or unsaid.lstrip("、")


def render(
    chart: Chart,
    arcs: list[Arc],
    situation: Situation,
    particles: Mapping[int, str] | None = None,
    preferred: Mapping[Arc, Target] | None = None,
) -> Rendering:
    generator = Generator(chart.knowledge, preferred, particles, referents(arcs, situation.mentioned))
    words = chart.words
    situation = situation._replace(words=situation.words.union(*(word.keys for word in words)))
    parts: list[Part] = []
    for before, arc in zip([None, *arcs], arcs, strict=False):
        flags = situation.flags | {"asked"} if "?" in words[arc.end - 1].token.after else situation.flags
        flags |= {"continued"} if before and _is_broken_from(before, words[arc.start - 1]) else set()
        flags |= {"alone"} if len(arcs) == 1 and not chart.offset else set()
        phrase = generator.generate(
            arc, Context(situation._replace(flags=flags), situation.subject or _SOMEONE)
        ).negated_if_due()
        spelled = (
            phrase.spelled("polite") if phrase.predicate or not phrase.quantity else (phrase.as_argument("を", 0),)
        )
        if spelled:
            parts += spelled
            if not str(spelled[-1]).endswith(_STOPS) and arc.level != "opening":
                runs_on = arc.end < len(words) and (is_fragment(arc) or LEAD in arc.features)
                parts.append(Part("、" if runs_on else "。", 0))
    return Rendering(arcs, parts, generator.steps)


def _is_broken_from(before: Arc, last: Word) -> bool:
    """Whether what follows is the rest of a statement that would not join up. A bare verb there is no request."""
    return not last.token.after and before.level != "phrase" and before.features.isdisjoint(("request", "question"))
