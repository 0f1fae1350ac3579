"""The forms and voices of Japanese verbs, adjectives and the copula."""

import re
from functools import cache
from typing import NamedTuple

from engine.japanese.predicate import ADJECTIVES, COPULAS, Predicate, is_verb, predicate

__all__ = ["FORMS", "VOICES", "Predicate", "conjugate", "derive", "is_verb", "predicate"]

FORMS = ("polite", "plain", "attr", "bare", "te", "naide", "stem", "tara", "ba", "vol", "adv")
VOICES = ("passive", "causative", "potential", "prog", "become")

# The a, i, e and o rows, then the te form.
_GODAN = {
    "う": ("わ", "い", "え", "お", "って"),
    "く": ("か", "き", "け", "こ", "いて"),
    "ぐ": ("が", "ぎ", "げ", "ご", "いで"),
    "す": ("さ", "し", "せ", "そ", "して"),
    "つ": ("た", "ち", "て", "と", "って"),
    "ぬ": ("な", "に", "ね", "の", "んで"),
    "ぶ": ("ば", "び", "べ", "ぼ", "んで"),
    "む": ("ま", "み", "め", "も", "んで"),
    "る": ("ら", "り", "れ", "ろ", "って"),
}
_POLITE_NAI = {"れない": "れ", "らない": "り", "けない": "け", "わない": "い"}
_NO_POTENTIAL = re.compile(
    "(?:分かる|わかる|解る|できる|出来る|見える|聞こえる|間に合う|要る|足りる|がする|すぎる|かかる"
    "|つながる|通じる|見つかる|見当たる|治る|届く|似合う|効く|起こる|生まれる|始まる|壊れる|降る|役立つ|役に立つ|生じる|異なる"
    "|もらえる|いただける|話せる|行ける|使える|買える|読める|書ける|弾ける|会える|言える|眠れる|られる)$"
)
_NO_PROGRESSIVE = re.compile("(?:(?:^|[てでがにはも])いる|居る|できる|出来る|要る|いらっしゃる|ござる|すぎる)$")


class _Bases(NamedTuple):
    negative: str  # before ない
    stem: str
    te: str
    ba: str
    volitional: str
    passive: str
    causative: str
    potential: str


@cache
def conjugate(word: Predicate, form: str, negative: bool = False, past: bool = False) -> str:
    """One of `FORMS`. Only polite, plain, attr and bare show tense; naide is negative in itself."""
    if form not in FORMS:
        raise ValueError(f"no form {form!r}")
    if negative or form == "naide":
        return _negative(word, form, past)
    if word.kind in COPULAS:
        return _copula(word, form, past)
    return _adjective(word, form, past) if word.kind in ADJECTIVES else _verb(word, form, past)


@cache
def derive(word: Predicate, voice: str) -> Predicate:
    """The predicate in one of `VOICES`, or itself where Japanese has no such form."""
    if voice not in VOICES:
        raise ValueError(f"no voice {voice!r}")
    if not is_verb(word):
        if voice == "become":
            return Predicate(conjugate(word, "adv") + "なる", "godan")
        return Predicate(conjugate(word, "adv") + "する", "suru") if voice == "causative" else word
    if voice == "become" or word.kind == "aru":
        return word
    bases = _bases(word)
    if voice == "prog":
        return word if _NO_PROGRESSIVE.search(word.lemma) else Predicate(bases.te + "いる", "ichidan")
    if voice == "causative":
        return Predicate(bases.causative, "ichidan")
    if voice == "passive":
        return Predicate(_passive_state(word.lemma) or bases.passive, "ichidan")
    if word.lemma in ("知る", "知っている"):
        return Predicate("分かる", "godan")
    return word if _NO_POTENTIAL.search(word.lemma) else Predicate(bases.potential, "ichidan")


def _passive_state(lemma: str) -> str | None:
    """The passive goes inside ている: 愛されている."""
    for active, passive in (("している", "されている"), ("知っている", "知られている"), ("えている", "えられている")):
        if lemma.endswith(active):
            return lemma.removesuffix(active) + passive
    return lemma if lemma.endswith(("ている", "でいる")) else None


