"""From the columns that give the time to one time for each row."""
