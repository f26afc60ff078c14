# Takes records of the model group-v1, as `extract` writes them, to the model group. Use one base for both steps:
#
#   crmpath extract --model group-v1 --base https://example.org/ -o old.jsonl old.ttl
#   crmpath map --mapping group-v1-to-group.yaml -o new.ttl old.jsonl
#
# Take JSON Lines, not CSV: there, a column that no record has is only a warning. Expect many of those.
#
# It cannot carry these, for which group has no field:
#   type, formed_from, founding_member, has_member, event, publication, image,
#   member, member_role, member_start_earliest, member_start_latest, member_end_earliest, member_end_latest,
#   alternative_name_source, identifier_provider, identifier_source, address_coordinates, location_type,
#   description_author, description_earliest, description_latest, description_source.
#
# A mapping names each column, so this one reads three occurrences of a group, and one value of a field within each. For
# a fourth, copy a block. Labels of referenced entities are not read. The notice `unused-columns` names all that is left.
#
# Some meanings shift. A national affiliation becomes a plain membership, a floruit a pursuit of the type "Floruit", and an
# address a contact point. An identifier or address without a type gets the default of group.
format: 1
model: group
base: https://example.org/
id: id
fields:
  - label: label
  - formation_timespan/begin_of_the_begin: formation_earliest
    formation_timespan/end_of_the_end: formation_latest
    formation_location: formation_location
  - dissolution_timespan/begin_of_the_begin: dissolution_earliest
    dissolution_timespan/end_of_the_end: dissolution_latest
    dissolution_location: dissolution_location

  - name: name
    name_language: name_language
  - name: name[2]
    name_language: name_language[2]
  - name: name[3]
    name_language: name_language[3]

  # The constant keeps a name without a type from becoming a preferred one. The inner loop adds its own type.
  - each: .
    fields:
      - name: alternative_name
        name_type: {value: alternative name}
        name_language: alternative_name_language
        name_timespan/begin_of_the_begin: alternative_name_earliest
        name_timespan/end_of_the_end: alternative_name_latest
        name_attribution/assigner: alternative_name_attributed_by
        name_attribution/assigner/kind: /alternative_name_attributed_by~1kind
      - each: alternative_name_type
        fields:
          - name_type: .
  - each: .
    fields:
      - name: alternative_name[2]
        name_type: {value: alternative name}
        name_language: alternative_name_language[2]
        name_timespan/begin_of_the_begin: alternative_name_earliest[2]
        name_timespan/end_of_the_end: alternative_name_latest[2]
        name_attribution/assigner: alternative_name_attributed_by[2]
        name_attribution/assigner/kind: /alternative_name_attributed_by[2]~1kind
      - each: alternative_name_type[2]
        fields:
          - name_type: .
  - each: .
    fields:
      - name: alternative_name[3]
        name_type: {value: alternative name}
        name_language: alternative_name_language[3]
        name_timespan/begin_of_the_begin: alternative_name_earliest[3]
        name_timespan/end_of_the_end: alternative_name_latest[3]
        name_attribution/assigner: alternative_name_attributed_by[3]
        name_attribution/assigner/kind: /alternative_name_attributed_by[3]~1kind
      - each: alternative_name_type[3]
        fields:
          - name_type: .

  - identifier: identifier
    identifier_type: identifier_type
  - identifier: identifier[2]
    identifier_type: identifier_type[2]
  - identifier: identifier[3]
    identifier_type: identifier_type[3]

  - member_of: member_of
  - member_of: member_of[2]
  - member_of: member_of[3]

  - member_of: national_affiliation
  - member_of: national_affiliation[2]
  - member_of: national_affiliation[3]

  - pursuit: activity
    pursuit_timespan/begin_of_the_begin: activity_earliest
    pursuit_timespan/end_of_the_end: activity_latest
    pursuit_location: activity_location
  - pursuit: activity[2]
    pursuit_timespan/begin_of_the_begin: activity_earliest[2]
    pursuit_timespan/end_of_the_end: activity_latest[2]
    pursuit_location: activity_location[2]
  - pursuit: activity[3]
    pursuit_timespan/begin_of_the_begin: activity_earliest[3]
    pursuit_timespan/end_of_the_end: activity_latest[3]
    pursuit_location: activity_location[3]

  - pursuit: {value: Floruit}
    pursuit_timespan/begin_of_the_begin: floruit_earliest
    pursuit_timespan/end_of_the_end: floruit_latest
    pursuit_location: floruit_location
  - pursuit: {value: Floruit}
    pursuit_timespan/begin_of_the_begin: floruit_earliest[2]
    pursuit_timespan/end_of_the_end: floruit_latest[2]
    pursuit_location: floruit_location[2]
  - pursuit: {value: Floruit}
    pursuit_timespan/begin_of_the_begin: floruit_earliest[3]
    pursuit_timespan/end_of_the_end: floruit_latest[3]
    pursuit_location: floruit_location[3]

  - contact_point: address
    contact_point_type: address_type
  - contact_point: address[2]
    contact_point_type: address_type[2]
  - contact_point: address[3]
    contact_point_type: address_type[3]

  - statement: description
    statement_type: description_type
    statement_language: description_language
  - statement: description[2]
    statement_type: description_type[2]
    statement_language: description_language[2]
  - statement: description[3]
    statement_type: description_type[3]
    statement_language: description_language[3]

  - citation: citation
    citation_source: citation_source
  - citation: citation[2]
    citation_source: citation_source[2]
  - citation: citation[3]
    citation_source: citation_source[3]

  - external_uri: external_uri
  - external_uri: external_uri[2]
  - external_uri: external_uri[3]
