"""Carrying what a user added to a workbook over into the one that is saved in its place."""
