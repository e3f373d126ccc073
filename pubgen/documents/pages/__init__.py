"""What the pages of the catalog and of the site are made from."""
