"""What one aligned pair suggests: frames with their examples, compounds and idioms."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from transfer_knowledge.build.corpus import English, Pair
from transfer_knowledge.build.renderings import japanese_span, phrase, rendering

LETTERS = {
    **dict.fromkeys(("NN", "NNS"), "N"),
    **dict.fromkeys(("VB", "VBP", "VBZ", "VBD", "VBG", "VBN"), "V"),
    **{"JJ": "J", "RB": "R", "RP": "U", "IN": "P", "TO": "P", "DT": "D", "PRP$": "M", "NNP": "A", "PRP": "O"},
}
# Shapes of English, over the letters of its tags. Each is tried at every word.
FRAME = re.compile("(?P<verb>VU?P?)[DM]?J*N*(?P<object>N)(?![NA])")
PERSONAL_FRAME = re.compile("(?P<verb>VU?P?)(?P<object>O)")
ADJECTIVE_FRAME = re.compile("(?<=[BR])(?P<verb>JP)(?:[DM]?J*N*(?P<object>N)(?![NA]))")
ATTRIBUTE = re.compile("JN(?!N)")
PHRASES = (
    ("noun", re.compile("(?<!N)[JN]N(?!N)")),
    ("noun", re.compile("[JN][JN]N(?!N)")),
    ("verb", re.compile("V[UP]?[DM]?J?N(?![NA])")),
    ("verb", re.compile("V[URJ](?![DMJNAO])")),
    ("adverb", re.compile("(?<!B)P[DM]?J?N(?![NA])")),
    ("adverb", re.compile("(?<!B)(?:P[RJ]|RR)(?![DJNAV])")),
    ("pred", re.compile("(?<=B)P[DM]?J?N(?![NA])")),
)
# Numbers, quantities and pointing are left to the grammar.
GRAMMATICAL = re.compile(
    "not?|never|th(is|at|ese|ose)|some|any|all|every|if|many|much|few|several|own|same|next|last|other|very|so|too|as"
)
CONTINUING = ("of", "to", "that", "as", "with")  # "for the sake" is not a whole phrase
CASES = ("を", "に", "で", "と", "から", "が")
VOICES = ("れる", "られる", "せる", "させる")


class Sighting(NamedTuple):
    heading: str
    source: str
    example: str  # empty for a phrase that is translated whole
    target: str  # empty where the pair has the English but no clear Japanese for it


def _letter(word: English, before: English | None) -> str:
    if word.lemma == "be":
        return "B"
    is_passive = word.tag == "VBN" and (before is None or before.lemma != "have")
    if GRAMMATICAL.fullmatch(word.text) or is_passive or not word.text.isalpha():
        return "-"
    return LETTERS.get(word.tag, "-")


def sightings(pair: Pair) -> Iterator[Sighting]:
    english = pair.english
    denied = any(word.text in ("not", "no", "never") for word in english)
    if denied != any(word.lemma in ("ない", "無い", "ず") for word in pair.japanese):
        return
    letters = "".join(map(_letter, english, [None, *english]))
    for at in range(len(letters)):
        for heading, shape in (("verb", FRAME), ("verb", PERSONAL_FRAME), ("adjective", ADJECTIVE_FRAME)):
            if found := shape.match(letters, at):
                yield from _frame(pair, heading, range(*found.span("verb")), found.start("object"))
                if shape is FRAME:
                    noun = found.start("object")
                    target = _target(pair, japanese_span(pair, range(noun, noun + 1)), "noun")
                    yield Sighting("noun", english[noun].lemma, f"S={english[at].lemma}", target)
        if ATTRIBUTE.match(letters, at):
            target = _target(pair, japanese_span(pair, range(at, at + 1)), "adjective")
            yield Sighting("adjective", english[at].lemma, f"S={english[at + 1].lemma}", target)
        for heading, shape in PHRASES:
            found = shape.match(letters, at)
            if found and (heading == "noun" or not any(w.text in CONTINUING for w in english[found.end() :][:1])):
                positions = range(*found.span())
                words = [
                    word._replace(text="$my") if word.tag == "PRP$" else word for word in english[at : found.end()]
                ]
                yield Sighting(
                    heading, phrase(words, heading), "", _target(pair, japanese_span(pair, positions), heading)
                )


def _frame(pair: Pair, heading: str, verb: range, noun: int) -> Iterator[Sighting]:
    english, japanese = pair.english, pair.japanese
    source = " ".join([english[verb.start].lemma, *(word.text for word in english[verb.start + 1 : verb.stop]), "X"])
    head = range(verb.start, verb.stop - (english[verb[-1]].tag in ("IN", "TO")))
    predicate = japanese_span(pair, head)
    is_pronoun = english[noun].tag == "PRP"
    if is_pronoun and english[noun].text not in ("him", "her", "me", "us"):
        return
    ends = (
        [j + 1 for i, j in pair.backward if i == noun]
        if is_pronoun
        else [japanese_span(pair, range(noun, noun + 1)).stop]
    )
    end = ends[0] if ends else 0
    target = ""
    if end and predicate and end < predicate.start <= end + 3 and japanese[end].text in CASES:
        said = _target(pair, predicate, "verb" if japanese[predicate[-1]].kind == "verb" else heading)
        target = said and f"X {japanese[end].text} {said}"
    if target or not is_pronoun:
        yield Sighting(heading, source, "person" if is_pronoun else english[noun].lemma, target)


def _target(pair: Pair, span: range, heading: str) -> str:
    """The span as a target under this heading, if it is of a kind that can stand there."""
    words = pair.japanese
    if not span or any(words[at].kind in ("pronoun", "number", "mark") or words[at].text == "は" for at in span):
        return ""
    first, last = words[span.start], words[span[-1]]
    after = words[span.stop] if span.stop < len(words) else last._replace(text="", base="", kind="mark")
    if (
        first.kind == "suffix"
        or first.text in ("その", "この", "あの")
        or after.base in VOICES
        or (last.kind == after.kind and last.kind in ("noun", "verb"))
    ):
        return ""
    is_state = after.text in ("て", "で") and [word.lemma for word in words[span.stop + 1 : span.stop + 2]] == ["居る"]
    if heading == "noun":
        return rendering(words, span, heading) if last.kind in ("noun", "name") else ""
    if heading == "adverb":
        is_adverbial = last.kind == "adverb" or after.text in ("に", "で", "て") or last.text.endswith("く")
        return rendering(words, span, heading) if is_adverbial and not is_state else ""
    if heading == "verb":
        text = rendering(words, span, heading)
        return text if last.kind == "verb" or text.endswith("する") else ""
    if last.kind == "verb":
        return rendering(words, span, "verb") + "+state" if is_state else ""
    is_predicate = last.kind in ("adjective", "na") or after.base in ("だ", "です", "の")
    return rendering(words, span, "adjective") if is_predicate and last.kind != "determiner" else ""
