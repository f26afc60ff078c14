model: person
input: {files: people.csv}
id: ID
fields:
  - name: Name
    birth_timespan: Born
    birth_location: Birthplace
    death_timespan: Died
    member_of: Member of
