"""Explorers, exercise checks, homework and the command line."""
