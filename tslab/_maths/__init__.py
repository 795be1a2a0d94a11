"""The mathematics: arrays in, arrays or small frozen results out."""
