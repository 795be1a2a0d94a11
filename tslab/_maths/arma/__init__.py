"""The ARMA model of chapters 6, 7 and 15. Start with `plain`, which follows the theorems."""
