"""Builds models/thesaurus.npz from WordNet, word frequencies and the corrections in senses.txt."""

import argparse
import math
from collections import defaultdict
from itertools import accumulate
from pathlib import Path

import numpy as np
from wordfreq import word_frequency

from engine.english.inflection import readings
from engine.errors import TsuyakuError
from engine.transfer.thesaurus import VERSION, key
from models.build import wordnet
from models.build.wordnet import Synset, WordNet

CATEGORIES = ("noun", "verb", "adjective")
CLASSES = (
    *("person", "animal", "place", "time", "organisation", "vehicle", "food", "drink"),
    *("body", "clothing", "event", "language", "money", "unit", "illness", "thing"),
)
# A class's breadth, by the common logarithm of the share of its category's running words that it covers.
BREADTH = {-4.0: 90, -3.0: 120, -2.3: 200, -1.8: 300, -1.4: 420, -1.0: 520, 0.0: 950}
# Sharing a class says less among abstract nouns (acts, attributes, thoughts, messages, relations, states) and verbs.
ABSTRACT_FILES = {3, 4, 7, 9, 10, 11, 14, 16, 22, 24, 25, 26}
ABSTRACT_BREADTH = 100
# Common as their words are, the members of these classes and of the added verb classes behave alike.
NARROW_CLASSES = ("time unit", "vehicle", "sport")
NARROW = 150
RAREST = 260

Senses = dict[tuple[str, str], dict[Synset, int]]


def corrections(net: WordNet, path: Path) -> Senses:
    """The senses that the file gives its words. Its links are added to `net`."""
    chosen: Senses = defaultdict(dict)

    def senses(word: str) -> list[Synset]:
        lemma, _, number = word.partition("#")
        known = net.senses[category].get(lemma, [])
        if number and not 0 < int(number) <= len(known):
            raise TsuyakuError(f"{path}: WordNet has no sense {word}.", "Correct its number.")
        return [known[int(number) - 1]] if number else known

    category = "noun"
    for line in path.read_text(encoding="utf-8").splitlines():
        if line.startswith("["):
            category = line.strip("[]")
        elif line and not line.startswith("#"):
            name, _, members = (part.strip() for part in line.partition(":"))
            lemma = name.lstrip("*").partition("#")[0]
            if name.startswith("*") or "#" in name or (category, lemma) not in chosen:
                general = Synset(category, [lemma]) if name.startswith("*") else senses(name)[0]
                if "#" not in name or not members:
                    chosen[category, lemma][general] = 0
            else:
                general = next(iter(chosen[category, lemma]))
            for word in filter(None, map(str.strip, members.split(","))):
                if word.startswith("-"):
                    senses(word[1:])[0].parents.remove(general)
                    continue
                is_link = word.startswith("+")
                word = word.lstrip("+")
                kinds = [*(chosen.get((category, word), {}) if is_link else ()), *senses(word)]
                if not is_link and "#" not in word:
                    kinds = [kind for kind in kinds if general in kind.ancestors()]
                kind = kinds[0] if kinds else Synset(category, [word])
                if general not in kind.ancestors():
                    kind.parents.append(general)
                if not is_link:
                    chosen[category, word.partition("#")[0]][kind] = 0
    return chosen


def weighed_senses(net: WordNet, category: str, lemma: str) -> dict[Synset, int]:
    """The lemma's likelier senses, each with a cost that grows with its rarity."""
    synsets, counts = net.senses[category][lemma], net.counts.get((category, lemma), {})
    weights = {
        synset: (counts.get(rank, 0) + 1) / (rank + 1) ** 0.7
        for rank, synset in enumerate(synsets)
        if rank == 0 or not synset.capitalises(lemma)
    }
    top = max(weights.values())
    ranked = sorted(weights, key=lambda synset: -weights[synset])[:4]
    costs = {synset: round(70 + 60 * math.log2(top / weights[synset])) for synset in ranked} | {ranked[0]: 0}
    return {synset: cost for synset, cost in costs.items() if cost <= RAREST}


