"""Give out a recogniser's words once they have stopped changing, and take back those that change all the same."""

from interpreter.sources.items import Revision, Word
from interpreter.sources.speech.recogniser import Guess

# A word is stable once it has stood for SETTLED seconds, or for BRIEFLY with FOLLOWERS words after it.
SETTLED = 0.6
BRIEFLY = 0.2
FOLLOWERS = 2
_USUAL_WORD = 0.3


class Stabiliser:
    def __init__(self, lag: float) -> None:
        self._lag = lag
        self._standing: list[tuple[str, float]] = []  # the latest guess, and since when each word has been in it
        self._given: list[Word] = []
        self._floor = 0.0
        self._estimated = False

    @property
    def may_revise(self) -> bool:
        return bool(self._given)

    def update(self, guess: Guess, now: float) -> list[Word | Revision]:
        texts = [word.text for word in guess.words]
        kept = _shared([text for text, _ in self._standing], texts)
        self._standing[kept:] = [(text, now) for text in texts[kept:]]
        stable = len(texts) if guess.final else self._count_stable(now)
        agreed = _shared([word.text for word in self._given], texts)
        items: list[Word | Revision] = []
        # A recogniser often wavers and comes back, so a word is taken back only for a stable rival.
        if agreed < len(self._given) and (guess.final or stable > agreed):
            items.append(Revision(len(self._given) - agreed))
            del self._given[agreed:]
        for at in range(len(self._given), stable):
            self._given.append(self._timed(guess.words[at], self._standing[at][1]))
            items.append(self._given[-1])
        if guess.final:
            self._floor = (self._given[-1].end or 0) if self._given else self._floor
            self._standing, self._given, self._estimated = [], [], False
        return items

    def _count_stable(self, now: float) -> int:
        for at, (_, since) in enumerate(self._standing):
            followed = len(self._standing) - at > FOLLOWERS
            if now - since < (BRIEFLY if followed else SETTLED) - 1e-6:
                return at
        return len(self._standing)

    def _timed(self, word: Word, first_seen: float) -> Word:
        """Times that never run backwards. Estimated ones leave no gaps, which would be taken for pauses."""
        floor = (self._given[-1].end or 0) if self._given else self._floor
        end = first_seen - self._lag if word.end is None else word.end
        start = end - _USUAL_WORD if word.start is None else word.start
        if self._given and (word.start is None or self._estimated):
            start = floor
        self._estimated = word.start is None
        return Word(word.text, round(max(start, floor), 3), round(max(end, floor), 3))


def _shared(first: list[str], second: list[str]) -> int:
    pairs = enumerate(zip(first, second, strict=False))
    return next((at for at, (one, other) in pairs if one != other), min(len(first), len(second)))
