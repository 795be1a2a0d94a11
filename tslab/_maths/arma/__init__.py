"""The ARMA model of chapters 6 and 7, with its exact forecasts from chapters 14 and 15."""
