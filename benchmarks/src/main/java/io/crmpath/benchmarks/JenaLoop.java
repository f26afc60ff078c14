package io.crmpath.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFWriter;

/** A mapping written for the groups' nine columns alone, with no checks and no hashes, into Jena's stream writer: {@code JenaLoop INPUT OUTPUT}. */
public final class JenaLoop {
    private static final String CRM = "http://www.cidoc-crm.org/cidoc-crm/";

    private final Node type = iri("http://www.w3.org/1999/02/22-rdf-syntax-ns#type");
    private final Node group = iri(CRM + "E74_Group");
    private final Node name = iri(CRM + "E33_E41_Linguistic_Appellation");
    private final Node identifier = iri(CRM + "E42_Identifier");
    private final Node concept = iri(CRM + "E55_Type");
    private final Node language = iri(CRM + "E56_Language");
    private final Node formation = iri(CRM + "E66_Formation");
    private final Node place = iri(CRM + "E53_Place");
    private final Node timespan = iri(CRM + "E52_Time-Span");
    private final Node statement = iri(CRM + "E33_Linguistic_Object");
    private final Node entity = iri(CRM + "E1_CRM_Entity");
    private final Node identifiedBy = iri(CRM + "P1_is_identified_by");
    private final Node content = iri(CRM + "P190_has_symbolic_content");
    private final Node hasType = iri(CRM + "P2_has_type");
    private final Node hasLanguage = iri(CRM + "P72_has_language");
    private final Node formedBy = iri(CRM + "P95i_was_formed_by");
    private final Node tookPlaceAt = iri(CRM + "P7_took_place_at");
    private final Node hasTimespan = iri(CRM + "P4_has_time-span");
    private final Node begin = iri(CRM + "P82a_begin_of_the_begin");
    private final Node end = iri(CRM + "P82b_end_of_the_end");
    private final Node referredToBy = iri(CRM + "P67i_is_referred_to_by");
    private final Node sameAs = iri("http://www.ics.forth.gr/isl/CRMdig/L54_is_same-as");
    private final Node preferred = iri("http://vocab.getty.edu/aat/300404670");
    private final Node number = iri("http://vocab.getty.edu/aat/300404626");

    private final StreamRDF sink;

    private JenaLoop(StreamRDF sink) {
        this.sink = sink;
    }

    public static void main(String[] arguments) throws IOException {
        try (CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(Path.of(arguments[0]));
                OutputStream out = Files.newOutputStream(Path.of(arguments[1]))) {
            StreamRDF sink = StreamRDFWriter.getWriterStream(out, RDFLanguages.filenameToLang(arguments[1]));
            sink.start();
            rows.skipLines(1);
            rows.forEach(new JenaLoop(sink)::map);
            sink.finish();
        }
    }

    private void map(CsvRecord row) {
        String id = Groups.BASE + "group/" + row.getField(0);
        Node root = iri(id);
        write(root, type, group);
        if (!row.getField(1).isEmpty()) {
            Node node = link(root, identifiedBy, iri(id + "/name"), name);
            write(node, content, NodeFactory.createLiteralString(row.getField(1)));
            link(node, hasType, preferred, concept);
            refer(node, hasLanguage, row.getField(2), language);
        }
        if (!row.getField(3).isEmpty()) {
            Node node = link(root, identifiedBy, iri(id + "/identifier"), identifier);
            write(node, content, NodeFactory.createLiteralString(row.getField(3)));
            link(node, hasType, number, concept);
        }
        boolean dated = !row.getField(5).isEmpty() || !row.getField(6).isEmpty();
        if (dated || !row.getField(4).isEmpty()) {
            Node node = link(root, formedBy, iri(id + "/formation"), formation);
            refer(node, tookPlaceAt, row.getField(4), place);
            if (dated) {
                Node span = link(node, hasTimespan, iri(id + "/formation-timespan"), timespan);
                bound(span, begin, row.getField(5));
                bound(span, end, row.getField(6));
            }
        }
        if (!row.getField(7).isEmpty()) {
            write(
                    link(root, referredToBy, iri(id + "/statement"), statement),
                    content,
                    NodeFactory.createLiteralString(row.getField(7)));
        }
        refer(root, sameAs, row.getField(8), entity);
    }

    private Node link(Node subject, Node predicate, Node object, Node objectClass) {
        write(subject, predicate, object);
        write(object, type, objectClass);
        return object;
    }

    private void refer(Node subject, Node predicate, String cell, Node objectClass) {
        if (!cell.isEmpty()) {
            link(subject, predicate, iri(cell), objectClass);
        }
    }

    private void bound(Node subject, Node predicate, String cell) {
        if (!cell.isEmpty()) {
            write(subject, predicate, NodeFactory.createLiteralDT(cell, XSDDatatype.XSDdateTime));
        }
    }

    private void write(Node subject, Node predicate, Node object) {
        sink.triple(Triple.create(subject, predicate, object));
    }

    private static Node iri(String iri) {
        return NodeFactory.createURI(iri);
    }
}
