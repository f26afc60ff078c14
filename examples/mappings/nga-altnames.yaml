# Further names of the National Gallery of Art's corporate constituents (NationalGalleryOfArt/opendata, CC0).
# The table has a row for each name, so rows with one id are merged. Its output joins that of nga-constituents.yaml.
format: 1
model: group
base: https://example.org/
id: constituentid
repeatedIds: merge
filter:
  - {column: displayname, empty: false}
fields:
  - name: displayname
    name_type: nametype
