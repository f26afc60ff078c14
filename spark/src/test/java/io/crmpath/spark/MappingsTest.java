package io.crmpath.spark;

import static io.crmpath.spark.Fixtures.SKIPPING;
import static io.crmpath.spark.Fixtures.SPARK;
import static io.crmpath.spark.Fixtures.STRICT;
import static io.crmpath.spark.Fixtures.assertSameGraph;
import static io.crmpath.spark.Fixtures.assertSameProblems;
import static io.crmpath.spark.Fixtures.brief;
import static io.crmpath.spark.Fixtures.mapper;
import static io.crmpath.spark.Fixtures.read;
import static io.crmpath.spark.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Severity;
import io.crmpath.input.Input;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a mapping can say gives the same on Spark as on a single machine. */
class MappingsTest {
    @TempDir
    Path folder;

    /** Compares the graphs and the errors, which must have these codes. */
    private void assertSame(String yaml, String lines, SparkMapper.Settings settings, String... codes) {
        Path mapping = write(folder, "mapping.yaml", yaml);
        Path records = write(folder, "records.jsonl", lines);
        SparkConversion onSpark = SparkMapper.ofMapping(mapping, settings).map(read(records));

        List<Diagnostic> alone =
                assertSameGraph(onSpark, mapper(mapping, settings).read(Input.of(records)));
        assertSameProblems(onSpark.rejected(), alone, Severity.ERROR, codes);
    }

    @Test
    void loopsRunOverArraysOfStructsAndOfScalars() {
        assertSame("""
                model: object
                id: id
                fields:
                  - each: names
                    filter: [{column: obsolete, empty: true}]
                    fields:
                      - {name: text, name_language: lang}
                      - each: kinds
                        filter: [{column: ., isNot: secret}]
                        fields: [{name_type: .}]
                  - each: numbers
                    fields: [{identifier: ., identifier_type: ../scheme}]
                  - each: credit
                    fields:
                      - each: makers
                        fields: [{maker: id, maker/kind: kind, maker_role: ../role}]
                """, """
                {"id": "a", "scheme": "shelf mark", "numbers": [7, 8], "names": [{"text": "Bern", "lang": "de", "kinds": ["short", "secret", "official"]}, {"text": "Berne", "obsolete": true}, {"text": "Berna"}]}
                {"id": "b", "names": [], "credit": {"role": "printer", "makers": [{"id": "x", "kind": "person"}, null, {"id": "y", "kind": "group"}]}}
                {"id": "c", "credit": {"makers": [{"id": "z", "kind": "robot"}]}}
                """, SKIPPING, "unknown-kind");
    }

    @Test
    void aColumnOfALoopIsCheckedAgainstTheSchema() {
        SparkMapper mapper = SparkMapper.ofMapping(
                write(
                        folder,
                        "mapping.yaml",
                        "{model: group, id: id, fields: [{each: names, fields: [{name: title, name_language: language}]}]}"),
                STRICT);
        String query = "select 'a' as id, array(named_struct('title', 'A'%s)) as names";

        assertThatThrownBy(() -> mapper.map(SPARK.sql(query.formatted(", 'langauge', 'de'"))))
                .isInstanceOf(CrmPathException.class)
                .hasMessageContaining("did you mean \"langauge\"");
        assertThat(brief(mapper.map(SPARK.sql(query.formatted(""))).warnings()))
                .containsExactly("null unknown-column language");
    }

    @Test
    void builtInAndRegisteredTransformsRun() {
        assertSame(
                """
                model: textual-work
                id: id
                fields:
                  - name: {column: title, transform: [nfc, upper]}
                    name_language: {column: tongue, transform: language}
                  - statement: {column: html, transform: plain-text}
                  - external_uri: {column: page, transform: authority}
                """,
                """
                {"id": "a", "title": "Cafe\\u0301", "tongue": "ger", "html": "<p>One</p><p>m<sup>2</sup></p>", "page": "https://www.wikidata.org/wiki/Q1"}
                {"id": "b", "title": "Torn", "html": "It is <illegible>"}
                """,
                mapper -> {
                    SKIPPING.apply(mapper);
                    mapper.transform("upper", text -> text.toUpperCase(Locale.ROOT));
                },
                "transform-failed");
    }

    @Test
    void vocabulariesTravelWithTheJob() {
        write(folder, "roles.rdf", """
                <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:skos="http://www.w3.org/2004/02/skos/core#">
                  <skos:Concept rdf:about="https://example.org/roles/1"><skos:prefLabel>Weaver</skos:prefLabel></skos:Concept>
                </rdf:RDF>
                """);
        assertSame(
                """
                model: person
                id: id
                vocabularies: {type: '%s'}
                fields:
                  - type: type
                  - occupation: {column: work, vocabulary: roles.rdf, unmatched: mint}
                """.formatted(Path.of("../examples/vocabulary/types.ttl").toAbsolutePath()),
                """
                {"id": "a", "type": "STIL", "work": ["weaver", "astronomer"]}
                {"id": "b", "type": "nothing of the kind"}
                """,
                SKIPPING,
                "not-in-vocabulary");
    }

    @Test
    void entitiesThatContradictEachOtherOnASharedNodeAreFoundAcrossPartitions() {
        write(folder, "choir.yaml", """
                format: 1
                name: choir
                root: E74
                fields:
                  - {key: seat, path: "->P74->E53[1]", type: reference, refersTo: [place]}
                  - {key: seat_note, path: "->P74->E53[1]->P3->rdf:literal", single: true}
                """);

        // Row 4 is accepted only because row 2, which gives Thun another note, was rejected.
        assertSame(
                "{model: choir.yaml, id: id, repeatedIds: merge, fields: [{seat: seats, seat_note: notes}]}",
                """
                {"id": "a", "seats": ["bern"], "notes": ["capital"]}
                {"id": "b", "seats": ["bern", "thun"], "notes": ["village", "village"]}
                {"id": "c", "seats": ["bern"], "notes": ["town"]}
                {"id": "d", "seats": ["thun"], "notes": ["town"]}
                {"id": "e", "seats": ["thun"], "notes": ["city"]}
                {"id": "f", "seats": ["bern"], "notes": ["capital"]}
                {"id": "g", "seats": ["bern"], "notes": ["city"]}
                {"id": "b", "seats": ["biel"], "notes": ["town"]}
                {"id": "h", "seats": ["chur"], "notes": ["town"]}
                """,
                SKIPPING,
                "second-value",
                "second-value",
                "second-value",
                "second-value");
    }
}
