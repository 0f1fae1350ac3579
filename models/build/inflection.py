"""Builds models/inflection.tsv: the true readings of each word that the suffix rules get wrong."""

import argparse
import gzip
import re
from collections import defaultdict
from collections.abc import Iterator
from importlib.resources import files
from pathlib import Path

from wordfreq import top_n_list, zipf_frequency

from engine.english.inflection import HEADER, Reading, guessed
from models.build import wordnet
from models.build.wordnet import WordNet

GRADES = ("comparative", "superlative")
COLUMNS = {"noun": ("plural",), "verb": ("past", "done", "ing", "s"), "adjective": GRADES, "adverb": GRADES}
CATEGORIES = {short: category for category, short in wordnet.FILES.items()}
# In lemminflect's layout: what it lacks or has wrong.
CORRECTIONS = """
    be,verb,was/were,been,being,is lie,verb,lay/lied,lain/lied,lying,lies fly,verb,flew,flown,flying,flies
    fit,verb,fit/fitted,fit/fitted,fitting,fits bear,verb,bore,born/borne,bearing,bears
    sing,verb,sang,sung,singing,sings person,noun,people/persons many,adj,more,most
    little,adj,less/littler,least/littlest little,adv,less,least badly,adv,worse,worst
    old,adj,older/elder,oldest/eldest ill,adj,, foot,noun,feet tooth,noun,teeth man,noun,men
    early,adv,earlier,earliest late,adv,later,latest soon,adv,sooner,soonest die,noun,dies penny,noun,pence/pennies
"""
NEVER_INFLECTED = """
    as his hers ours yours theirs its this thus us yes plus news series species always perhaps besides during
    nothing something anything everything morning evening ceiling pudding herring darling sibling earring wicked
    naked sacred rugged indeed need feed seed weed speed hundred after never other either neither whether rather
    under over ever per her mrs ms mars paris physics politics economics ethics mathematics gas bus lens media offer
"""
AUXILIARIES = {"am": "be", "are": "be", "is": "be", "was": "be", "has": "have", "does": "do", "being": "be"}

Forms = Iterator[tuple[str, Reading]]


def listed_forms() -> Forms:
    text = gzip.decompress((files("lemminflect") / "resources" / "infl_lu.csv.gz").read_bytes()).decode()
    rows = (line.split(",") for line in [*text.splitlines(), *CORRECTIONS.split()])
    for (lemma, short), columns in {(row[0], row[1]): row[2:] for row in rows}.items():
        if short in CATEGORIES and lemma.isalpha() and lemma.islower():
            category = CATEGORIES[short]
            for form, column in zip(COLUMNS[category], columns, strict=False):
                words = (column or (columns[0] if form == "done" else "")).split("/")
                # lemminflect marks a mass noun by listing it as a second plural of itself.
                if category == "noun" and len(words) > 1 and not lemma.endswith("fish"):
                    words = [word for word in words if word != lemma]
                yield from ((word, Reading(lemma, category, form)) for word in words if word)


def regular_forms(lemma: str, category: str) -> Forms:
    softened = re.sub("(?<=[^aeiou])y$", "i", lemma)
    with_s = softened + "es" if softened != lemma or re.search("([sxz]|[cs]h)$", lemma) else lemma + "s"
    if category == "noun":
        yield with_s, Reading(lemma, category, "plural")
        if lemma.endswith("man") and zipf_frequency(lemma[:-2] + "en", "en") > zipf_frequency(with_s, "en"):
            yield lemma[:-2] + "en", Reading(lemma, category, "plural")
    elif category == "verb":
        doubled = lemma + lemma[-1] if re.fullmatch("[^aeiou]*[aeiou][^aeiouwxy]", lemma) else ""
        yield with_s, Reading(lemma, category, "s")
        yield (doubled or re.sub("(?<![eoy])e$", "", lemma)) + "ing", Reading(lemma, category, "ing")
        for form in ("past", "done"):
            yield (doubled or softened.removesuffix("e")) + "ed", Reading(lemma, category, form)


def wordnet_forms(net: WordNet, listed: set[tuple[str, str]]) -> Forms:
    for category in ("noun", "verb"):
        for lemma in net.senses[category]:
            if lemma.isalpha() and len(lemma) > 2 and (category == "noun" or (lemma, category) not in listed):
                yield from regular_forms(lemma, category)
    for category in COLUMNS:
        for word, lemma in net.exceptions(category):
            if word.isalpha() and word != lemma and (category == "noun" or (lemma, category) not in listed):
                if category == "verb":
                    forms = [form for form in ("ing", "s") if word.endswith(form)] or ["past", "done"]
                else:
                    forms = [COLUMNS[category][-1 if word.endswith("st") else 0]]
                yield from ((word, Reading(lemma, category, form)) for form in forms)


def is_accident(word: str, reading: Reading, net: WordNet) -> bool:
    """Whether a noun in its own right only looks like a form of a rarer word: opera, opus; number, numb."""
    if word in AUXILIARIES:
        return reading[:2] != (AUXILIARIES[word], "verb")
    if word not in net.senses["noun"] or word in ("people", "more", "most", "best", "feet", "teeth", "men"):
        return False
    looks_so = reading.form in GRADES or (reading.form == "plural" and not word.endswith("s"))
    return looks_so and zipf_frequency(word, "en") > zipf_frequency(reading.lemma, "en")


def build(net: WordNet) -> dict[str, set[Reading]]:
    forms = [*listed_forms(), *((word, Reading("be", "verb", "base")) for word in ("am", "are"))]
    forms += wordnet_forms(net, {reading[:2] for _, reading in forms})
    inflecting = {reading[:2] for _, reading in forms}
    true: dict[str, set[Reading]] = defaultdict(set)
    for word, reading in forms:
        if not is_accident(word, reading, net):
            true[word].add(reading)
            if reading.form == "past" and word.endswith("ed"):
                true[word].add(reading._replace(form="done"))
    lemmas = {lemma for senses in net.senses.values() for lemma in senses if lemma.isalpha()}
    real = lemmas | {lemma for lemma, _ in inflecting} | set(top_n_list("en", 5000))
    table: dict[str, set[Reading]] = {}
    for word in lemmas | set(true):
        guesses, own = set(guessed(word)), {reading.lemma for reading in true[word]}
        # A noun may come to be used as a verb ("texts"), so a sure lemma keeps its other regular readings.
        wanted = true[word] | {
            guess for guess in guesses if guess.lemma in own and guess[:2] not in inflecting and word not in AUXILIARIES
        }
        if wanted != {guess for guess in guesses if guess.lemma in real} and zipf_frequency(word, "en") > 0:
            table[word] = wanted
    return table | {word: set() for word in NEVER_INFLECTED.split()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    wordnet.add_option(parser)
    table = build(WordNet(parser.parse_args().wordnet))
    lines = ["\t".join([word, *map(" ".join, sorted(table[word]))]) for word in sorted(table)]
    (Path(__file__).parents[1] / "inflection.tsv").write_text("\n".join([HEADER, *lines, ""]), encoding="utf-8")
    print(f"inflection: {len(lines)} words")


if __name__ == "__main__":
    main()