def all_senses(net: WordNet) -> Senses:
    chosen = corrections(net, Path(__file__).with_name("senses.txt"))
    senses = {(c, lemma): weighed_senses(net, c, lemma) for c in CATEGORIES for lemma in net.senses[c]}
    for lemma in net.senses["noun"]:
        # WordNet lists "shoes" only as in "in your shoes"; the plain plural is likelier.
        for singular, category, form in readings(lemma):
            is_plural = form == "plural" and (category, singular) in senses
            if is_plural and net.count(category, singular) > 3 * net.count(category, lemma):
                usual = chosen.get((category, singular)) or senses[category, singular]
                senses[category, lemma] = usual | {s: 130 for s in senses[category, lemma] if s not in usual}
    return senses | chosen


def breadths(net: WordNet, senses: Senses) -> dict[Synset, int]:
    mass: dict[Synset, float] = defaultdict(float)
    totals: dict[str, float] = defaultdict(float)
    for (category, lemma), costs in senses.items():
        share = (net.count(category, lemma) + 0.1) / sum(net.count(other, lemma) + 0.1 for other in wordnet.FILES)
        # The cap keeps function words that double as nouns ("it", "in") from swelling their classes.
        frequency = min(word_frequency(lemma, "en") * share, 2e-4) if lemma.isalpha() and len(lemma) > 2 else 0
        weights = {synset: 2 ** (-cost / 60) for synset, cost in costs.items()}
        totals[category] += frequency
        for synset, weight in weights.items():
            for ancestor in synset.ancestors():
                mass[ancestor] += 1e-9 + frequency * weight / sum(weights.values())
    return {synset: breadth(synset, mass[synset] / totals[synset.category]) for synset in mass}


def breadth(synset: Synset, share: float) -> int:
    if synset.words[0] in NARROW_CLASSES or (synset.category == "verb" and not synset.gloss):
        return NARROW
    is_abstract = synset.category == "verb" or synset.lexicographer_file in ABSTRACT_FILES
    return round(np.interp(math.log10(share), [*BREADTH], [*BREADTH.values()])) + ABSTRACT_BREADTH * is_abstract


def class_bits(costs: dict[Synset, int], roots: dict[str, Synset]) -> int:
    above = {ancestor for synset, cost in costs.items() if cost == 0 for ancestor in synset.ancestors()}
    names = {name for name, root in roots.items() if root in above}
    if names & {"person", "animal", "place"}:
        names.discard("thing")
    # Monday is a kind of day, but nothing is counted in Mondays.
    if "time" in names and all(parent.words[0] != "time unit" for synset in costs for parent in synset.parents):
        names.discard("unit")
    return sum(1 << CLASSES.index(name) for name in names)


def build(net: WordNet) -> dict[str, np.ndarray]:
    senses = all_senses(net)
    widths = breadths(net, senses)
    nodes = sorted(widths, key=lambda synset: (synset.category, synset.words, synset.gloss, widths[synset]))
    number = {synset: at for at, synset in enumerate(nodes)}
    roots = {name: next(iter(senses["noun", name])) for name in CLASSES}
    rows = sorted((key(lemma, category), costs) for (category, lemma), costs in senses.items())
    return {
        "version": np.array(VERSION),
        "class_names": np.array(CLASSES),
        "keys": np.array([hashed for hashed, _ in rows], np.uint64),
        "class_bits": np.array([class_bits(costs, roots) for _, costs in rows], np.uint16),
        "sense_starts": np.array([0, *accumulate(len(costs) for _, costs in rows)], np.uint32),
        "senses": np.array([number[synset] for _, costs in rows for synset in costs], np.uint32),
        "rarities": np.array([cost for _, costs in rows for cost in costs.values()], np.uint16),
        "breadths": np.array([widths[synset] for synset in nodes], np.uint16),
        "parent_starts": np.array([0, *accumulate(len(synset.parents) for synset in nodes)], np.uint32),
        "parents": np.array([number[parent] for synset in nodes for parent in synset.parents], np.uint32),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    wordnet.add_option(parser)
    arrays = build(WordNet(parser.parse_args().wordnet))
    np.savez(Path(__file__).parents[1] / "thesaurus.npz", allow_pickle=False, **arrays)
    print(f"thesaurus: {len(arrays['keys'])} words, {len(arrays['breadths'])} classes")


if __name__ == "__main__":
    main()
