format: 1
model: group
base: https://example.org/
input: {files: ensembles.csv}
id: EnsembleID
join:
  town:
    input: {files: towns.csv}
    keys: {TownID: TownID}
  names:
    input: {files: names.csv}
    keys: {EnsembleID: EnsembleID}
  memberships:
    input: {files: memberships.csv}
    keys: {MemberID: EnsembleID}
    join:
      parent:
        input: {files: ensembles.csv}
        keys: {EnsembleID: ParentID}
fields:
  - label: Name
    name: Name
  - formation_timespan: Founded
    formation_location: TownID
    formation_location/label: /town/*/Name
  - each: names
    filter: [{column: Status, isNot: misprint}]
    fields:
      - name: Name
        name_language: Language
        name_type: {column: Status, lookup: {current: alternative name, former: former name}}
  - each: memberships
    fields:
      - member_of: ParentID
        member_of/label: /parent/*/Name
        membership/timespan: Years
