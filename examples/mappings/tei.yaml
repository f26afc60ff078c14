# The TEI list of places of the Maria Edgeworth Letters Project (CC BY 4.0).
# A country has no id there, so its name stands for one.
format: 1
model: place
base: https://example.org/
input: {records: //listPlace/place}
id: "@xml:id"
fields:
  - label: placeName
    name: placeName
  - geometry: {point: {latLon: location/geo}}
  - part_of: country
    part_of/label: country
  - external_uri: {column: "idno[@type='URI']", transform: authority}
