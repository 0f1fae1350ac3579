import numpy as np
import pytest

from engine.errors import TsuyakuError
from engine.parsing.network import MODEL
from engine.parsing.weights import VERSION, pack, read_weights, unpack


def test_a_matrix_survives_eight_bits_whatever_the_size_of_each_row():
    matrix = np.array([[100.0, -50.0], [0.001, 0.0003], [0.0, 0.0]])
    assert unpack(pack("m", matrix), "m") == pytest.approx(matrix, rel=0.02)


@pytest.mark.parametrize("kept", [None, 0, 10, 100_000])
def test_a_missing_or_cut_off_model_gets_one_clear_error(tmp_path, kept):
    path = tmp_path / "parser.npz"
    if kept is not None:
        path.write_bytes(MODEL.read_bytes()[:kept])
    with pytest.raises(TsuyakuError, match=r"missing or damaged.*make models"):
        read_weights(path)


def test_a_model_of_another_version_is_refused(tmp_path):
    np.savez(tmp_path / "parser.npz", version=VERSION + 1)
    with pytest.raises(TsuyakuError, match="another version"):
        read_weights(tmp_path / "parser.npz")
