"""The `tsuyaku` command. Each command's module is imported only when it runs, so that `translate` starts at once."""

import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from engine.errors import TsuyakuError
from interpreter.cli.arguments import parse_arguments
from interpreter.sources.text import inert

FAULT = 1
INTERRUPTED = 130  # as a shell reports SIGINT


def main(argv: Sequence[str] | None = None) -> int:
    # The matrices are small: more threads only cost start-up time. NumPy reads these as it loads.
    for name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
        os.environ.setdefault(name, "1")
    # The chart makes many short-lived objects and few cycles; a full collection would stall a word.
    gc.set_threshold(10_000, 100, 100)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        arguments = parse_arguments(argv)
        module, function = arguments.run.split(":")
        status = getattr(import_module(f"interpreter.cli.{module}"), function)(arguments)
        sys.stdout.flush()
        return status or 0
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        _drop_output()
        return 0
    except TsuyakuError as error:
        tell(str(error))
    except OSError as error:
        _drop_output()
        tell(f"{error.filename or 'Input or output failed'}: {error.strerror or error}.")
    except Exception as error:
        if os.environ.get("TSUYAKU_DEBUG"):
            raise
        tell(f"Internal fault: {error!r}. Set TSUYAKU_DEBUG=1 for a traceback to report.")
    return FAULT


def tell(message: str) -> None:
    """All that is not a result goes to standard error."""
    print(f"tsuyaku: {inert(message)}", file=sys.stderr, flush=True)


def _drop_output() -> None:
    """Python flushes standard output once more at exit, and would complain aloud."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
