"""The whole engine, with the real parser and knowledge."""

import random

import pytest

from engine.events import Commit, Draft
from engine.interpreter import Interpreter
from engine.transfer.user import UserKnowledge
from tests.engine.transfer.listening import commits, hear, japanese

LONG = [
    "my sister bought a camera at the airport with her credit card last week",
    "if the train is late we will take a taxi from the station to the hotel",
    "the manager called me yesterday but i was in a meeting with a customer",
    "our teacher showed the students a map of the city before the trip",
    "she cannot come to the party because her son has a high fever",
]


def test_the_papers_example_comes_from_general_patterns():
    english = "The bus goes to Chinatown at ten a.m."
    assert japanese(english, whole=True) == "バスは午前10時にチャイナタウンに行きます。"
    assert "X:subject <noun-verb> Y:finite" in Interpreter(whole=True).explain(english)


@pytest.mark.parametrize("english", LONG)
def test_japanese_comes_before_the_last_word_and_is_never_corrected(english):
    found = commits(english)
    assert found[0][0] < len(english.split())
    assert not any(commit.correction for _, commit in found)
    assert "".join(commit.text for _, commit in found) == japanese(english)


@pytest.mark.parametrize("english", LONG)
def test_whole_waits_for_the_end(english):
    assert [read for read, _ in commits(english, whole=True)] == [len(english.split()) + 1]


@pytest.mark.parametrize("seed", range(5))
def test_no_event_depends_on_a_word_not_yet_read(seed):
    rng = random.Random(seed)
    words, other = (rng.choice(LONG).split() for _ in range(2))
    cut = rng.randrange(3, len(words))
    lines = (" ".join(words), " ".join(words[:cut] + other))
    first, second = ([(read, event) for read, event in hear(line, Interpreter()) if read <= cut] for line in lines)
    assert first == second


@pytest.mark.parametrize("seed", range(20))
def test_live_output_gives_each_content_word_once(seed):
    rng = random.Random(seed)
    picked = [
        rng.choice(choices)
        for choices in (
            [("the doctor", "医者"), ("the student", "学生"), ("the driver", "運転手")],
            [("bought", "買"), ("sold", "売"), ("found", "見つ")],
            [("a camera", "カメラ"), ("an umbrella", "傘"), ("a map", "地図")],
            [("at the airport", "空港"), ("in the park", "公園"), ("near the station", "駅")],
            [("last week", "先週"), ("yesterday", "昨日"), ("this morning", "今朝")],
        )
    ]
    output = japanese(" ".join(english for english, _ in picked))
    assert [output.count(word) for _, word in picked] == [1] * len(picked), output


@pytest.mark.parametrize("seed", range(40))
def test_a_negation_is_never_lost_and_never_added(seed):
    rng = random.Random(seed)
    subject = rng.choice(["he", "she", "my friend", "the manager"])
    action = rng.choice(["buy the ticket", "open the window", "go to the station", "read the report", "drink coffee"])
    plain, denied = rng.choice(
        [("will", "won't"), ("can", "cannot"), ("wants to", "doesn't want to"), ("will", "will never")]
    )
    assert not japanese(f"{subject} {plain} {action}").endswith(("ません。", "ないです。"))
    assert japanese(f"{subject} {denied} {action}").endswith(("ません。", "ないです。"))


@pytest.mark.parametrize("answer", ["no i don't", "no i can't", "no we don't", "no i didn't", "sorry i can't"])
@pytest.mark.parametrize("action", ["have a car", "eat fish", "come", "sell stamps"])
def test_a_short_answer_is_not_split_from_its_verb(answer, action):
    output = japanese(f"{answer} {action}")
    assert output.endswith(("ません。", "ませんでした。")), output
    assert "ください" not in output


@pytest.mark.parametrize(
    "english", ["no it's not ready", "no it's not okay", "no it's not very good", "not really good"]
)
def test_a_short_answer_is_not_split_from_its_adjective(english):
    assert japanese(english).count("。") == 1


def test_a_word_withdrawn_after_its_commit_is_corrected_aloud():
    interpreter = Interpreter()
    first = "the doctor bought a camera at"
    said = [event for word in first.split() for event in interpreter.feed(word)]
    assert any(isinstance(event, Commit) and "医者" in event.text for event in said)
    said += interpreter.retract(5)
    said += [event for _, event in hear("student bought a map", interpreter)]
    given = [event for event in said if isinstance(event, Commit)]
    text = "".join(commit.text for commit in given)
    assert text.startswith("医者は")
    assert text.endswith("いえ、学生は地図を買いました。")
    assert sum(commit.correction for commit in given) == 1


def test_the_draft_holds_still_over_words_that_only_lead_up_to_something():
    events = hear("i bought a camera at the airport", Interpreter(whole=True))
    drafts = {read: event.text for read, event in events if isinstance(event, Draft)}
    assert drafts[4] == "カメラを買いました"
    assert {drafts.get(5, drafts[4]), drafts.get(6, drafts[4])} == {drafts[4]}


def test_yes_and_no_follow_the_japanese_custom_after_a_negative_question():
    assert japanese("Didn't you buy the ticket? No, I didn't buy it.").endswith("はい、買いませんでした。")
    assert japanese("Did you buy the ticket? No, I didn't buy it.").endswith("いいえ、買いませんでした。")


@pytest.mark.parametrize(
    ("term", "english", "wanted"),
    [
        (("Widget", "ウィジェットX"), "I bought the WIDGETS.", "ウィジェットXを買いました。"),
        (("boarding passes", "搭乗パス"), "I lost the boarding pass.", "搭乗パスを"),
        (("deploy", "デプロイ"), "We deployed the system.", "デプロイしました。"),
        (("bath", "大浴場"), "I want to take a bath.", "大浴場"),
    ],
)
def test_a_glossary_term_wins_in_any_case_and_inflection_even_over_an_idiom(term, english, wanted):
    assert wanted in japanese(english, user=UserKnowledge(glossary=(term,)))


def test_a_taught_sentence_holds_and_carries_over_to_a_near_noun():
    user = UserKnowledge(taught=(("Please validate my parking ticket", "駐車券に認証をお願いします。"),))
    assert japanese("please validate my parking ticket", user=user) == "駐車券に認証をお願いします。"
    assert japanese("Please validate my coupon.", user=user) == "クーポンに認証をお願いします。"


def test_a_taught_sentence_does_not_carry_over_to_a_far_noun():
    user = UserKnowledge(taught=(("I took the bus", "バスを利用しました。"),))
    assert japanese("I took the train", user=user) == "電車を利用しました。"
    assert japanese("I took the medicine", user=user) == "薬を飲みました。"
