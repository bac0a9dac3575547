"""The text files of the FORTRAN package, one module for each format."""
