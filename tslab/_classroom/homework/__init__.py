"""Homework: each student's numbers, and their marking."""
