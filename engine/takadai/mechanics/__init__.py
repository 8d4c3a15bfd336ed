"""Rigid-plastic limit analysis of a frame. Plain mechanics: strengths and loads are given."""
