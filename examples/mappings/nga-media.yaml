# Audio and video of the National Gallery of Art (NationalGalleryOfArt/opendata, CC0).
# Descriptions hold HTML, which stays text.
format: 1
model: digital-resource
base: https://example.org/
id: mediaid
fields:
  - label: title
    type: mediatype
  - name: title
    name_language: language
  - statement: description
    statement_language: language
    statement_type: {value: description}
  - dimension: duration
    dimension_unit: {value: seconds}
    dimension_type: {value: running time}
  # A recording is made no later than its release.
  - creation_timespan/end_of_the_end: releasedate
  - file: downloadurl
    file_type: {value: download}
  - file: imageurl
    file_type: {value: illustration}
  - service_identifier: playurl
    service_type: {value: player}
