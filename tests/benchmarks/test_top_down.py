import pytest

from benchmarks.top_down import TooManyStructures, TopDown
from engine.transfer.chart import Chart
from engine.transfer.cover import cover
from engine.transfer.knowledge import load_knowledge
from transfer_knowledge.build.trial import analyse


def chart_of(english):
    chart = Chart(load_knowledge())
    chart.update(*analyse(english), exact=True)
    return chart


@pytest.mark.parametrize(
    "english",
    [
        "the bus goes to the station at ten",
        "is the room not ready",
        "this is the book that i bought",
        "it depends mainly on the weather",
        "do you have a cheaper room",
    ],
)
def test_top_down_finds_the_charts_structure_among_others(english):
    """It fails when the chart gains a price or a device that the baseline lacks."""
    chart = chart_of(english)
    (best,) = cover(chart)
    costs = [arc.cost for arc in TopDown(chart, 100_000).sentences()]
    assert len(costs) > 1
    assert pytest.approx(best.cost) in costs


def test_the_cap_stops_it():
    with pytest.raises(TooManyStructures):
        TopDown(chart_of("the bus goes to the station"), 5).sentences()
