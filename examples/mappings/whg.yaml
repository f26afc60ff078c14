# A sample of the World Historical Gazetteer (WorldHistoricalGazetteer/whgazetteer, BSD-3), as TSV or as a workbook.
# Each row attests a place with a name, a type and a position for some time. It names no larger place, so every row
# is written with a warning that part_of is missing. The index keeps several types in the one occurrence.
format: 1
model: place-historical-parthood
base: https://example.org/
id: id
fields:
  - label: title
  - part_of_name: title
    part_of_earliest: start
    part_of_latest: end
    part_of_type[1]: {template: "aat:{aat_types}", split: ";"}
    part_of_coordinates: {template: "POINT ({lon} {lat})"}
