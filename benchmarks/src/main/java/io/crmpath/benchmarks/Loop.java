package io.crmpath.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;

/**
 * A mapping written for these nine columns and nothing else, with no checks and no hashes. A subclass decides what a term
 * is and how a triple is written.
 */
abstract class Loop<T> {
    private static final String CRM = "http://www.cidoc-crm.org/cidoc-crm/";

    abstract T iri(String iri);

    abstract T text(String text);

    abstract T date(String dateTime);

    abstract void write(T subject, T predicate, T object) throws IOException;

    final void run(Path input) throws IOException {
        Terms terms = new Terms();
        try (CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(input)) {
            rows.skipLines(1);
            for (CsvRecord row : rows) {
                terms.map(row);
            }
        }
    }

    /** The constant terms, each made once. */
    private final class Terms {
        final T type = iri("http://www.w3.org/1999/02/22-rdf-syntax-ns#type");
        final T group = iri(CRM + "E74_Group");
        final T name = iri(CRM + "E33_E41_Linguistic_Appellation");
        final T identifier = iri(CRM + "E42_Identifier");
        final T concept = iri(CRM + "E55_Type");
        final T language = iri(CRM + "E56_Language");
        final T formation = iri(CRM + "E66_Formation");
        final T place = iri(CRM + "E53_Place");
        final T timespan = iri(CRM + "E52_Time-Span");
        final T statement = iri(CRM + "E33_Linguistic_Object");
        final T entity = iri(CRM + "E1_CRM_Entity");
        final T identifiedBy = iri(CRM + "P1_is_identified_by");
        final T content = iri(CRM + "P190_has_symbolic_content");
        final T hasType = iri(CRM + "P2_has_type");
        final T hasLanguage = iri(CRM + "P72_has_language");
        final T formedBy = iri(CRM + "P95i_was_formed_by");
        final T tookPlaceAt = iri(CRM + "P7_took_place_at");
        final T hasTimespan = iri(CRM + "P4_has_time-span");
        final T begin = iri(CRM + "P82a_begin_of_the_begin");
        final T end = iri(CRM + "P82b_end_of_the_end");
        final T referredToBy = iri(CRM + "P67i_is_referred_to_by");
        final T sameAs = iri("http://www.ics.forth.gr/isl/CRMdig/L54_is_same-as");
        final T preferred = iri("http://vocab.getty.edu/aat/300404670");
        final T number = iri("http://vocab.getty.edu/aat/300404626");

        void map(CsvRecord row) throws IOException {
            String id = Groups.BASE + "group/" + row.getField(0);
            T root = iri(id);
            write(root, type, group);
            if (!row.getField(1).isEmpty()) {
                T node = link(root, identifiedBy, iri(id + "/name"), name);
                write(node, content, text(row.getField(1)));
                link(node, hasType, preferred, concept);
                refer(node, hasLanguage, row.getField(2), language);
            }
            if (!row.getField(3).isEmpty()) {
                T node = link(root, identifiedBy, iri(id + "/identifier"), identifier);
                write(node, content, text(row.getField(3)));
                link(node, hasType, number, concept);
            }
            boolean dated = !row.getField(5).isEmpty() || !row.getField(6).isEmpty();
            if (dated || !row.getField(4).isEmpty()) {
                T node = link(root, formedBy, iri(id + "/formation"), formation);
                refer(node, tookPlaceAt, row.getField(4), place);
                if (dated) {
                    T span = link(node, hasTimespan, iri(id + "/formation-timespan"), timespan);
                    bound(span, begin, row.getField(5));
                    bound(span, end, row.getField(6));
                }
            }
            if (!row.getField(7).isEmpty()) {
                write(link(root, referredToBy, iri(id + "/statement"), statement), content, text(row.getField(7)));
            }
            refer(root, sameAs, row.getField(8), entity);
        }

        private T link(T subject, T predicate, T object, T objectClass) throws IOException {
            write(subject, predicate, object);
            write(object, type, objectClass);
            return object;
        }

        private void refer(T subject, T predicate, String cell, T objectClass) throws IOException {
            if (!cell.isEmpty()) {
                link(subject, predicate, iri(cell), objectClass);
            }
        }

        private void bound(T subject, T predicate, String cell) throws IOException {
            if (!cell.isEmpty()) {
                write(subject, predicate, date(cell));
            }
        }
    }
}
