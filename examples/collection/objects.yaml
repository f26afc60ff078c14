model: object
input: {files: objects.csv}
id: Number
join:
  makers: {input: {files: makers.csv}, keys: {Object: Number}}
fields:
  - name: Title
    type: Type
    material: {column: Materials, split: ";"}
    production_timespan: Date
    production_location: Place
  - {identifier: Number, identifier_type: {value: accession number}}
  - {dimension: Height (cm), dimension/type: {value: height}, dimension/unit: {value: cm}}
  - {dimension: Width (cm), dimension/type: {value: width}, dimension/unit: {value: cm}}

  # "After" and "attributed to" name somebody who is not known to have made the object.
  - each: makers
    filter: [{column: Role, isNot: [after, attributed to]}]
    fields:
      - maker: Maker
        maker/kind: Kind
        maker_role:   # any other role is an error until it has been given its place
          column: Role
          lookup: {artist: artist, designer: designer, engraver: engraver, manufacturer: manufacturer, painter: painter, printer: printer}
  - each: makers
    filter: [{column: Role, is: after}]
    fields: [{influenced_by: Maker, influenced_by/kind: Kind}]
  - each: makers
    filter: [{column: Role, is: attributed to}]
    fields: [{attributed_to: Maker, attributed_to/kind: Kind}]
