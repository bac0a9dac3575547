"""The methods that only the FORTRAN programs' successors use."""
