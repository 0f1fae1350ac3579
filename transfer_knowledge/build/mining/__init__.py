"""Learns transfer_knowledge/mined/ from the aligned corpus."""
