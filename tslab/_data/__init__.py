"""The shipped series and the file reader."""
