"""From computed columns to verdicts, and which packs are asked for them."""