def _bases(verb: Predicate) -> _Bases:
    lemma, kind = verb
    root = lemma[:-2]
    if kind == "suru":
        bases = _Bases(*(root + end for end in ("し", "し", "して", "すれば", "しよう", "される", "させる", "できる")))
        return bases._replace(potential=bases.potential.replace("をできる", "ができる"))
    if kind == "aisuru":
        return _Bases(*(root + end for end in ("さ", "し", "して", "すれば", "そう", "される", "させる", "せる")))
    if kind == "kuru" and lemma.endswith("くる"):
        ends = ("こ", "き", "きて", "くれば", "こよう", "こられる", "こさせる", "こられる")
        return _Bases(*(root + end for end in ends))
    if kind in ("ichidan", "kuru", "zuru"):
        root = root + "じ" if kind == "zuru" else lemma[:-1]
        return _Bases(*(root + end for end in ("", "", "て", "れば", "よう", "られる", "させる", "られる")))
    a, i, e, o, te = _GODAN[lemma[-1]]
    te = {"iku": "って", "tou": "うて"}.get(kind, te)
    return _Bases(*(lemma[:-1] + end for end in (a, i, te, e + "ば", o + "う", a + "れる", a + "せる", e + "る")))


def _polite_stem(verb: Predicate) -> str:
    return verb.lemma[:-1] + "い" if verb.kind == "honorific" else _bases(verb).stem


def _verb(verb: Predicate, form: str, past: bool) -> str:
    if form == "polite":
        return _polite_stem(verb) + ("ました" if past else "ます")
    bases = _bases(verb)
    ta = bases.te[:-1] + ("た" if bases.te.endswith("て") else "だ")
    forms = {"te": bases.te, "adv": bases.te, "stem": bases.stem, "tara": ta + "ら", "ba": bases.ba}
    return bases.volitional if form == "vol" else forms.get(form, ta if past else verb.lemma)


def _adjective_root(adjective: Predicate) -> str:
    return adjective.lemma[:-2] + "よ" if adjective.kind == "ii" else adjective.lemma[:-1]


def _adjective(adjective: Predicate, form: str, past: bool) -> str:
    lemma, root = adjective.lemma, _adjective_root(adjective)
    if form == "polite" and adjective.kind == "nai":
        stem = lemma[:-3] + _POLITE_NAI[lemma[-3:]] if lemma[-3:] in _POLITE_NAI else lemma[:-2] + "あり"
        return stem + ("ませんでした" if past else "ません")
    plain = root + "かった" if past else lemma
    ends = {"te": "くて", "stem": "", "tara": "かったら", "ba": "ければ", "adv": "く"}
    return root + ends[form] if form in ends else plain + {"polite": "です", "vol": "だろう"}.get(form, "")


def _noun(copula: Predicate) -> str:
    return copula.lemma[: -3 if copula.kind == "dearu" else -1]


def _copula(copula: Predicate, form: str, past: bool) -> str:
    ends = {"te": "で", "stem": "", "tara": "だったら", "ba": "なら", "vol": "だろう", "adv": "に"}
    if form == "polite":
        end = "でした" if past else "です"
    elif form in ends:
        end = ends[form]
    elif past:
        end = "だった"
    elif copula.kind == "dearu":
        end = "である"
    else:
        end = {"plain": "だ", "bare": "", "attr": {"na": "な", "no": "の", "onaji": ""}[copula.kind]}[form]
    return _noun(copula) + end


def _negative(word: Predicate, form: str, past: bool) -> str:
    if word.lemma.endswith("知っている"):
        word = Predicate(word.lemma.removesuffix("っている") + "る", "godan")
    if word.kind == "nai" and re.search("(?:^|が|問題|関係|必要)ない$", word.lemma):
        return conjugate(Predicate(word.lemma[:-2] + "ある", "aru"), "te" if form == "naide" else form, past=past)
    if is_verb(word):
        if form == "polite":
            return _polite_stem(word) + ("ませんでした" if past else "ません")
        denied = Predicate((word.lemma[:-2] if word.kind == "aru" else _bases(word).negative) + "ない", "i")
        if form in ("naide", "vol") and word.kind != "aru":
            return denied.lemma + ("で" if form == "naide" else "でおこう")
    elif word.kind in COPULAS:
        denied = Predicate(_noun(word) + ("でない" if form == "ba" else "ではない"), "nai")
    else:
        denied = Predicate(_adjective_root(word) + "くない", "i")
    return _adjective(denied, {"stem": "adv", "naide": "te"}.get(form, form), past)
