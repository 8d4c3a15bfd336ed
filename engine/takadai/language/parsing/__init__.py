"""Stage one: rule text to definitions whose names are not yet resolved."""
