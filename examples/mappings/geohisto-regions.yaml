# French regions (etalab/geohisto, Licence Ouverte 2.0). A region that still exists ends in the year 9999.
format: 1
model: place-historical-parthood
base: https://example.org/
id: id
fields:
  - label: name
  - part_of: {value: "fr:pays:france"}
    part_of_earliest: start_datetime
    part_of_latest: {column: end_datetime, missing: "9999-12-31 23:59:59"}
    part_of_name: name
