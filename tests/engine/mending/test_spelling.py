import pytest

from engine.events import Repair, Utterance
from engine.transfer.user import UserKnowledge


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("the bif boy has a dog", "the big boy has a dog"),
        ("Where is the staiton?", "Where is the station?"),
        ("Wehre is my pasport's cover?", "Where is my passport's cover?"),
        ("i have a heeadache", "i have a headache"),
        ("we need acomodation", "we need accommodation"),
        ("i dont know", "i don't know"),
        ("thankyou very much", "thank you very much"),
    ],
)
def test_mends_a_typed_word(hear, typed, meant):
    assert [utterance.cleaned for utterance in hear(typed, Utterance)] == [meant]


def test_the_expected_category_decides(hear):
    assert hear("can i trk it on", Repair) == [Repair("spelling", "trk", "try")]


@pytest.mark.parametrize("line", ["I met Mr. Stration today.", "Kenta is here.", "is there an onsen", "a qzxvw please"])
def test_leaves_names_and_what_is_like_no_word(hear, line):
    assert hear(line, Repair) == []


def test_leaves_a_glossary_term(hear):
    assert hear("we use the pasport", Repair, translate=True)
    user = UserKnowledge(glossary=(("Pasport", "パスポルト"),))
    assert hear("we use the pasport", Repair, translate=True, user=user) == []


def test_a_recogniser_does_not_misspell(hear):
    assert hear("where is the staiton", Repair, typed=False) == []
