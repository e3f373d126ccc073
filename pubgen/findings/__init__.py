"""Problems as values, with their English and Russian."""
