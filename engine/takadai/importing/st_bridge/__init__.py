"""ST-Bridge, the XML that Japanese structural programs export."""
