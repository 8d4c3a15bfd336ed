"""Single values as people type them: numbers, dates, bars and words."""
