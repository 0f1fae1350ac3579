"""The two themes. Colour only repeats what weight and marks already say, so NO_COLOR loses nothing."""

from textual.theme import Theme

THEMES = {
    "dark": Theme(
        "tsuyaku-dark",
        primary="#7aa2f7",
        accent="#7dcfff",
        success="#9ece6a",
        warning="#e0af68",
        error="#f7768e",
        foreground="#d5daf0",
        background="#16161e",
        surface="#1f2130",
        panel="#292e42",
    ),
    "light": Theme(
        "tsuyaku-light",
        primary="#274a9c",
        accent="#0b5c8a",
        success="#2c6b2f",
        warning="#955100",
        error="#b3261e",
        foreground="#1d2030",
        background="#fbfaf6",
        surface="#efede5",
        panel="#e0ded4",
        dark=False,
    ),
}
