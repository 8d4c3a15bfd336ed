"""Stage two: names, types, dimensions, versions and cycles."""
