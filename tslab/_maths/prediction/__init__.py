"""Parts IV and V, chapters 11–14: projections, and the recursions that compute them."""
