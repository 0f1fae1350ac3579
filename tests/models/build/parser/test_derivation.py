import pytest

from engine.parsing.spine import Elementary, derive
from engine.tree import Span
from models.build.parser.derivation import awaited_children, operations
from models.build.parser.speech import as_spoken
from models.build.parser.treebank import read_tree, spoken

DIME = "(S (NP (PRP i)) (VP (VP (VB found) (NP (DT a) (NN dime))) (PP (IN in) (NP (DT the) (NN wood)))))"
NESTED = "(NP (NP (NP (NNP ann) (POS 's)) (NN dog) (POS 's)) (NN bowl))"


def rooted(text):
    return read_tree(f"(ROOT {text})")


@pytest.mark.parametrize("text", [DIME, NESTED, "(INTJ (UH hi))"])
def test_the_extracted_trees_rebuild_the_tree(text):
    assert str(derive(operations(rooted(text)))) == text


def test_left_recursion_becomes_adjunction():
    steps = operations(rooted(DIME))
    assert [step.word for step in steps if step.adjoins] == ["in"]
    assert steps[0].tree == Elementary(("S", "NP"), "PRP")
    assert steps[4].closed == (Span("NP", 2, 4), Span("VP", 1, 4))


def test_a_phrase_awaits_a_child_only_where_it_seldom_ends():
    awaited = awaited_children([rooted(DIME)] * 5)
    assert awaited["PP", "IN"] == "NP"
    assert ("NP", "NN") not in awaited


def test_a_treebank_tree_loses_what_is_not_spoken():
    written = "(S (NP-SBJ (-NONE- *)) (VP (VB Go) (PP-DIR (TO to) (NP (NP (NNP Rome)) (, ,)))) (. !))"
    tree, marks = spoken(rooted(written))
    assert tree == rooted("(S (VP (VB go) (PP (IN to) (NP (NNP rome)))))")
    assert marks == ["", "", ","]


def test_taught_trees_gain_openers_and_fragments():
    gold = [rooted("(S (INTJ (UH well)) (VP (VB go)))")]
    said = {" ".join(tree.leaves()) for tree in as_spoken([rooted(DIME)] * 300, gold)}
    assert {"i found a dime in the wood", "well i found a dime in the wood", "in the wood"} <= said
