"""What the packs compile to: definitions, the vocabulary and the library."""
