# Django would put a comma in every number of a template, those in attributes and SVG too, where
# it breaks them. The `number` and `decimals` filters localise the ones that people read.
DECIMAL_SEPARATOR = "."
# Never a point: half of an Indonesian office would read 1.200 as a little over one.
THOUSAND_SEPARATOR = "\N{NARROW NO-BREAK SPACE}"
