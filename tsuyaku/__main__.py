"""`python -m tsuyaku`, for when the command is not on the PATH."""

from interpreter.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
