"""The nine FORTRAN programs' methods and formats. They use the core, which never imports them."""
