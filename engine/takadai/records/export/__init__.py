"""Records, blank records and the vocabulary as files."""
