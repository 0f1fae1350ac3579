"""The built dictionary as it is shipped."""

import re
from collections import defaultdict

import pytest

from engine.transfer.library import Library, knowledge_entries, load_levels, load_library
from engine.transfer.pattern import Layer


@pytest.fixture(scope="module")
def dictionary():
    found = defaultdict(dict)
    for entry in knowledge_entries():
        if entry.layer == Layer.DICTIONARY:
            found[entry.heading.removesuffix("]")][entry.source] = entry.targets
    return found


def test_it_has_thirty_thousand_words_besides_names(dictionary):
    sources = (source for heading, entries in dictionary.items() if heading != "name" for source in entries)
    assert len({source.removesuffix(" X") for source in sources if " " not in source.removesuffix(" X")}) >= 30_000


@pytest.mark.parametrize(
    ("heading", "source", "target"),
    [
        ("noun", "shipyard", "造船所"),
        ("noun", "zebra", "シマウマ"),
        ("noun", "minister", "大臣"),
        ("noun", "traffic light", "信号"),
        ("verb", "betray X", "X を 裏切る"),
        ("verb", "bite X", "X に 噛み付く"),
        ("adjective", "transparent", "透明な"),
        ("adverb", "frankly", "率直に"),
        ("name", "tanaka {+person}", "田中"),
        ("name", "sato {+person}", "佐藤"),
        ("name", "osaka {+place}", "大阪"),
        ("name", "nancy {+person}", "ナンシー"),
    ],
)
def test_the_expected_sense_in_its_usual_spelling(dictionary, heading, source, target):
    assert dictionary[heading][source] == target


@pytest.mark.parametrize("word", ["john", "twenty", "will", "hours", "dont", "teh", "years later"])
def test_misleading_nouns_are_left_out(dictionary, word):
    assert word not in dictionary["noun"]


def test_no_target_is_an_explanation(dictionary):
    targets = [target for entries in dictionary.values() for target in entries.values()]
    assert [target for target in targets if re.search("[《〈『(…、]|の一種|の略$", target)] == []


def test_looking_up_finds_what_indexing_would():
    indexed, looked_up = Library(load_levels(), knowledge_entries()), load_library()
    words = {entry.source.partition(" ")[0] for entry in knowledge_entries(layers=["dictionary"])}
    assert [word for word in words if list(indexed.entries(word)) != list(looked_up.entries(word))] == []
