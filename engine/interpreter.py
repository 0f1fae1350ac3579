"""The engine's front door: English words in, events out."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from engine.english.token import Token
from engine.english.tokeniser import ends_sentence, tokenise
from engine.errors import TsuyakuError
from engine.events import Event, Repair, Utterance, Word
from engine.mending.boundaries import ends_at_pause
from engine.mending.heard import Heard, meant
from engine.mending.prefixes import Prefixes
from engine.parsing.parser import Parser
from engine.snapshot import Snapshot
from engine.utterance import OpenUtterance

if TYPE_CHECKING:
    from engine.transfer.knowledge import Knowledge
    from engine.transfer.translator import Translator
    from engine.transfer.user import UserKnowledge

MOST_TOKENS = 250  # in a line that is taken as one sentence


class Interpreter:
    """Interprets one stream of words. It is synchronous, and belongs to one thread at a time.

    `theta`, `whole` and `user` may be set at any time, and hold from the next utterance. With `tokens`, each word is
    a treebank token and each line one sentence, so nothing is mended or split.
    """

    def __init__(
        self,
        theta: float = 0.8,
        whole: bool = False,
        translate: bool = True,
        tokens: bool = False,
        user: UserKnowledge | None = None,
    ) -> None:
        self.theta, self.whole, self.user = theta, whole, user
        self._translate, self._verbatim = translate, tokens
        self._prefixes = Prefixes(Parser(theta))
        self._open: OpenUtterance | None = None
        self._last: OpenUtterance | None = None
        self._knowledge: Knowledge | None = None
        self._position = 0
        self._silence = 0.0
        self._explanations: list[str] | None = None

    def feed(
        self,
        word: str,
        *,
        start: float | None = None,
        end: float | None = None,
        speaker: str | None = None,
        typed: bool = True,
    ) -> list[Event]:
        """Take one space-separated word. Only a typed word can be misspelt, and only a spoken one misheard."""
        if self._verbatim:
            return self._feed_token(word)
        events = self._before_word(start, speaker)
        events.append(Word(word))
        heard = Heard(word, self._position, tuple(tokenise(word, self._position)), start, end, self._silence)
        self._position, self._silence = self._position + 1, 0.0
        utterance = self._open or self._begin(speaker)
        events += utterance.mender.add(heard, typed, self._knows, self.user.glossary if self.user else ())
        return events + self._advance(ended=ends_sentence(word))

    def pause(self, seconds: float) -> list[Event]:
        """There has been silence for `seconds` since the last word. A long one ends the utterance."""
        self._silence = max(self._silence, seconds)
        words = self._open.mender.words if self._open and not self._verbatim else []
        if self._open and words and ends_at_pause(words, seconds, self._open.ending):
            return self._advance(ended=True)
        return []

    def retract(self, count: int) -> list[Event]:
        """Take back the last `count` words of the line. An ended utterance stands, and what follows corrects it."""
        count = min(count, self._position)
        if count <= 0:
            return []
        self._position -= count
        utterance = self._open or self._begin(self._last.speaker if self._last else None)
        utterance.corrects |= count > len(utterance.mender.words)
        utterance.mender.retract(count)
        return self._advance(ended=False)

    def finish(self) -> list[Event]:
        """The line or turn has ended. Word positions start again from 0."""
        events = self._advance(ended=True)
        self._position, self._silence = 0, 0.0
        return events

    def snapshot(self) -> Snapshot:
        """The open utterance, or the last one if none is open."""
        utterance = self._open or self._last
        return utterance.snapshot() if utterance else Snapshot()

    def explain(self, text: str) -> str:
        """The repairs, tree, patterns and examples behind the translation of `text`. The stream is left as it is."""
        other = Interpreter(self.theta, self.whole, user=self.user)
        other._explanations = []
        events = [event for word in text.split() for event in other.feed(word)] + other.finish()
        explanations = iter(other._explanations)
        sections, repairs = [], []
        for event in events:
            if isinstance(event, Repair):
                repairs.append(f"Repair    {event.kind}: {' → '.join(filter(None, (event.was, event.now)))}")
            elif isinstance(event, Utterance):
                lines = [f"English   {event.english}", *repairs, f"Parse     {event.tree or ''}"]
                lines += [f"Japanese  {event.japanese}{'  (uncertain)' * event.uncertain}", "", next(explanations)]
                sections.append("\n".join(lines).rstrip())
                repairs = []
        return "\n\n".join(sections)

    def _feed_token(self, token: str) -> list[Event]:
        if self._position >= MOST_TOKENS:
            self._open, self._position = None, 0
            raise TsuyakuError(f"A sentence has more than {MOST_TOKENS} tokens.", "Put each sentence on its own line.")
        utterance = self._open or self._begin(None)
        utterance.mender.take(Heard(token, self._position, (Token(token, token, self._position),)))
        self._position += 1
        return [Word(token), *utterance.update()]

    def _before_word(self, start: float | None, speaker: str | None) -> list[Event]:
        """A change of speaker, or a gap in time, may end the open utterance."""
        if not self._open:
            return []
        if speaker != self._open.speaker:
            return self._advance(ended=True)
        words = self._open.mender.words
        last = words[-1].end if words else None
        return [] if start is None or last is None else self.pause(start - last)

    def _advance(self, ended: bool) -> list[Event]:
        events: list[Event] = []
        while utterance := self._open:
            boundary = None if self._verbatim else utterance.mender.boundary(ended)
            if boundary is None and not ended:
                return events + utterance.update()
            rest = [] if boundary is None else utterance.mender.split(boundary)
            self._open = None  # first, so that a fault in one utterance does not spoil the next
            events += utterance.close()
            self._last = utterance
            if self._explanations is not None:
                self._explanations.append(utterance.explanation())
            if rest:
                self._begin(utterance.speaker, rest)
        return events

    def _begin(self, speaker: str | None, words: Sequence[Heard] = ()) -> OpenUtterance:
        if self._prefixes.parser.theta != self.theta:
            self._prefixes = Prefixes(Parser(self.theta))
        self._prefixes.narrow(meant(words))  # these were parsed when the boundary before them was weighed
        self._open = OpenUtterance(self._prefixes, self._translator(), speaker, self._verbatim, words)
        return self._open

    def _translator(self) -> Translator | None:
        if not self._translate:
            return None
        # Imported here, so that parsing alone does not pay for transfer.
        from engine.transfer.knowledge import load_knowledge
        from engine.transfer.translator import Translator

        self._knowledge = load_knowledge(self.user)
        return Translator(self._knowledge, self.whole, self._last.translator if self._last else None)

    def _knows(self, word: str) -> bool:
        return self._knowledge is not None and self._knowledge.knows(word)
