"""Part I, chapters 1–3: trend, smoothing and seasons."""
