-- The triples that crmpath writes for the objects. Each row becomes one text. dates.csv has the bounds of each date.
CREATE MACRO esc(text) AS replace(replace(replace(replace(text, '\', '\\'), '"', '\"'), chr(10), '\n'), chr(13), '\r');
CREATE MACRO concept(node, property, iri, label) AS concat('
', node, '> ', property, ' <ex:concept/type/', iri, '> .
<ex:concept/type/', iri, '> <rdf:type> <crm:E55_Type> .
<ex:concept/type/', iri, '> <rdfs:label> "', label, '" .');
CREATE MACRO worded(s, property, node, class, text) AS concat('
', s, '> ', property, ' ', s, node, '> .
', s, node, '> <rdf:type> ', class, ' .
', s, node, '> <crm:P190_has_symbolic_content> "', esc(text), '" .');
CREATE MACRO typed(s, property, node, class, text, type) AS CASE WHEN text IS NOT NULL THEN concat(
  worded(s, property, node, class, text), concept(concat(s, node), '<crm:P2_has_type>', url_encode(lower(type)), type)) END;
CREATE MACRO timespan(event, label, first, last) AS CASE WHEN label IS NOT NULL THEN concat('
', event, '> <crm:P4_has_time-span> ', event, '-timespan> .
', event, '-timespan> <rdf:type> <crm:E52_Time-Span> .
', event, '-timespan> <rdfs:label> "', esc(label), '" .',
  CASE WHEN first IS NOT NULL THEN concat('
', event, '-timespan> <crm:P82a_begin_of_the_begin> "', first, '"^^<xsd:dateTime> .') END,
  CASE WHEN last IS NOT NULL THEN concat('
', event, '-timespan> <crm:P82b_end_of_the_end> "', last, '"^^<xsd:dateTime> .') END) END;
COPY (
  SELECT concat(
    s, '> <rdf:type> <crm:E22_Human-Made_Object> .',
    CASE WHEN title IS NOT NULL THEN concat(
      worded(s, '<crm:P1_is_identified_by>', '/name', '<crm:E33_E41_Linguistic_Appellation>', title), '
', s, '/name> <crm:P2_has_type> <aat:300404670> .
<aat:300404670> <rdf:type> <crm:E55_Type> .') END,
    typed(s, '<crm:P1_is_identified_by>', '/foreign', '<crm:E33_E41_Linguistic_Appellation>', foreignTitle, 'title in another language'),
    typed(s, '<crm:P1_is_identified_by>', '/identifier', '<crm:E42_Identifier>', acno, 'accession number'),
    typed(s, '<crm:P67i_is_referred_to_by>', '/medium', '<crm:E33_Linguistic_Object>', medium, 'material statement'),
    typed(s, '<crm:P67i_is_referred_to_by>', '/dimensions', '<crm:E33_Linguistic_Object>', dimensions, 'dimensions statement'),
    typed(s, '<crm:P67i_is_referred_to_by>', '/credit', '<crm:E33_Linguistic_Object>', creditLine, 'credit line'),
    CASE WHEN classification IS NOT NULL
      THEN concept(s, '<crm:P2_has_type>', url_encode(lower(classification)), esc(classification)) END,
    array_to_string(list_transform(subjects, lambda label: concept(s, '<crm:P62_depicts>', url_encode(lower(label)), esc(label))), ''),
    CASE WHEN "group" IS NOT NULL THEN concat('
', s, '> <la:member_of> <ex:set/', "group", '> .
<ex:set/', "group", '> <rdf:type> <la:Set> .') END,
    CASE WHEN acquisitionYear IS NOT NULL THEN concat('
', s, '> <crm:P24i_changed_ownership_through> ', s, '/acquisition> .
', s, '/acquisition> <rdf:type> <crm:E8_Acquisition> .',
      timespan(concat(s, '/acquisition'), acquisitionYear,
        acquisitionYear || '-01-01T00:00:00Z', acquisitionYear || '-12-31T23:59:59Z')) END,
    CASE WHEN dateText IS NOT NULL OR makers IS NOT NULL THEN concat('
', s, '> <crm:P108i_was_produced_by> ', s, '/production> .
', s, '/production> <rdf:type> <crm:E12_Production> .') END,
    timespan(concat(s, '/production'), dateText, first, last),
    array_to_string(list_transform(makers, lambda maker: concat('
', s, '/production> <crm:P9_consists_of> ', s, '/part/', maker.id, '> .
', s, '/part/', maker.id, '> <rdf:type> <crm:E12_Production> .
', s, '/part/', maker.id, '> <crm:P14_carried_out_by> <ex:person/', maker.id, '> .
<ex:person/', maker.id, '> <rdf:type> <crm:E21_Person> .
<ex:person/', maker.id, '> <rdfs:label> "', esc(maker.name), '" .')), ''))
  FROM (
    SELECT concat('<ex:object/', acno) AS s, *
    FROM read_json('$folder/objects.jsonl', format = 'newline_delimited', columns = {
      acno: 'VARCHAR', title: 'VARCHAR', foreignTitle: 'VARCHAR', classification: 'VARCHAR', subjects: 'VARCHAR[]',
      dateText: 'VARCHAR', acquisitionYear: 'VARCHAR', "group": 'VARCHAR', medium: 'VARCHAR', dimensions: 'VARCHAR',
      creditLine: 'VARCHAR'})
    LEFT JOIN read_csv('$folder/dates.csv', header = true, all_varchar = true) USING (dateText)
    LEFT JOIN (
      SELECT acno, list({id: id, name: name}) AS makers
      FROM read_csv('$folder/makers.csv', header = true, all_varchar = true) GROUP BY acno) USING (acno))
) TO '$output' (FORMAT csv, HEADER false, QUOTE '', ESCAPE '');
