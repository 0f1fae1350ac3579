"""The front door: words in, events out."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from engine.errors import TsuyakuError
from engine.events import Confirmed, Event, Partial, Repair, Utterance, Word
from engine.parsing.cfg.deviance import deviances
from engine.parsing.cfg.incremental import IncrementalParse
from engine.parsing.cfg.limits import MAX_WORDS, too_deep
from engine.parsing.cfg.notation import read_grammar
from engine.parsing.cfg.terms import leaves, phrases, shown
from engine.parsing.cfg.two_stage import TwoStageParse
from engine.tree import Span, Tree

METHODS = ("robust", "two-stage", "guaranteed")


@dataclass(frozen=True, slots=True)
class GrammarUtterance(Utterance):
    """An utterance with its number of repairs and every least-cost parse, in brackets, up to the limit."""

    cost: int = 0
    trees: tuple[str, ...] = ()


class GrammarParser:
    """Parses one line after another. After an error, as after `finish`, it is ready for the next line."""

    def __init__(self, grammar_text: str, name: str, method: str) -> None:
        if method not in METHODS:
            raise TsuyakuError(f"There is no method {method!r}.", f"Choose one of {', '.join(METHODS)}.")
        self._grammar = read_grammar(grammar_text, name)
        self._method = method
        self._begin_line()

    def check_length(self, words: list[str]) -> None:
        """Refuses a line that is too long. Whoever has the whole line can ask before feeding any of it."""
        if len(words) > MAX_WORDS:
            raise TsuyakuError(f"This line has more than the limit of {MAX_WORDS} words.", "Put one sentence a line.")

    def feed(self, word: str) -> list[Event]:
        with self._line_dropped_on_error():
            self._words.append(word)
            self.check_length(self._words)
            terms = self._parse.feed(word)
            return [Word(word), *self._confirm(terms), *(Partial(shown(term)) for term in terms)]

    def finish(self) -> list[Event]:
        """Ends the line. A line without words gives no events."""
        if not self._words:
            return []
        with self._line_dropped_on_error():
            trees = self._parse.finish()
            notes = deviances(trees[0], self._words)
            heard = [leaf for leaf in leaves(trees[0]) if leaf.repair != "insert"]
            kept = [self._words[leaf.position] if leaf.repair == "replace" else leaf for leaf in heard]
            utterance = GrammarUtterance(
                english=" ".join(self._words),
                cleaned=" ".join(kept),
                uncertain=bool(notes),
                japanese="",
                tree=shown(trees[0]),
                cost=len(notes),
                trees=tuple(str(shown(tree)) for tree in trees),
            )
            events = [*(Repair(note.kind, note.was, note.now) for note in notes), *self._confirm(trees), utterance]
        self._begin_line()
        return events

    def _confirm(self, terms: list[Tree]) -> list[Event]:
        """The new phrases on which all of the gate's terms agree."""
        if self._method != "guaranteed" or not terms:
            return []
        spans = [span for span, _ in phrases(terms[0]) if span.start < span.end and span not in self._confirmed]
        for term in terms[1:]:
            if spans:
                others = {span for span, _ in phrases(term)}
                spans = [span for span in spans if span in others]
        self._confirmed.update(spans)
        return [Confirmed(*span, validity=1.0) for span in reversed(spans)]

    def _begin_line(self) -> None:
        self._words: list[str] = []
        self._confirmed: set[Span] = set()
        self._parse = (
            TwoStageParse(self._grammar)
            if self._method == "two-stage"
            else IncrementalParse(self._grammar, guaranteed=self._method == "guaranteed")
        )

    @contextmanager
    def _line_dropped_on_error(self) -> Iterator[None]:
        try:
            yield
        except TsuyakuError:
            self._begin_line()
            raise
        except RecursionError:
            self._begin_line()
            raise too_deep() from None
