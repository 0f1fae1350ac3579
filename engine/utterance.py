"""One utterance on its way from words to events: mending, the parser and its gate, then transfer."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from engine.english.token import Token
from engine.events import Commit, Confirmed, Draft, Event, Partial, Repair, Utterance
from engine.mending.heard import Heard, meant
from engine.mending.mender import Mender
from engine.mending.prefixes import Prefixes
from engine.parsing.analysis import Analysis
from engine.snapshot import ShownWord, Snapshot, live_tree
from engine.transfer.output import Output
from engine.tree import SUPPLIED, UNDECIDED, Span, Tree

if TYPE_CHECKING:
    from engine.transfer.translator import Translator


class OpenUtterance:
    """It is translated if it has a translator, and taken word for word if `verbatim`."""

    def __init__(
        self,
        prefixes: Prefixes,
        translator: Translator | None,
        speaker: str | None,
        verbatim: bool,
        words: Sequence[Heard],
    ) -> None:
        self.translator, self.speaker, self._verbatim = translator, speaker, verbatim
        self._prefixes = prefixes
        self.mender = Mender(self._prefixes, words)
        self.ended = False
        self.corrects = False  # whether it takes the place of words that an earlier utterance had
        self._tokens: list[Token] = []
        self._analysis: Analysis | None = None
        self._reported: set[Span] = set()
        self._partial: Tree | None = None
        self._japanese = self._draft = ""

    @property
    def ending(self) -> float:
        """The probability that the sentence is complete."""
        return self._prefixes.state(self._tokens).ending if self._tokens else 0.0

    def update(self) -> list[Event]:
        """What follows from the words as they now stand."""
        mender = self.mender
        events: list[Event] = [*self._mend(ended=False)]
        self._tokens = meant(mender.view)
        self._prefixes.bound(self._tokens)
        if mender.overrun and self._analysis:  # the next sentence's first words would garble this one's tree and draft
            return events
        self._analysis = self._prefixes.state(self._tokens).analysis
        settled = len(meant(mender.view[: mender.settled]))
        events += self._gate(self._analysis, settled)
        if self.translator:
            output = self.translator.update(self._tokens, self._analysis, settled)
            if output.commits:
                mender.spoken = max(mender.spoken, mender.settled)
            events += self._say(output)
        return events

    def close(self) -> list[Event]:
        mender, translator, finished = self.mender, self.translator, self._prefixes.finished
        events: list[Event] = [*self._mend(ended=True)]
        if translator:
            events += mender.recover(lambda tokens: translator.covers(tokens, finished(tokens).analysis))
        self._tokens, self.ended = meant(mender.view), True
        self._analysis = analysis = (finished if self._tokens else self._prefixes.state)(self._tokens).analysis
        events += self._gate(analysis, len(self._tokens))
        output = (
            translator.finish(self._tokens, analysis) if translator and (self._tokens or self._japanese) else Output()
        )
        events += self._say(output._replace(draft=""))
        if words := mender.words:
            kept = (word.text if word.spelt is None else word.spelt for word in words if not word.skipped)
            utterance = Utterance(
                english=" ".join(word.text for word in words),
                cleaned=" ".join(filter(None, kept)),
                uncertain=output.uncertain or any(word.supplied or word.replaced for word in words),
                japanese=self._japanese,
                tree=self._starred(analysis.tree) if self._tokens else None,
                speaker=self.speaker,
                start=words[0].start,
                end=words[-1].end,
            )
            events.append(utterance)
        return events

    def snapshot(self) -> Snapshot:
        words = (
            ShownWord(word.text, word.skipped or word.spelt == "", word.replaced or word.spelt or None)
            for word in self.mender.view
        )
        tree = live_tree(self._analysis) if self._analysis and self._tokens else None
        return Snapshot(tuple(words), tree, self._japanese, self._draft, self.ended)

    def explanation(self) -> str:
        return self.translator.explain() if self.translator and self._tokens else ""

    def _mend(self, ended: bool) -> list[Repair]:
        if not self._verbatim:
            return self.mender.mend(ended)
        self.mender.view, self.mender.settled = self.mender.words, len(self.mender.words)
        return []

    def _gate(self, analysis: Analysis, settled: int) -> Iterator[Event]:
        """What the gate gives out is reported once, and not while its words are in doubt."""
        for (label, start, end), validity in analysis.confirmed.items():
            if end <= settled:
                span = Span(label, self._tokens[start].word, self._tokens[end - 1].word + 1)
                if span not in self._reported:
                    self._reported.add(span)
                    yield Confirmed(*span, round(validity, 4) if validity < 0.9999 else validity)
        partial = analysis.partial
        if partial and partial != self._partial and 0 < sum(leaf != UNDECIDED for leaf in partial.leaves()) <= settled:
            self._partial = partial
            yield Partial(self._starred(partial))

    def _say(self, output: Output) -> Iterator[Event]:
        for text, correction in output.commits:
            commit = Commit(f"いえ、{text}", True) if self.corrects and not correction else Commit(text, correction)
            self.corrects = False
            self._japanese += commit.text
            yield commit
        if output.draft != self._draft:
            self._draft = output.draft
            yield Draft(output.draft)

    def _starred(self, tree: Tree) -> Tree:
        """The tree with `*` for each word that a repair supplied."""
        if all(token.written for token in self._tokens):
            return tree
        tokens = iter(self._tokens)

        def star(node: Tree | str) -> Tree | str:
            if isinstance(node, Tree):
                return Tree(node.label, tuple(map(star, node.children)))
            return node if node == UNDECIDED or next(tokens).written else SUPPLIED

        return Tree(tree.label, tuple(map(star, tree.children)))
