"""Learns the vocabulary and the tagger of `engine.mending`."""
