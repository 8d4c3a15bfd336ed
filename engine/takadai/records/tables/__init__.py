"""Validated records as the columns that the evaluator reads."""
