"""Stage three: each integral to a closed form."""
