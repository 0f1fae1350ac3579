"""Learned data."""
