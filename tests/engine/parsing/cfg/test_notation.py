import pytest

from engine.errors import TsuyakuError
from engine.parsing.cfg.limits import MAX_RULES
from engine.parsing.cfg.notation import read_grammar


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("np 'it'", "one arrow"),
        ("np -> 'it' -> 'so'", "one arrow"),
        ("-> 'it'", "one category"),
        ("np vp -> 'it'", "one category"),
        ("'np' -> 'it'", "one category"),
        ("np ->", "is empty"),
        ("np -> 'it' | | 'so'", "is empty"),
        ("np -> ''", "no word"),
        ("np -> 'it", "not closed"),
        ("np -> (det) 'it'", "bracket"),
        ("np -> noun", "noun has no rule"),
        ("np -> np 'it'", "np never comes down to words"),
    ],
)
def test_a_fault_is_reported_with_its_line(line, cause):
    with pytest.raises(TsuyakuError, match=f"^mine.cfg, line 4: .*{cause}") as caught:
        read_grammar(f"# a comment\ns -> np 'ran'\n\n{line}\n", "mine.cfg")
    assert caught.value.remedy


def test_a_grammar_without_rules_is_refused():
    with pytest.raises(TsuyakuError, match="has no rules"):
        read_grammar("# nothing\n", "mine.cfg")


def test_too_many_phrase_rules_are_refused_but_a_large_lexicon_is_not():
    words = [f"'w{number}'" for number in range(MAX_RULES + 1)]
    assert read_grammar("s -> " + " | ".join(words), "big.cfg").tags("w7") == {"s"}
    with pytest.raises(TsuyakuError, match="the limit is 5,000"):
        read_grammar("s -> " + " | ".join(f"{word} {word}" for word in words), "big.cfg")


def test_the_notation_as_people_write_it():
    text = "\ufeffs→w $ # why\r\nw->'don't'|\"it's\" | '#' | '|'\r\n  | 'new york'\n$ -> '->'\nw -> '#'"
    grammar = read_grammar(text, "mine.cfg")
    assert grammar.start == "s"
    assert grammar.words["w"] == {"don't", "it's", "#", "|"}
    assert grammar.expansions["w"] == [("'new'", "'york'")]
    assert grammar.tags("->") == {"$"}
