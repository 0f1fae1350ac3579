from engine.transfer.entries import read_entries
from engine.transfer.knowledge import Knowledge
from engine.transfer.library import Library, knowledge_entries, load_levels
from engine.transfer.pattern import Layer
from transfer_knowledge.build.trial import analyse, translate

GRAMMAR = [entry for entry in knowledge_entries() if entry.file.startswith("grammar/")]


def japanese(targets, layer=Layer.WRITTEN):
    entries = [
        *read_entries("[noun]\nmedicine = 薬", "nouns.txt", Layer.WRITTEN),
        *read_entries(f"[verb]\ntake X = {targets}", "verbs.txt", layer),
    ]
    return translate(analyse("I took the medicine."), Knowledge(Library(load_levels(), GRAMMAR + entries))).text()


def test_the_model_settles_a_tie():
    assert japanese("X を 撮る ; X を 飲む") == "薬を飲みました。"


def test_it_does_not_overrule_an_exact_example_or_the_user():
    assert japanese("X を 撮る (medicine) ; X を 飲む (pill)") == "薬を撮りました。"
    assert japanese("X を 撮る ; X を 飲む", Layer.USER) == "薬を撮りました。"


def test_it_drops_no_argument_and_adds_no_negation():
    assert japanese("X を 撮る ; する") == "薬を撮りました。"
    assert japanese("X を 撮る ; X を 飲む+neg") == "薬を撮りました。"
