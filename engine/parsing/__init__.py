"""Incremental parsing and the validity gate."""
