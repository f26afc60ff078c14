model: group
input: {files: groups.csv}
id: ID
fields:
  - name: Name
    formation_timespan: Founded
    formation_location: Place
