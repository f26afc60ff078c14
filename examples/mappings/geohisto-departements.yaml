# French departments and the regions that they have lain in (etalab/geohisto, Licence Ouverte 2.0).
# The table dates each department, not its time in a region. That time began no earlier than the region, whose id
# ends in its first day.
format: 1
model: place-historical-parthood
base: https://example.org/
id: id
fields:
  - label: name
  - part_of: {column: parents, split: ";"}
    part_of_earliest: {column: parents, split: ";", match: '@(.+)'}
