import re

import pytest

from engine.events import Repair, Utterance


@pytest.mark.parametrize(
    "marked",
    [
        "[um] is [uh] this sweater warm",
        "[the] the room is [is] cold",
        "we need [to go] to go now",
        "[Th-] the room is cold.",
        "i want to go [to kyoto no sorry] to osaka",
        "I want to go [to Kyoto, no, sorry,] to Osaka.",
        "we're staying for [three nights i mean] four nights",
        "i need a taxi for [six no] seven o'clock",
        "it's on the [second or rather] third floor",
        "please [open sorry] close the window",
        "[do you have] do you sell stamps",
        "[can you] can we sit here",
        "i have [you know] a small problem",
    ],
)
def test_skips_what_was_not_meant(hear, marked):
    said = re.sub(r"[\[\]]", "", marked)
    (utterance,) = hear(said, Utterance)
    assert utterance.english == said
    assert utterance.cleaned.split() == re.sub(r"\[.*?\]", "", marked).split()


@pytest.mark.parametrize(
    "line",
    [
        "very very good",
        "no, I don't",
        "sorry I'm late",
        "we have no rooms tonight",
        "what do you mean by that",
        "i would rather stay home",
        "it takes two or three days",
        "i want coffee not tea",
        "i had had enough",
        "my number is five five five one two one two",
        "the train is at ten ten",
        "it weighs 1 1 kilograms",
        "I bought two shirts, no trousers.",
        "two coffees no sugar",
        "If you don't like it, don't eat it.",
        "I'm looking for a gift for a friend who just had a baby.",
        "The sooner you send it, the sooner we can get started.",
        "Take me to the ER.",
        "it is 5 mm thick",
        "uh-huh",
    ],
)
def test_leaves_look_alikes(hear, line):
    assert hear(line, Repair) == []


def test_reports_each_skip_once(hear):
    repairs = hear("uh we leave on monday i mean tuesday with all of our bags", Repair)
    assert repairs == [Repair("skip", "uh", ""), Repair("skip", "monday i mean", "")]


def test_fillers_alone_make_an_utterance_with_no_tree(hear):
    assert hear("uh um", Utterance, translate=True) == [Utterance("uh um", "", False, "", None)]
