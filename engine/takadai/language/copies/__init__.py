"""Keeps copies and packs that users made earlier loading beside the newer bundled rules."""
