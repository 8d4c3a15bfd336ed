"""A file to a validated record."""
