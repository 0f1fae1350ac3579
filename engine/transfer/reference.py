"""What "it" and "they" stand for. Japanese leaves them out, but the noun still picks the verb: 靴を…履く, not 着る."""

from collections.abc import Iterator, Sequence

from engine.transfer.arc import Arc

THINGS = "things"  # the flag of a "they" or "them" that stands for no people
_SINGULAR, _PLURAL = ("it",), ("they", "them")
_PEOPLE = frozenset(("person", "organisation"))
_NO_REFERENTS = frozenset(("time", "unit", "personal"))


def mentions(arcs: Sequence[Arc]) -> Iterator[Arc]:
    """The nouns that head a phrase, and the pronouns, in the order heard."""
    for arc in arcs:
        if arc.level in ("np", "cn", "noun") and arc.category == "noun":
            if _NO_REFERENTS.isdisjoint(arc.features):
                yield arc
            yield from (inner for inner in mentions(arc.children) if inner.level == "pronoun")
        elif arc.level == "pronoun":
            yield from (arc,) if arc.head in (*_SINGULAR, *_PLURAL) else ()
        else:
            subject = [arc.subject] if arc.subject and arc.start < arc.subject.start < arc.end else []
            inverted = [other for other in subject if not any(child.subject is other for child in arc.children)]
            yield from mentions(sorted({*arc.children, *inverted}, key=lambda child: child.start))


def referents(arcs: Sequence[Arc], earlier: Sequence[Arc]) -> dict[Arc, Arc]:
    """For each pronoun that has one, the thing that it stands for. `earlier` were mentioned in the clause before."""
    found = {}
    nouns: list[Arc] = []
    for arc in mentions(arcs):
        if arc.level != "pronoun":
            nouns.append(arc)
        elif noun := _referent(arc, [noun for noun in nouns if noun.end < arc.start] or earlier):
            found[arc] = noun
    return found


def _referent(pronoun: Arc, nouns: Sequence[Arc]) -> Arc | None:
    """A clause is about its subject or object, which come first."""
    plural = pronoun.head in _PLURAL
    agreeing = [noun for noun in nouns if noun.level != "pronoun" and ("plural" in noun.features) == plural]
    things = [noun for noun in agreeing if _PEOPLE.isdisjoint(noun.features)]
    return None if plural and len(things) < len(agreeing) else next(iter(things), None)
