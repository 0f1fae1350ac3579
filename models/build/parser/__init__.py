"""Learns the parser: a teacher from the treebanks, then the incremental parser from both."""
