"""Part VI, chapters 16–18: estimation, tests and the choice of order."""
