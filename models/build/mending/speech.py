"""Makes speech out of written sentences: runs them together, and adds stumbles and things that look like stumbles."""

import random
import re
import tomllib
from pathlib import Path
from string import ascii_lowercase
from typing import NamedTuple

import numpy as np

from engine.english.token import Token
from engine.mending.features import ABANDONED, EDITING, KEPT, NUMBER, RESERVED, WORDS, row
from engine.mending.stumbles import EDITING_WORDS
from engine.mending.vocabulary import Vocabulary
from models.build.mending.corpus import Corpus, Labelled, Sentence, sentence

FUNCTION_WORDS = 90  # the commonest words, near enough
SUBJECTS = {"i", "we", "you", "he", "she", "it", "they", "the", "my", "our", "this", "there", "that", "your"}
LONGEST = 44


class Sample(NamedTuple):
    tokens: list[Token]
    labels: list[int]
    starts: list[bool]  # whether a new sentence starts at the token
    ended: bool


class Speaker:
    def __init__(self, corpus: Corpus, vocabulary: Vocabulary, vectors: np.ndarray, seed: int) -> None:
        self._corpus, self._vocabulary, self._vectors = corpus, vocabulary, vectors
        self._random = random.Random(seed)
        self._phrases = tomllib.loads(Path(__file__).with_name("phrases.toml").read_text("utf-8"))
        self._neighbours: dict[int, list[int]] = {}
        everyday = corpus.conversation + corpus.narrative
        self._look_alikes = [s for s in everyday if _looks_like_a_stumble(s)]
        self._long = [s for s in everyday if len(s) >= 13]
        self._clausal = [s for s in everyday if any(token.text in _OPEN_A_CLAUSE for token in s[3:-1])]
        self._by_first_word: dict[str, list[Sentence]] = {}
        for tokens in corpus.conversation:
            self._by_first_word.setdefault(tokens[0].text, []).append(tokens)
        self._statements = [s for s in corpus.conversation if s[0].text in SUBJECTS]
        self._orders = [s for s in corpus.narrative if s[0].text not in SUBJECTS and s[0].text in _VERBS]

    def sample(self) -> Sample:
        """What the tagger may have before it: a sentence or a few, ended or cut off anywhere."""
        chance = self._random
        tokens: list[Token] = []
        labels: list[int] = []
        starts: list[bool] = []
        last = 0
        for _ in range(chance.choice((1, 1, 2, 2, 2, 2, 3))):
            said = self._utterance()
            if tokens and (len(tokens) + len(said) > LONGEST or said[0][0].text in ("and", "but", "so", "or")):
                break
            last = len(tokens)
            starts += [bool(tokens)] + [False] * (len(said) - 1)
            tokens += [token for token, _ in said]
            labels += [label for _, label in said]
        if chance.random() < (0.93 if last else 0.65):
            tokens = [Token(token.text, "", 0) for token in tokens]
        ended = chance.random() < 0.4
        cut = len(tokens)
        if not ended:
            cut = chance.randint(last + 1, min(cut, last + 5) if last and chance.random() < 0.6 else cut)
        return Sample(tokens[:cut], labels[:cut], starts[:cut], ended)

    def _utterance(self) -> Labelled:
        chance = self._random
        if chance.random() < 0.075:
            said = chance.choice(self._corpus.corrections)
            return said if chance.random() < 0.75 else [pair for pair in said if pair[1] == KEPT] or said
        said = _label(self._fluent(), KEPT)
        kind = chance.random()
        if kind < 0.14:
            said = self._correct(said)
        elif kind < 0.19:
            said = self._restart(said)
        while chance.random() < 0.16:
            said = self._stumble(said)
        return said

    def _fluent(self) -> Sentence:
        chance, corpus = self._random, self._corpus
        pools = (corpus.conversation, corpus.narrative, self._orders, self._long, self._clausal, self._look_alikes)
        tokens = chance.choice(
            chance.choices((*pools, corpus.flights, corpus.treebank), (48, 12, 5, 6, 11, 7, 4, 8))[0]
        )
        kind = chance.random()
        if kind < 0.03:
            tokens = sentence(re.sub("[DNTL]", lambda slot: self._fill(slot[0]), self._pick("frames")))
        elif kind < 0.13 and len(tokens) < 14:
            tokens = self._compound(tokens)
        elif kind < 0.15:
            tokens = self._phrase("embeddings") + chance.choice(self._statements)
        elif kind < 0.19:
            at = self._pivot(tokens)
            tokens = [*tokens[:at], self._similar(tokens[at]), *self._phrase("contrasting"), *tokens[at:]]
        if chance.random() < 0.12:
            tokens = [t for token in tokens for t in [token] * (1 + self._is_doubled(token))]
        if chance.random() < 0.07:
            tokens = _comma(self._phrase("openings")) + tokens
        if chance.random() < 0.02:
            tokens = _comma(tokens) + self._phrase("closings")
        return tokens

    def _is_doubled(self, token: Token) -> bool:
        return token.text in self._phrases["doubled"][: 2 if self._random.random() < 0.9 else None]

    def _compound(self, tokens: Sentence) -> Sentence:
        chance = self._random
        other, kind = chance.choice(self._statements), chance.random()
        if kind < 0.6:
            tokens = _comma(other) + self._phrase("joining") + tokens
        elif kind < 0.85:
            tokens = self._phrase("subordinating") + _comma(other) + tokens
        else:
            tokens = tokens + self._phrase("subordinating") + other
        return self._compound(tokens) if len(tokens) < 18 and chance.random() < 0.2 else tokens

    def _fill(self, slot: str) -> str:
        chance = self._random
        if slot in "DL":
            choices = self._phrases["digits"] if slot == "D" else ascii_lowercase
            items = [chance.choice(choices)]
            for _ in range(chance.choice((2, 2, 2, 3, 3, 6, 9))):
                items.append(items[-1] if chance.random() < 0.3 else chance.choice(choices))
            return " ".join(items)
        return self._pick("numbers") + (f" {self._pick('minutes')}" if slot == "T" and chance.random() < 0.6 else "")

    def _correct(self, said: Labelled) -> Labelled:
        """The speaker says a wrong word, perhaps goes on a little, then backs up to it or to just before it."""
        chance, tokens = self._random, [token for token, _ in said]
        at = self._pivot(tokens)
        back = _word_start(tokens, max(at - chance.choice((0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 3, 5)), 0))
        wrong = [*tokens[back:at], self._similar(tokens[at])]
        wrong += tokens[at + 1 : at + 1 + chance.choice((0, 0, 0, 0, 0, 1, 1, 1, 2, 3))]
        editing = self._phrase("editing")
        if back < at and chance.random() < (0.3 if len(wrong) > 2 else 0.08):
            editing = chance.choice(([], [], self._phrase("fillers")))
        elif chance.random() < 0.2:
            editing = self._phrase("fillers") + editing
        editing = _comma(editing) if chance.random() < 0.6 else editing
        return said[:back] + _label(_comma(wrong), ABANDONED) + _label(editing, EDITING) + said[back:]

    def _restart(self, said: Labelled) -> Labelled:
        """The speaker gives up the first words of one sentence for another, which often begins alike."""
        chance = self._random
        alike = self._by_first_word.get(said[0][0].text) if chance.random() < 0.7 else None
        begun = chance.choice(alike or self._corpus.conversation)[:-2][: chance.choice((2, 2, 2, 3, 3, 4))]
        if not begun or begun[-1].text in _TAKE_A_CLAUSE:
            return said
        editing = self._phrase("restarting")
        if alike and self._vocabulary.ranks.get(begun[-1].text, WORDS) < 2 * FUNCTION_WORDS:
            editing = chance.choice(([], [], [], self._phrase("fillers"), editing))
        return _label(_comma(begun), ABANDONED) + _label(_comma(editing), EDITING) + said

    def _stumble(self, said: Labelled) -> Labelled:
        chance, tokens = self._random, [token for token, _ in said]
        at = _word_start(tokens, 0 if chance.random() < 0.15 else chance.randrange(len(said)))
        kind = chance.random()
        if kind < 0.42:
            return said[:at] + _label(self._phrase("asides" if at and kind < 0.04 else "fillers"), EDITING) + said[at:]
        end = at + chance.choice((1, 1, 1, 1, 2, 2, 2, 3, 4))
        while end < len(tokens) and _word_start(tokens, end) != end:
            end += 1
        repeated = tokens[at:end]
        if any(label != KEPT for _, label in said[at:end]) or (len(repeated) == 1 and self._is_doubled(repeated[0])):
            return said
        filler = self._phrase("fillers") if chance.random() < 0.3 else []
        if not filler and self._in_digits(tokens, at):
            return said
        repeated = _comma(repeated) if chance.random() < 0.4 else repeated
        return said[:at] + _label(repeated, ABANDONED) + _label(filler, EDITING) + said[at:]

    def _in_digits(self, tokens: Sentence, at: int) -> bool:
        digits = [token.text in self._phrases["digits"] for token in tokens]
        return digits[at] and sum(digits[max(at - 1, 0) : at + 2]) > 1

    def _pivot(self, tokens: Sentence) -> int:
        """The word to get wrong: most often a number, a name or another word with content."""
        weights = []
        for at, token in enumerate(tokens):
            weight = 0.12 if self._vocabulary.ranks.get(token.text, WORDS) < FUNCTION_WORDS else 1.0
            if token.text in self._phrases["numbers"] or (at and token.written.istitle() and token.text != "i"):
                weight = 4.0
            weights.append(weight if _word_start(tokens, at) == at else 1e-6)
        return self._random.choices(range(len(tokens)), weights)[0]

    def _similar(self, token: Token) -> Token:
        place = row(token.text, self._vocabulary)
        if place == NUMBER:
            return Token(str(self._random.randrange(100)), "", 0)
        if place < RESERVED:
            return Token(self._random.choice(self._vocabulary.words), "", 0)
        if place not in self._neighbours:
            nearest = np.argpartition(-(self._vectors[RESERVED:8000] @ self._vectors[place]), range(30))[:30]
            others = [rank for rank in nearest if self._vocabulary.words[rank][:4] != token.text[:4]]
            self._neighbours[place] = others or list(nearest)
        others = self._neighbours[place]
        return Token(self._vocabulary.words[others[int(len(others) * self._random.random() ** 2.5)]], "", 0)

    def _pick(self, kind: str) -> str:
        return self._random.choice(self._phrases[kind])

    def _phrase(self, kind: str) -> Sentence:
        return sentence(self._pick(kind))


_TAKE_A_CLAUSE = {"think", "know", "said", "thought", "hope", "guess", "mean", "that", "if", "when", "what", "wish"}
_OPEN_A_CLAUSE = {"i", "you", "we", "they", "he", "she", "who", "which", "until", "where", "what", "when", "how"}
_VERBS = {"go", "turn", "take", "put", "keep", "let", "do", "get", "give", "come", "look", "bring", "walk", "wait"}


def _looks_like_a_stumble(tokens: Sentence) -> bool:
    texts = [token.text for token in tokens]
    cues = EDITING_WORDS - {"like", "know", "make", "well", "say", "bad", "better", "thought"}
    return not cues.isdisjoint(texts) or any(text in texts[at + 1 : at + 4] for at, text in enumerate(texts))


def _word_start(tokens: Sentence, at: int) -> int:
    return at - 1 if at and (tokens[at].text[0] == "'" or tokens[at].text == "n't") else at


def _label(tokens: Sentence, label: int) -> Labelled:
    return [(token, label) for token in tokens]


def _comma(tokens: Sentence) -> Sentence:
    return tokens[:-1] + [token._replace(after=",") for token in tokens[-1:]]
