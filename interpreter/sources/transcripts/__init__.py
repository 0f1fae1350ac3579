"""Transcript formats, one a file, and the steps that turn their cues into timed words."""
