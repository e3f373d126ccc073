"""The customer's catalog: the build, the site and the output folder."""
