"""Which English words the dictionary lists, and their entries."""

import re
from collections.abc import Iterator

from engine.english.inflection import readings
from engine.japanese.predicate import predicate
from models.build.wordnet import FILES, WordNet
from transfer_knowledge.build.dictionary.candidates import Candidate, Sources
from transfer_knowledge.build.dictionary.frequency import english_zipf, japanese_zipf


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


PARTICLES = _words("""
    up down out off away back over around along apart aside together through on in
""")
PREPOSITIONS = _words("""
    after for at to with into from of upon about against across by
""")
# The grammar deals with these, and their rare senses ("a" the vitamin, "will" the verb) would only mislead.
FUNCTION_WORDS = (
    _words("""
    a an the this that these those i me my mine you your yours he him his she her hers it its we us our they them
    their who whom whose what which when where why how be am is are was were been being have has had do does did
    done will would shall should can could may might must not no yes and or but if so as than then there here some
    any all each every both either neither one two three four five six seven eight nine ten hundred thousand million
    more most less least much many very too such other another own same something anything nothing someone let get
    please oh ok okay uh um er ah hi well just like while under above below behind between before without within
    since until though dont cant wont didnt doesnt isnt thats im ive youre hes shes lets whats
""")
    | PARTICLES
    | PREPOSITIONS
)
LIGHT_VERBS = _words("""
    be go come get have do make take put give keep see look run live work stay sit stand
""")
OBJECT_FRAMES = frozenset((5, 8, 9, 10, 11, 14, 15, 16, 17, 18, 19, 20, 21, 24, 25, 30, 31))
SUBJECT_ONLY_FRAMES = frozenset((1, 2, 3, 4, 22))
NUMBER = re.compile(
    "zero|eleven(th)?|twel(ve|fth)|(twen|thir|four?|for|fif|six|seven|eigh|nine?|ten)(t?ieth|th|ty|teen(th)?)"
)
HAS_SUBJECT = re.compile("[一-龥]が[一-龥]")
LESSER_SHARE = 0.25
LEAST_SCORE = 1.2
SECOND_FRAME_MARGIN = 3.0


