"""Decides, word by word, what the speaker of one utterance meant to say."""

from collections.abc import Callable, Sequence
from itertools import takewhile

from engine.english.token import Token
from engine.events import Repair
from engine.mending import boundaries, edits
from engine.mending.heard import Heard, meant
from engine.mending.prefixes import Prefixes
from engine.mending.sounds import find_name
from engine.mending.spelling import respell
from engine.mending.stumbles import is_broken_off, is_filler, reads_on, stumbles
from engine.mending.tagger import Odds, load_tagger

_DOUBTED_STUMBLE, _DOUBTED_START = 0.35, -1.0
_LIKELY_START, _OVERRUN = 1.5, 4  # log odds; words
_SURE_AFTER, _CLEAR_AFTER = 5, 2  # words heard after a stumble before it is skipped for good


class Mender:
    """`words` holds the repairs that are adopted, and `view` also those that are only likely so far."""

    def __init__(self, prefixes: Prefixes, words: Sequence[Heard] = ()) -> None:
        self._prefixes = prefixes
        self.words = list(words)
        self.view = list(words)
        self.settled = 0  # the leading words that will probably be neither skipped nor moved to the next sentence
        self.spoken = 0  # the leading words for which Japanese may have been given, so that a change is costly
        self._odds: list[Odds] = []
        self._starts: list[float] = []
        self._earlier = [self.words[:count] for count in range(len(words))]

    @property
    def overrun(self) -> bool:
        """Whether the last words are very likely the start of the next sentence."""
        return any(odds > _LIKELY_START for odds in self._starts[-_OVERRUN:])

    def take(self, word: Heard) -> None:
        self._earlier.append(list(self.words))
        self.words.append(word)

    def add(
        self, word: Heard, typed: bool, knows: Callable[[str], bool], glossary: tuple[tuple[str, str], ...]
    ) -> list[Repair]:
        """Takes a word, and makes the repairs that need no later one."""
        self.take(word)
        words = self.words
        if is_filler(word, words[-2] if len(words) > 1 else None):
            return self._skip(len(words) - 1, len(words))
        if typed:
            mended = [respell(word, not meant(words[:-1]), knows, self._expectation)]
        else:
            mended = find_name(words, glossary) or [word]
        repairs = []
        if mended[0].spelt:
            words[-len(mended) :] = mended
            repairs.append(Repair("spelling", " ".join(word.text for word in mended), mended[0].spelt))
        if len(words) > 1 and is_broken_off(words[-2], word):
            repairs += self._skip(len(words) - 2, len(words) - 1)
        return repairs

    def retract(self, count: int) -> None:
        """Forgets the last words, and the repairs that rested on them."""
        if count > 0 and self.words:
            kept = max(len(self.words) - count, 0)
            self.words, self._earlier = self._earlier[kept], self._earlier[:kept]
            self.spoken = min(self.spoken, kept)

    def boundary(self, ended: bool) -> int | None:
        """Reads the utterance again, and gives the first word of the next sentence if one has begun."""
        self._odds = load_tagger().judge(self.words, ended)
        self._starts = boundaries.start_odds(self.words, self._odds)
        return boundaries.find_boundary(self.words, self._starts, self.spoken, ended, self._prefixes)

    def split(self, at: int) -> list[Heard]:
        """Gives up the words from `at` on."""
        rest, self.words = self.words[at:], self.words[:at]
        self._odds = self._odds[:at]
        return rest

    def mend(self, ended: bool) -> list[Repair]:
        """Follows `boundary`, whose reading it uses. Gives the repairs that it adopts."""
        repairs: list[Repair] = []
        likely: set[int] = set()
        found = [each for each in stumbles(self.words, self._odds) if not reads_on(self.words, each, self._prefixes)]
        for start, end, confidence, clear in found:
            if ended or len(self.words) - end >= (_CLEAR_AFTER if clear else _SURE_AFTER):
                repairs += self._skip(start, end)
            elif start >= self.spoken or confidence > 0.9:
                likely.update(range(start, end))
        if not ended:  # a trailing "no sorry" stays out of the draft
            likely.update(takewhile(lambda at: self._odds[at].editing > 0.5, reversed(range(len(self.words)))))
        self.view = [word._replace(skipped=True) if at in likely else word for at, word in enumerate(self.words)]
        count = len(self.words)
        recent = range(max(count - boundaries.HORIZON, 0), count)
        self.settled = count if ended else next(filter(self._in_doubt, recent), count)
        for at in range(max(count - 1 - edits.LOOKAHEAD, self.spoken), self.settled):
            if ended or at == count - 1 - edits.LOOKAHEAD:
                repairs += self._adopt(edits.repair_misfit(self.view, at, self.spoken, self._prefixes, ended))
            elif edits.misfits(self.view, at, self._prefixes):
                self.settled = max(at - 1, 0)
                break
        return repairs

    def recover(self, covers: Callable[[list[Token]], bool]) -> list[Repair]:
        return self._adopt(edits.recover(self.view, self.spoken, self._prefixes, covers))

    def _in_doubt(self, at: int) -> bool:
        stumbled = self._odds[at].stumble > _DOUBTED_STUMBLE and not self.words[at].skipped
        return stumbled or self._starts[at] > _DOUBTED_START

    def _expectation(self, token: str) -> float:
        """How likely the token is as the last word, whether that continues the sentence or starts another."""
        states = self._prefixes.states(meant(self.words[:-1]))
        likelihood = self._prefixes.parser.word_log_probability
        return max(likelihood(states[-1], token), likelihood(states[0], token) - 4)

    def _skip(self, start: int, end: int) -> list[Repair]:
        fresh = [word.text for word in self.words[start:end] if not word.skipped]
        self.words[start:end] = [word._replace(skipped=True) for word in self.words[start:end]]
        return [Repair("skip", " ".join(fresh), "")] if fresh else []

    def _adopt(self, edit: edits.Edit | None) -> list[Repair]:
        if edit is None:
            return []
        self.words, self.view = edit.apply(self.words), edit.apply(self.view)
        return [edit.repair]
