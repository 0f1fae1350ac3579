"""Skipped, inserted and replaced words on the main grammar, after Kato, Matsubara, Toyama and Inagaki, "Spoken
Language Parsing with Robustness and Incrementality", and the second stage of Min and Wilson's two-stage recovery.

The main grammar gives any English a tree, so reachability and connectability are matters of degree: a word does not
connect when it is far less likely in its place than in general. A repair's cost is likewise a log probability.
Repairs touch only words of grammar, so none drops or invents content.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from engine.english.token import Token
from engine.events import Repair
from engine.mending.heard import Heard, meant
from engine.mending.prefixes import Prefixes
from engine.mending.vocabulary import load_vocabulary

LOOKAHEAD = 2  # words heard after a misfit before it is repaired
_MISFIT, _MISFIT_IF_UNCOVERED = -3.2, -1.5
_COSTS = {"skip": 9.0, "insert": 6.0, "replace": 7.0}
_DISCOUNT_IF_UNCOVERED = 2.0
_TRIED = 3

_SUPPLIABLE = ("a", "the", "to", "is", "are", "am", "be", "of")
_SKIPPABLE = frozenset({"a", "an", "the", "to", "of", "is", "are", "am", "it", "that", "and", "like"})
_CONFUSED = [
    group.split()
    for group in (
        *("to too two", "there their", "for four", "form from", "than then", "here hear", "where wear were"),
        *("by buy", "right write", "weather whether", "week weak", "meet meat", "loose lose", "quiet quite"),
        *("of off", "wait weight", "our hour", "one won", "would wood", "which witch", "see sea", "new knew"),
        *("eight ate", "piece peace", "fare fair", "accept except", "through threw", "though thought", "an and"),
    )
]
_ALTERNATIVES = {word: [other for other in group if other != word] for group in _CONFUSED for word in group}


class Edit(NamedTuple):
    at: int
    word: Heard  # as it is after the repair
    repair: Repair

    def apply(self, words: Sequence[Heard]) -> list[Heard]:
        return [*words[: self.at], self.word, *words[self.at + 1 :]]


def misfits(words: Sequence[Heard], at: int, prefixes: Prefixes) -> bool:
    return _fit(words, at, prefixes) < _MISFIT


def repair_misfit(words: Sequence[Heard], at: int, first: int, prefixes: Prefixes, ended: bool) -> Edit | None:
    """The least-cost repair around a word that does not connect, if it pays. Words before `first` are left alone."""
    if not misfits(words, at, prefixes):
        return None
    # Japanese has no articles, so a supplied one can only split an idiom such as "second hand".
    return next((e for e in _paying(words, at, first, prefixes, ended, 0.0) if e.repair.now not in ("a", "the")), None)


def recover(
    words: Sequence[Heard], first: int, prefixes: Prefixes, covers: Callable[[list[Token]], bool]
) -> Edit | None:
    """The second stage, for an ended utterance: the least-cost single repair after which transfer covers it."""
    fit, at = min(((_fit(words, at, prefixes), at) for at in range(first, len(words))), default=(0.0, 0))
    if fit >= _MISFIT_IF_UNCOVERED or covers(meant(words)):
        return None
    edits = _paying(words, at, first, prefixes, True, _DISCOUNT_IF_UNCOVERED)
    return next((edit for edit in edits if covers(meant(edit.apply(words)))), None)


def _fit(words: Sequence[Heard], at: int, prefixes: Prefixes) -> float:
    """The log of how much likelier the word is in its place than in general."""
    word, vocabulary = words[at], load_vocabulary()
    if not word.meant or word.supplied or word.replaced or word.tokens[0].text not in vocabulary:
        return 0.0
    text = word.tokens[0].text
    return prefixes.parser.word_log_probability(prefixes.state(meant(words[:at])), text) - vocabulary.log_probability(
        text
    )


def _paying(
    words: Sequence[Heard], at: int, first: int, prefixes: Prefixes, ended: bool, discount: float
) -> list[Edit]:
    """The repairs that gain more than they cost, best first. Only the few that promise most are parsed."""
    end = min(at + 1 + LOOKAHEAD, len(words))

    def likelihood(edited: Sequence[Heard]) -> float:
        *tokens, last = meant(edited[:end])
        if ended and end == len(words):
            return prefixes.log_probability([*tokens, last], whole=True)
        state = prefixes.state(tokens)
        return state.log_probability + prefixes.parser.word_log_probability(state, last.text)

    def promise(edit: Edit) -> float:
        """Reachability: whether the first word after the repair can come where it is put."""
        before, after = meant(words[: edit.at]), meant(edit.apply(words)[edit.at : end])
        return prefixes.parser.word_log_probability(prefixes.state(before), after[0].text) if after else -math.inf

    edits = [edit for edit in _edits(words, at, first) if promise(edit) > -12]
    insertions = sorted((edit for edit in edits if edit.repair.kind == "insert"), key=promise, reverse=True)
    tried = [edit for edit in edits if edit.repair.kind != "insert"] + insertions[:_TRIED]
    plain = likelihood(words) if tried else 0.0
    gains = [(likelihood(edit.apply(words)) - plain - _COSTS[edit.repair.kind] + discount, edit) for edit in tried]
    return [edit for gain, edit in sorted(gains, key=lambda pair: -pair[0]) if gain > 0]


def _edits(words: Sequence[Heard], at: int, first: int) -> Iterator[Edit]:
    if meant(words[:at]) and not words[at - 1].text.endswith((",", ";", ":")):
        for supplied in _SUPPLIABLE:
            yield Edit(at, words[at]._replace(supplied=supplied), Repair("insert", "", supplied))
    for place in range(max(at - 1, first), at + 1):
        word = words[place]
        if len(word.meant) == 1 and word.meant[0].written and not word.tokens[0].after.strip(".?!"):
            if word.plain in _SKIPPABLE:
                yield Edit(place, word._replace(skipped=True), Repair("skip", word.text, ""))
            for other in _ALTERNATIVES.get(word.plain, ()):
                yield Edit(place, word._replace(replaced=other), Repair("replace", word.text, other))
