"""One building's evaluation as the result that programs read and users store."""
