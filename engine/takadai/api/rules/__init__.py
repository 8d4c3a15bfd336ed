"""The tools with which rules are read, amended and proved."""
