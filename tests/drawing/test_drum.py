"""The sketch of a drum."""

from itertools import product

import pytest

from pubgen.drawing import styles
from pubgen.drawing.figures import drum_figure, general_drum_figure
from tests.drawing.support import flaws, paths, texts


def test_the_loads_and_the_spans_are_named():
    figure = drum_figure(load=60, bearing_span=1300, hub_span=800)
    expected = ["W = 60 кН", "W/2 = 30 кН", "W/2 = 30 кН", "a = 250", "a = 250", "lп = 1300", "lс = 800", "Втулка"]
    assert sorted(texts(figure)) == expected


def test_the_guide_shows_the_signs_alone():
    figure = general_drum_figure()
    assert (sorted(texts(figure)), flaws(figure)) == (["W", "W/2", "W/2", "a", "a", "lп", "lс", "Втулка"], [])


def test_the_reactions_oppose_the_load():
    figure = drum_figure(load=60, bearing_span=1300, hub_span=1000)
    arrows = sorted(path.points for path in paths(figure, styles.LOAD))
    assert [tip[1] > tail[1] for tail, tip in arrows] == [False, True, False]


@pytest.mark.parametrize("share", [0.001, 0.3, 0.6, 0.77, 0.999])
def test_no_label_collides_at_any_size(share):
    for load, span in product((0.001, 7.777, 8888.88, 1e6), (1, 888.8, 8888.88, 1e6)):
        figure = drum_figure(load=load, bearing_span=span, hub_span=share * span, is_hollow=load > 10)
        assert flaws(figure) == [], (load, span)
