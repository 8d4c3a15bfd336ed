"""From a computed value back to what it rests on."""
