model: place
input: {files: places.csv}
id: ID
fields:
  - name: Name
    type: Type
    part_of: Within
