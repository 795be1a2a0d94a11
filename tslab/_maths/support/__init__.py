"""What every room needs: checked inputs, dates, display and polynomials."""
