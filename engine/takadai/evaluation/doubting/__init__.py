"""Doubts: raising them, and keeping whatever rests on a doubted value from passing."""
