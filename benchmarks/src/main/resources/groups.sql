-- The triples that crmpath writes for the Group records. Each row becomes one text, so nothing is sorted or held.
CREATE MACRO esc(text) AS replace(replace(replace(text, '\', '\\'), '"', '\"'), chr(10), '\n');
COPY (
  SELECT concat(
    s, '> <rdf:type> <crm:E74_Group> .',
    CASE WHEN name IS NOT NULL THEN concat('
', s, '> <crm:P1_is_identified_by> ', s, '/name> .
', s, '/name> <rdf:type> <crm:E33_E41_Linguistic_Appellation> .
', s, '/name> <crm:P190_has_symbolic_content> "', esc(name), '" .
', s, '/name> <crm:P2_has_type> <aat:300404670> .
<aat:300404670> <rdf:type> <crm:E55_Type> .') END,
    CASE WHEN language IS NOT NULL THEN concat('
', s, '/name> <crm:P72_has_language> <', language, '> .
<', language, '> <rdf:type> <crm:E56_Language> .') END,
    CASE WHEN identifier IS NOT NULL THEN concat('
', s, '> <crm:P1_is_identified_by> ', s, '/identifier> .
', s, '/identifier> <rdf:type> <crm:E42_Identifier> .
', s, '/identifier> <crm:P190_has_symbolic_content> "', esc(identifier), '" .
', s, '/identifier> <crm:P2_has_type> <aat:300404626> .
<aat:300404626> <rdf:type> <crm:E55_Type> .') END,
    CASE WHEN coalesce(place, first, last) IS NOT NULL THEN concat('
', s, '> <crm:P95i_was_formed_by> ', s, '/formation> .
', s, '/formation> <rdf:type> <crm:E66_Formation> .') END,
    CASE WHEN place IS NOT NULL THEN concat('
', s, '/formation> <crm:P7_took_place_at> <', place, '> .
<', place, '> <rdf:type> <crm:E53_Place> .') END,
    CASE WHEN coalesce(first, last) IS NOT NULL THEN concat('
', s, '/formation> <crm:P4_has_time-span> ', s, '/formation-timespan> .
', s, '/formation-timespan> <rdf:type> <crm:E52_Time-Span> .') END,
    CASE WHEN first IS NOT NULL THEN concat('
', s, '/formation-timespan> <crm:P82a_begin_of_the_begin> "', first, '"^^<xsd:dateTime> .') END,
    CASE WHEN last IS NOT NULL THEN concat('
', s, '/formation-timespan> <crm:P82b_end_of_the_end> "', last, '"^^<xsd:dateTime> .') END,
    CASE WHEN statement IS NOT NULL THEN concat('
', s, '> <crm:P67i_is_referred_to_by> ', s, '/statement> .
', s, '/statement> <rdf:type> <crm:E33_Linguistic_Object> .
', s, '/statement> <crm:P190_has_symbolic_content> "', esc(statement), '" .') END,
    CASE WHEN same IS NOT NULL THEN concat('
', s, '> <dig:L54_is_same-as> <', same, '> .
<', same, '> <rdf:type> <crm:E1_CRM_Entity> .') END)
  FROM (
    SELECT concat('<ex:group/', id) AS s, *
    FROM read_csv('$folder/groups.csv', header = true, auto_detect = false, quote = '"', escape = '"', columns = {
      id: 'VARCHAR', name: 'VARCHAR', language: 'VARCHAR', identifier: 'VARCHAR', place: 'VARCHAR', first: 'VARCHAR',
      last: 'VARCHAR', statement: 'VARCHAR', same: 'VARCHAR'}))
) TO '$output' (FORMAT csv, HEADER false, QUOTE '', ESCAPE '');
