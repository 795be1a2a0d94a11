"""Part II, chapters 4 and 5: autocovariances and their estimates."""
