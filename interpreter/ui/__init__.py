"""The chat: one file a widget."""
