"""Read a series from a file, in stages that `reader.read_series` runs in this order.

source    bytes    open the file, and keep it within the limits
cells/    cells    part text or a workbook into cells; say what one cell spells
table/    table    find the header and the rows; tell times, keys and values apart
dates/    dates    join and read the times, settling from the column what a cell leaves open
series/   series   keep one value for each time, and put the values on a regular index

Two rules hold throughout. No row or column of numbers is left out without a word: a stage that
leaves one out, or makes a guess that could be wrong, adds to the table's `notes`. And an argument
that a message advises gives the right series.
"""
