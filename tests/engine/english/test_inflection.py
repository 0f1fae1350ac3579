import pytest

from engine.english.inflection import Reading, readings


def forms(word, lemma, category):
    return {reading.form for reading in readings(word) if reading[:2] == (lemma, category)}


@pytest.mark.parametrize(
    ("word", "lemma", "category", "expected"),
    [
        ("put", "put", "verb", "base past done"),
        ("went", "go", "verb", "past"),
        ("taken", "take", "verb", "done"),
        ("left", "leave", "verb", "past done"),
        ("bit", "bite", "verb", "past"),
        ("cancelled", "cancel", "verb", "past done"),
        ("dying", "die", "verb", "ing"),
        ("tries", "try", "verb", "s"),
        ("am", "be", "verb", "base"),
        ("are", "be", "verb", "base"),
        ("is", "be", "verb", "s"),
        ("were", "be", "verb", "past"),
        ("been", "be", "verb", "done"),
        ("has", "have", "verb", "s"),
        ("did", "do", "verb", "past"),
        ("children", "child", "noun", "plural"),
        ("knives", "knife", "noun", "plural"),
        ("sheep", "sheep", "noun", "singular plural"),
        ("glasses", "glasses", "noun", "singular plural"),
        ("better", "good", "adjective", "comparative"),
        ("busiest", "busy", "adjective", "superlative"),
        ("faster", "fast", "adverb", "comparative"),
    ],
)
def test_known_words(word, lemma, category, expected):
    assert forms(word, lemma, category) == set(expected.split())


@pytest.mark.parametrize(
    "pair", ["bed be", "news new", "hoping hop", "number numb", "his hi", "does doe", "evening even", "offer off"]
)
def test_a_word_is_no_form_of_its_look_alike(pair):
    word, lemma = pair.split()
    assert lemma not in {reading.lemma for reading in readings(word)}


def test_unlisted_words_inflect_by_rule():
    assert Reading("blorp", "noun", "plural") in readings("blorps")
    assert Reading("blorpify", "verb", "past") in readings("blorpified")
    assert Reading("zib", "verb", "ing") in readings("zibbing")
    assert Reading("text", "verb", "s") in readings("texts")


@pytest.mark.parametrize("word", ["", "s", "ing", "'s", "東京", "a.m."])
def test_odd_words_stand_only_for_themselves(word):
    assert {reading.lemma for reading in readings(word)} == {word}