class Words:
    def __init__(self, net: WordNet, sources: Sources) -> None:
        self._net, self._sources = net, sources

    def entries(self, category: str) -> Iterator[str]:
        ejdict = self._sources.ejdict
        glosses = {english for english, kind in self._sources.jmdict.translations if kind == category}
        for english in sorted(glosses | set(ejdict.terms) | set(self._net.senses[category])):
            if re.fullmatch("[a-z]{2,}( [a-z]+){0,2}", english) and self._is_wanted(english, category):
                found = self._candidates(english, category) or self._candidates(ejdict.variants.get(english), category)
                if found and self._is_trusted(english, category, found[0]):
                    if category == "verb":
                        yield from self._frames(english, found)
                    else:
                        target = found[0].japanese
                        yield f"{english} = {self._classed(target) if category == 'adjective' else target}"

    def _candidates(self, english: str | None, category: str) -> list[Candidate]:
        if not english:
            return []
        senses = self._net.senses[category].get(english)
        capitalised = senses[0].capitalises(english) if senses else False
        found = [c for c in self._sources.candidates(english, category, capitalised) if c.score >= LEAST_SCORE]
        return found or (self._from_adjective(english) if category == "adverb" else [])

    def _from_adjective(self, adverb: str) -> list[Candidate]:
        for ending, restored in (("ly", ""), ("ily", "y"), ("ly", "le"), ("ally", "")):
            adjective = adverb.removesuffix(ending) + restored
            if adverb.endswith(ending) and adjective in self._net.senses["adjective"]:
                for candidate in self._candidates(adjective, "adjective")[:2]:
                    if form := {"な": "に", "い": "く"}.get(candidate.japanese[-1]):
                        candidate.japanese = re.sub("いい$", "よい", candidate.japanese)[:-1].replace(" ", "") + form
                        return [candidate]
        return []

    def _is_wanted(self, english: str, category: str) -> bool:
        first, *rest = english.split()
        senses = self._net.senses[category].get(english)
        if senses and senses[0].is_instance and all(sense.capitalises(english) for sense in senses):
            return False
        if rest:
            if category == "verb":
                is_literal = first in LIGHT_VERBS and rest[0] in PREPOSITIONS | {"in", "on"}
                return bool(senses) and first != "be" and not is_literal and english_zipf(english) > 2.5
            if category == "adverb":
                return bool(senses) and english_zipf(english) > 2.5 and rest[-1] not in ("a", "as", "so")
            return english_zipf(english) > 2.3 and not {first, rest[-1]} & FUNCTION_WORDS
        if english in FUNCTION_WORDS or NUMBER.fullmatch(english) or self._is_inflected(english, category):
            return False
        if not senses:
            is_new = not any(english in self._net.senses[other] for other in FILES)
            return is_new and len(english) > 3 and english_zipf(english) > 1.5
        if len(english) < 4 and (len(english) < 3 or english_zipf(english) < 3.2 or senses[0].capitalises(english)):
            return False
        return self._share(english, category) > 0.02

    def _share(self, english: str, category: str) -> float:
        """How much of the word's use is in this category. A participle's use includes its verb's."""
        uses = {reading[:2] for reading in readings(english) if reading.lemma in self._net.senses[reading.category]}
        counts = {
            (lemma, kind): (self._net.count(kind, lemma) + self._occurrences(lemma, kind))
            / (1 + 4 * (lemma != english))
            + 0.3 * len(self._net.senses[kind][lemma])
            for lemma, kind in uses
        }
        return counts[english, category] / sum(counts.values())

    def _occurrences(self, english: str, category: str) -> int:
        seen = self._sources.choices.get((english, category))
        return seen.total() if seen else 0

    def _is_inflected(self, english: str, category: str) -> bool:
        """Whether an entry for this word would hide its plain reading as a form of a commoner one."""
        for lemma, kind, form in readings(english):
            if lemma != english and lemma in self._net.senses[kind]:
                if english not in self._net.senses[category]:
                    return True
                if form in ("ing", "past", "done") and kind != category:
                    if not self._sources.ejdict.terms.get(english) and english_zipf(lemma) > 4.5:
                        return True
                elif english_zipf(lemma) > english_zipf(english) - 0.5 and (kind == category != "verb"):
                    return True
        return False

    def _is_trusted(self, english: str, category: str, best: Candidate) -> bool:
        in_wordnet, in_ejdict = english in self._net.senses[category], best.ejdict is not None
        is_first_gloss = best.jmdict is not None and best.jmdict > -0.8
        if " " not in english:
            # A word's lesser category ("to police", "a steady") is listed only on good evidence.
            if in_wordnet and self._share(english, category) < LESSER_SHARE and english_zipf(english) > 3:
                return best.corpus > 1 or (in_ejdict and is_first_gloss and best.is_common)
            if in_wordnet and category == "verb" and not in_ejdict and best.score < 4.5:
                return is_first_gloss
            if in_wordnet:
                return english_zipf(english) > 0 or (in_ejdict and best.jmdict is not None)
            is_loan = bool(re.fullmatch("[ァ-ー]+(する)?", best.japanese)) and japanese_zipf(best.japanese) > 2.5
            is_variant = english in self._sources.ejdict.variants or (in_ejdict and best.jmdict is not None)
            return is_variant or (category == "noun" and is_first_gloss and (best.is_common or is_loan))
        if category == "noun":
            parts = (self._sources.jmdict.translations.get((word, "noun"), ()) for word in english.split()[:-1])
            if any(offer.japanese == best.japanese for offers in parts for offer in offers):
                return False
            starts_plainly = self._net.count("adjective", english.split()[0]) < 40
            if in_wordnet:
                return best.score > (3.5 if starts_plainly else 5.5)
            return (
                self._is_compound(english.split())
                and starts_plainly
                and is_first_gloss
                and (best.is_common or in_ejdict or best.score > 6.05)
            )
        return in_wordnet and best.score > (3.5 if category == "adjective" else 7.2)

    def _is_compound(self, words: list[str]) -> bool:
        """JMdict glosses many nouns with phrases ("leaving early", "years later") that are no nouns in English."""
        nouns = self._net.senses["noun"]
        if any(word in FUNCTION_WORDS or word.endswith("ing") for word in words):
            return False
        has_head = any(r.category == "noun" and r.lemma in nouns for r in readings(words[-1]))
        # After an adjective the dictionary's word is bookish (哲人 for "wise man"), and the grammar does better.
        return has_head and all(word in nouns and self._share(word, "noun") > 0.5 for word in words[:-1])

    def _frames(self, english: str, found: list[Candidate]) -> Iterator[str]:
        verb, *rest = english.split()
        senses = self._net.senses["verb"].get(english, [])[:3]
        frames = {frame for sense in senses for frame in sense.frames}
        takes_object = bool(frames & OBJECT_FRAMES) or not frames or english.split()[-1] in PREPOSITIONS
        stands_alone = bool(frames & SUBJECT_ONLY_FRAMES) and english.split()[-1] not in PREPOSITIONS
        if rest and rest[-1] not in PARTICLES | PREPOSITIONS:
            takes_object, stands_alone = False, True
        good = [candidate for candidate in found if candidate.score > found[0].score - SECOND_FRAME_MARGIN]
        transitive = next((c for c in good if c.transitive is not False), None if stands_alone else found[0])
        if not stands_alone and found[0].japanese in self._sources.particles:
            transitive = found[0]
        intransitive = next((c for c in good if not c.transitive), None)
        if transitive and (takes_object or not (intransitive or rest)) and not HAS_SUBJECT.search(transitive.japanese):
            is_separable = len(rest) == 1 and rest[0] in PARTICLES - {"on", "in", "along", "through"}
            source = f"{english} X / {verb} X {rest[0]}" if is_separable else f"{english} X"
            yield f"{source} = X {self._particle(transitive)} {self._classed(transitive.japanese)}"
        if intransitive and (stands_alone or not takes_object):
            yield f"{english} = {self._classed(intransitive.japanese)}"

    def _particle(self, verb: Candidate) -> str:
        if "を" in verb.japanese:
            return "に"
        transitive = self._sources.jmdict.transitive.get(verb.japanese)
        # 戻す mostly follows に, but that marks where to, not its object.
        usual = None if transitive else self._sources.particles.get(verb.japanese)
        return usual or verb.particle or ("に" if transitive is False else "を")

    def _classed(self, target: str) -> str:
        """The target with /5 or /1, if its ending would mislead."""
        verb, plus, flag = target.partition("+")
        true, read = self._sources.jmdict.verb_classes.get(verb), predicate(verb)
        misread = read and (true, read.kind) in (("5", "ichidan"), ("1", "godan"), ("5", "suru"), ("5", "kuru"))
        return f"{verb}/{true}{plus}{flag}" if misread else target
