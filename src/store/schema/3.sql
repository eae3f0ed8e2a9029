-- From format 2 to format 3.

-- JSON: the columns, units and decimal mark that `source` was read with, if any were named.
ALTER TABLE loadings ADD choices TEXT;
