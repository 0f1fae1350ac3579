"""Pictures of the screen. After a change that is meant, run pytest with --snapshot-update."""

import pytest

from engine.snapshot import Node, ShownWord, Snapshot
from interpreter.records.line import Line
from interpreter.ui.app import ChatApp
from interpreter.ui.parse_tree import fitted
from tests.interpreter.stand_ins import NOON, new_session, until


def phrase(label, *children, validity=None, confirmed=False):
    nodes = tuple(Node("TAG", word=child) if isinstance(child, str) else child for child in children)
    return Node(label, nodes, None, validity, confirmed)


PLACE = phrase("PP", "to", phrase("NP", "chinatown", validity=0.95, confirmed=True), validity=0.93, confirmed=True)
TREE = phrase(
    "S",
    phrase("NP", "the", "bus", validity=0.99, confirmed=True),
    phrase("VP", "goes", PLACE, phrase("PP", "at", phrase("NP"), validity=0.6), validity=0.7),
)
WORDS = (*map(ShownWord, ["the", "bus", "goes", "to"]), ShownWord("uh", True), ShownWord("chinatown"), ShownWord("at"))
LINES = [
    Line("I have a reservation for tomorrow.", "明日の予約をしています。", speaker="Ann", time=NOON),
    Line("Check, please.", "確認してください。", correction="お会計をお願いします。", time=NOON),
    Line("wreck a nice beach", "良い浜を壊します。", withdrawn=True, time=NOON),
    Line("Is the flumph open?", "flumphは開いていますか。", uncertain=True, time=NOON),
]


def test_a_tall_tree_folds_its_confirmed_phrases():
    def drawn(height):
        return [f"{row.guide}{row.node.label} {row.words}".rstrip() for row in fitted(TREE, height, 20)]

    assert drawn(7)[2:5] == ["└ VP goes", "  ├ PP to", "  │ └ NP chinatown"]
    assert drawn(2) == ["  └ PP at", "    └ NP"]
    assert drawn(6) == ["S", "├ NP the bus", "└ VP goes", "  ├ PP to chinatown", "  └ PP at", "    └ NP"]


@pytest.mark.parametrize("look", ["dark", "light", "listener", "no_color"])
def test_the_chat_at_80_by_24(snap_compare, monkeypatch, look):
    monkeypatch.delenv("NO_COLOR", raising=False)
    if look == "no_color":
        monkeypatch.setenv("NO_COLOR", "1")
    session = new_session(*LINES, theme="light" if look == "light" else "dark")
    session.heard = session.latest = Snapshot(WORDS, TREE, "バスはチャイナタウンに", "行きます")

    async def settle(pilot):
        screen = pilot.app.screen
        await until(lambda: screen.query("FooterKey") and screen.query_one("ParseTree").root)
        screen.query_one("Prompt").cursor_blink = False
        if look == "listener":
            await pilot.press("ctrl+l")
            await until(lambda: "バス" in str(screen.query_one("ListenerView Static").content))

    assert snap_compare(ChatApp(session), run_before=settle)
