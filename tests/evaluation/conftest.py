from tiny_rules import tiny  # noqa: F401
