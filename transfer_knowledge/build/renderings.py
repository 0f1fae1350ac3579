"""How the aligned corpus renders an English word or phrase in Japanese."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import pairwise

from models.build.wordnet import WordNet
from transfer_knowledge.build.corpus import English, Pair
from transfer_knowledge.build.morphology import Word

CONTENT = frozenset(("noun", "name", "verb", "adjective", "na", "adverb", "determiner", "prefix", "suffix", "other"))
Choices = dict[tuple[str, str], Counter[str]]


def japanese_span(pair: Pair, positions: range) -> range:
    """The Japanese words that stand for the English ones: empty unless both directions of alignment agree on one."""
    sources = {j: i for i, j in pair.forward}
    sure = [j for i, j in pair.backward if i in positions and sources.get(j, -1) in positions]
    sure = [j for j in sure if pair.japanese[j].kind in CONTENT]
    if not sure:
        return range(0)
    start, end = min(sure), max(sure) + 1
    while sources.get(start - 1, -1) in positions:
        start -= 1
    while sources.get(end, -1) in positions:
        end += 1
    if any(
        sources.get(j, positions[0]) not in positions and pair.japanese[j].kind in CONTENT for j in range(start, end)
    ):
        return range(0)
    while pair.japanese[start].kind not in CONTENT:
        start += 1
    while pair.japanese[end - 1].kind not in CONTENT or _is_aspect(pair.japanese, end - 1, start):
        end -= 1
    return range(start, end)


def _is_aspect(words: list[Word], at: int, start: int) -> bool:
    return (
        at > start and words[at].lemma in ("居る", "仕舞う", "呉れる", "下さる") and words[at - 1].text in ("て", "で")
    )


def rendering(words: list[Word], span: range, category: str) -> str:
    """The span in the form that an entry of this category gives it."""
    last = words[span[-1]]
    after = words[span.stop].text if span.stop < len(words) else ""
    text = "".join(word.text for word in words[span.start : span.stop - 1])
    if category == "adverb":
        return text + last.text + (after if after in ("に", "と", "て", "で", "も") else "")
    if category == "adjective" and last.kind in ("na", "noun", "name"):
        return text + last.text + ("な" if last.kind == "na" or after == "な" else "の")
    if category == "verb" and last.kind == "noun" and after in ("し", "する", "さ", "でき", "できる"):
        return text + last.text + "する"
    return text + last.base


def phrase(words: list[English], category: str) -> str:
    """The words as an entry's source has them: a verb inflects its first word, a noun its last."""
    head = {"verb": 0, "adjective": 0 if len(words) == 1 else None, "noun": len(words) - 1}.get(category)
    return " ".join(word.lemma if at == head else word.text for at, word in enumerate(words))


def word_choices(pairs: Iterable[Pair], net: WordNet) -> Choices:
    """The renderings of each word, and of WordNet's phrases. The empty string counts the times that it had none."""
    choices: Choices = defaultdict(Counter)
    for pair in pairs:
        for at, word in enumerate(pair.english):
            found = [(word.lemma, word.category, at + 1)] if word.category else []
            for end in range(at + 2, min(at + 3, len(pair.english)) + 1):
                for category, senses in net.senses.items():
                    if (english := phrase(pair.english[at:end], category)) in senses:
                        found.append((english, category, end))
            for english, category, end in found:
                span = japanese_span(pair, range(at, end))
                choices[english, category][rendering(pair.japanese, span, category) if span else ""] += 1
    return dict(choices)


def object_particles(pairs: Iterable[Pair]) -> dict[str, str]:
    """The Japanese verbs that seldom follow を, each with the particle that it follows instead."""
    seen: dict[str, Counter[str]] = defaultdict(Counter)
    for pair in pairs:
        for before, word in pairwise(pair.japanese):
            if word.kind == "verb" and before.kind == "particle" and before.text in ("を", "に", "と", "から"):
                seen[word.base][before.text] += 1
    return {
        verb: counts.most_common(1)[0][0]
        for verb, counts in seen.items()
        if counts.total() >= 3 and counts["を"] < counts.total() / 4
    }
