"""The format of the parser's model file: NumPy arrays, with matrices in 8 bits and lists of strings as bytes."""

import zipfile
from collections.abc import Iterable, Mapping
from pathlib import Path

import numpy as np

from engine.errors import TsuyakuError

VERSION = 1


def read_weights(path: Path) -> dict[str, np.ndarray]:
    remedy = "Install tsuyaku again, or rebuild it with `make models`."
    try:
        with path.open("rb") as file, np.load(file) as archive:
            stored = dict(archive)
    except (OSError, ValueError, EOFError, zipfile.BadZipFile) as error:
        raise TsuyakuError(f"The parser's model {path} is missing or damaged.", remedy) from error
    if stored.get("version") != VERSION:
        raise TsuyakuError(f"The parser's model {path} is from another version of tsuyaku.", remedy)
    return stored


def pack(name: str, matrix: np.ndarray) -> dict[str, np.ndarray]:
    scale = np.abs(matrix).max(1, keepdims=True).clip(1e-8) / 127
    return {name: np.rint(matrix / scale).astype(np.int8), f"{name}.scale": scale.astype(np.float32)}


def unpack(stored: Mapping[str, np.ndarray], name: str) -> np.ndarray:
    return stored[name] * stored[f"{name}.scale"]


def pack_strings(items: Iterable[str]) -> np.ndarray:
    return np.frombuffer("\n".join(items).encode(), np.uint8)


def strings(packed: np.ndarray) -> list[str]:
    return packed.tobytes().decode().split("\n")


def index(packed: np.ndarray) -> dict[str, int]:
    return {item: row for row, item in enumerate(strings(packed))}
