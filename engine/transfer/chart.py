"""The TDMT chart, grown word by word (Furuse and Iida 1996, section 4)."""

from collections.abc import Iterable, Sequence

from engine.english.token import Token
from engine.parsing.analysis import Analysis
from engine.transfer.arc import Arc, bits
from engine.transfer.brackets import Binding, bindings
from engine.transfer.column import Column, Evidence
from engine.transfer.knowledge import Knowledge
from engine.transfer.words import Word, read_word

_BANNED = 50.0
_SAID_AGAIN = 0.6  # a late modifier makes the listener hear its noun twice
_TOLERANCE = 0.5  # how far the parser may change its mind before a draft's columns are built again


class Chart:
    """The arcs over the tokens from `offset` on. Positions in it count from there."""

    def __init__(self, knowledge: Knowledge, offset: int = 0) -> None:
        self.knowledge = knowledge
        self.offset = offset
        self.columns: list[Column] = []
        self._settled: list[tuple[int, int]] = []

    def __len__(self) -> int:
        return len(self.columns)

    @property
    def words(self) -> list[Word]:
        return [column.evidence.word for column in self.columns]

    def arcs(self, start: int, end: int) -> Iterable[Arc]:
        return self.columns[end - 1].arcs.get(start, {}).values()

    def is_auxiliary(self, at: int) -> bool:
        return self.columns[at].evidence.word.token.text in self.knowledge.levels.words["$auxiliary"]

    def settle(self, start: int, end: int) -> None:
        """The phrase has been said, so from now on no arc may cross it."""
        self._settled.append((start, end))

    def update(self, tokens: Sequence[Token], analysis: Analysis, exact: bool) -> None:
        """Build only the columns that are new, or that the parser has changed its mind about."""
        levels = self.knowledge.levels
        words = [read_word(tokens[i], i, analysis.tags, levels) for i in range(self.offset, len(tokens))]
        bound = map(self._with_settled, bindings(analysis, self.offset, len(tokens)))
        evidence = list(map(Evidence, words, [*words[1:], None], bound))
        kept = 0
        for column, new in zip(self.columns, evidence, strict=False):
            if column.evidence != new and (exact or not _near(column.evidence, new)):
                break
            kept += 1
        del self.columns[kept:]
        for new in evidence[kept:]:
            self.columns.append(Column(self.knowledge, self.columns, new))

    def _with_settled(self, binding: Binding) -> Binding:
        stop = len(binding.crossing)
        for left, right in self._settled:
            crossing = (
                _BANNED if left < start < right < stop or start < left < stop < right else price
                for start, price in enumerate(binding.crossing)
            )
            regrown = (
                price + _SAID_AGAIN * (start <= left and right <= stop and stop - start > right - left)
                for start, price in enumerate(binding.noun_phrase)
            )
            said = binding.said | bits(left, right) * (right <= stop)
            binding = binding._replace(crossing=tuple(crossing), noun_phrase=tuple(regrown), said=said)
        return binding


def _near(old: Evidence, new: Evidence) -> bool:
    if old.word.token != new.word.token or (old.following and old.following.token) != (
        new.following and new.following.token
    ):
        return False
    before = (*(sense.cost for sense in old.word.senses), *old.binding.crossing)
    after = (*(sense.cost for sense in new.word.senses), *new.binding.crossing)
    return all(abs(a - b) <= _TOLERANCE for a, b in zip(before, after, strict=True))
