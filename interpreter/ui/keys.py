"""Every key of the chat, once: the bindings, the footer, the help and the command palette are made from this."""

from typing import NamedTuple

from textual.binding import Binding, BindingType


class Key(NamedTuple):
    key: str  # empty for a command that only the palette has
    action: str
    title: str
    help: str
    in_footer: bool = False

    @property
    def shown(self) -> str:
        return "+".join(part.capitalize() for part in self.key.split("+"))


GROUPS = {
    "Listening": (
        Key("ctrl+t", "app.microphone", "Mic", "switch the microphone on or off", True),
        Key("ctrl+n", "app.mute", "Mute", "mute or unmute the microphone"),
        Key("ctrl+o", "app.one_turn", "One turn", "listen until the speaker stops, then mute"),
        Key("f6", "app.pause", "Pause", "pause or resume a replay", True),
        Key("f7", "app.speed(-1)", "Slower", "slow a replay down"),
        Key("f8", "app.speed(1)", "Faster", "speed a replay up"),
    ),
    "The last line, or the one selected": (
        Key("ctrl+e", "explain", "Explain", "show why it was translated so", True),
        Key("ctrl+r", "correct", "Correct", "give better Japanese, which is learned", True),
        Key("ctrl+z", "withdraw", "Withdraw", "take it back, and tell the listener so", True),
        Key("ctrl+y", "copy", "Copy", "copy its Japanese"),
        Key("shift+up", "select(-1)", "Earlier", "select an earlier line (or click one)"),
        Key("shift+down", "select(1)", "Later", "select a later line"),
    ),
    "Interpreting": (
        Key("f3", "app.whole", "Whole sentences", "wait for each sentence to end, or not"),
        Key("f4", "app.theta(-1)", "Sooner", "lower θ: commit sooner"),
        Key("f5", "app.theta(1)", "Surer", "raise θ: commit when surer"),
    ),
    "Records": (
        Key("ctrl+g", "glossary", "Glossary", "edit the terms that always win", True),
        Key("f10", "taught", "Taught examples", "edit what you have taught"),
        Key("ctrl+s", "export", "Export", "save as text, a table or subtitles", True),
    ),
    "View": (
        Key("ctrl+l", "listener", "Listener view", "Japanese only, to turn toward the listener"),
        Key("f2", "app.romaji", "Romaji", "show or hide romaji"),
        Key("f9", "app.switch_theme", "Theme", "light or dark"),
        Key("", "parse", "Parse", "show or hide the tree"),
        Key("f1", "help", "Help", "list the keys", True),
        Key("ctrl+q", "app.quit", "Quit", "leave; all that was said is kept", True),
    ),
}
KEYS = [key for group in GROUPS.values() for key in group]


def bindings() -> list[BindingType]:
    """They have priority, or the line being typed would take some for editing."""
    return [Binding(key.key, key.action, key.title, show=key.in_footer, priority=True) for key in KEYS if key.key]
