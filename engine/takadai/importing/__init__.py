"""Drafting a record from the files of other programs."""
