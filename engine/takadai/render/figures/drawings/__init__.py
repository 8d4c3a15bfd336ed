"""Drawings of the building, to scale. A figure's file says which values give each part."""
