from engine.events import Commit, Partial, Utterance, as_json
from engine.tree import Tree


def test_an_event_has_its_type_and_fields():
    assert as_json(Commit("はい。")) == {"type": "commit", "text": "はい。", "correction": False}


def test_a_tree_is_in_brackets():
    assert as_json(Partial(Tree("S", (Tree("VP", ("?",)),)))) == {"type": "partial", "tree": "(S (VP ?))"}


def test_what_is_unknown_is_null():
    fields = as_json(Utterance("uh", "", False, "", None))
    assert [name for name, value in fields.items() if value is None] == ["tree", "speaker", "start", "end"]
