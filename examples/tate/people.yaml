model: person
input: {files: data/artists.jsonl}
id: id
repeatedIds: merge
unreadableDates: keep
filter:
  # The ids are those of groups.yaml.
  - column: id
    isNot:
      [56, 57, 58, 59, 60, 61, 668, 718, 795, 1138, 1163, 1338, 1535, 1783, 2202, 2259, 2330, 2345, 2548, 2599, 2638, 2735,
      2743, 2744, 3092, 4561, 4599, 5221, 5493, 5888, 7639, 7965, 9260, 9403, 9596, 10957, 12951, 12965, 15133, 15135, 15539,
      16241, 16782, 17138]
fields:
  - {name: fc, gender: gender, web_page: url}
  - {name: mda, name_type: {value: sort name}}
  - {statement: date, statement_type: {value: display dates}}

  # The years come from the text: for "active 1787–1808", Tate's numbers give 1787 as a birth and 1808 as a death.
  - birth_timespan: {column: date, match: '^(?:born |(?!active|exhibited)(?=.*–))([^–]+)|$'}
    death_timespan: {column: date, match: '(?:died |^(?!active|exhibited).*–)(\D*\d{4}.*)|$'}
  - each: date
    filter: [{column: ., matches: '^(c\.)?\d{4}–\d\d$'}]    # "1903–63"
    fields: [{death_timespan: ../death/time/startYear}]

  - birth_location: {template: "{/birth/place/name} ({/birth/place/placeType})"}
    death_location: {template: "{/death/place/name} ({/death/place/placeType})"}
  - each: activePlaces
    fields: [{pursuit: {value: professional activity}, pursuit_location: {template: "{name} ({placeType})"}}]
