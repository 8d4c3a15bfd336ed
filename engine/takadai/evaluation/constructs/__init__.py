"""How each construct of the language is computed on columns."""
