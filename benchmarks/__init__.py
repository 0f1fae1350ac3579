"""Measurements of speed, memory and quality. Each runs as `python -m benchmarks.<topic>`."""

import os

# One core, as the command itself uses. NumPy and PyTorch read these as they load.
for _name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
    os.environ.setdefault(_name, "1")
