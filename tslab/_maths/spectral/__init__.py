"""Part III, chapters 8–10: the periodogram."""
