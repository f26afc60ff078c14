package io.crmpath.benchmarks.floor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.DigestException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** Writes the current row as N-Triples. All that stands between two terms of the row is one constant. */
final class GroupLines {
    private static final String CRM = "http://www.cidoc-crm.org/cidoc-crm/";

    private static final byte[] ENTITY = bytes("https://example.org/group/");
    private static final byte[] NAME = bytes("/name/");
    private static final byte[] IDENTIFIER = bytes("/identifier/");
    private static final byte[] STATEMENT = bytes("/statement/");
    private static final byte[] FORMATION = bytes("/formation");
    private static final byte[] TIMESPAN = bytes("-timespan");

    private static final byte[] NAME_KEY = bytes("name=");
    private static final byte[] LANGUAGE_KEY = bytes("name_language=");
    private static final byte[] IDENTIFIER_KEY = bytes("identifier=");
    private static final byte[] STATEMENT_KEY = bytes("statement=");

    private static final byte[] IS_GROUP = bytes(isA("E74_Group"));
    private static final byte[] IS_PREFERRED = hasType("300404670");
    private static final byte[] IS_NUMBER = hasType("300404626");

    private static final Link HAS_NAME = new Link(CRM + "P1_is_identified_by", "E33_E41_Linguistic_Appellation");
    private static final Link HAS_LANGUAGE = new Link(CRM + "P72_has_language", "E56_Language");
    private static final Link HAS_IDENTIFIER = new Link(CRM + "P1_is_identified_by", "E42_Identifier");
    private static final Link FORMED_BY = new Link(CRM + "P95i_was_formed_by", "E66_Formation");
    private static final Link TOOK_PLACE_AT = new Link(CRM + "P7_took_place_at", "E53_Place");
    private static final Link HAS_TIMESPAN = new Link(CRM + "P4_has_time-span", "E52_Time-Span");
    private static final Link HAS_STATEMENT = new Link(CRM + "P67i_is_referred_to_by", "E33_Linguistic_Object");
    private static final Link SAME_AS = new Link("http://www.ics.forth.gr/isl/CRMdig/L54_is_same-as", "E1_CRM_Entity");

    private static final byte[] CONTENT = bytes("> <" + CRM + "P190_has_symbolic_content> \"");
    private static final byte[] BEGINS = bytes("> <" + CRM + "P82a_begin_of_the_begin> \"");
    private static final byte[] ENDS = bytes("> <" + CRM + "P82b_end_of_the_end> \"");
    private static final byte[] AFTER_IRI = bytes("> .\n<");
    private static final byte[] AFTER_TEXT = bytes("\" .\n");
    private static final byte[] AFTER_DATE = bytes("\"^^<http://www.w3.org/2001/XMLSchema#dateTime> .\n");

    private final Row row;
    private final Bytes out;
    private final Bytes entity = new Bytes(1 << 11);
    private final Bytes node = new Bytes(1 << 11);
    private final Bytes timespan = new Bytes(1 << 11);
    private final Bytes items = new Bytes(1 << 12);
    private final MessageDigest sha256;

    /** A property, and the class of the nodes to which it leads. */
    private static final class Link {
        final byte[] property;
        final byte[] range;

        Link(String property, String range) {
            this.property = bytes("> <" + property + "> <");
            this.range = bytes(isA(range));
        }
    }

    GroupLines(Row row, Bytes out) throws NoSuchAlgorithmException {
        this.row = row;
        this.out = out;
        this.sha256 = MessageDigest.getInstance("SHA-256");
    }

    void write() throws DigestException {
        about(entity.clear().add(ENTITY).add(row.id)).add(IS_GROUP);
        if (row.name.isPresent()) {
            addItem(NAME_KEY, row.name);
            addItem(LANGUAGE_KEY, row.language);
            writeOccurrence(HAS_NAME, NAME, row.name);
            about(node).add(IS_PREFERRED);
            link(node, HAS_LANGUAGE, row.language);
        }
        if (row.identifier.isPresent()) {
            addItem(IDENTIFIER_KEY, row.identifier);
            writeOccurrence(HAS_IDENTIFIER, IDENTIFIER, row.identifier);
            about(node).add(IS_NUMBER);
        }
        writeFormation();
        if (row.statement.isPresent()) {
            addItem(STATEMENT_KEY, row.statement);
            writeOccurrence(HAS_STATEMENT, STATEMENT, row.statement);
        }
        link(entity, SAME_AS, row.sameAs);
    }

    private void writeFormation() {
        boolean dated = row.begin.isPresent() || row.end.isPresent();
        if (dated || row.place.isPresent()) {
            link(entity, FORMED_BY, node.clear().add(entity).add(FORMATION));
            link(node, TOOK_PLACE_AT, row.place);
        }
        if (dated) {
            link(node, HAS_TIMESPAN, timespan.clear().add(node).add(TIMESPAN));
            writeBound(BEGINS, row.begin);
            writeBound(ENDS, row.end);
        }
    }

    private void writeBound(byte[] property, Bytes date) {
        if (date.isPresent()) {
            about(timespan).add(property).add(date).add(AFTER_DATE);
        }
    }

    /** Adds to the text of docs/records.md#the-hash. The caller keeps the items sorted. */
    private void addItem(byte[] key, Bytes value) {
        if (value.isPresent()) {
            items.add(key).addDecimal(value.utf16Length()).add(':').add(value);
        }
    }

    /** Names {@link #node} by the hash of the items, links it to the entity, and gives it its text. */
    private void writeOccurrence(Link link, byte[] segment, Bytes text) throws DigestException {
        sha256.update(items.array, 0, items.length);
        sha256.digest(items.clear().array, 0, 32);
        node.clear().add(entity).add(segment);
        for (int i = 0; i < 8; i++) {
            node.add("0123456789abcdef".charAt((items.array[i] >> 4) & 0xF));
            node.add("0123456789abcdef".charAt(items.array[i] & 0xF));
        }
        link(entity, link, node);
        about(node).add(CONTENT).addEscaped(text).add(AFTER_TEXT);
    }

    private void link(Bytes subject, Link link, Bytes object) {
        if (object.isPresent()) {
            about(subject)
                    .add(link.property)
                    .add(object)
                    .add(AFTER_IRI)
                    .add(object)
                    .add(link.range);
        }
    }

    private Bytes about(Bytes subject) {
        return out.add('<').add(subject);
    }

    private static String isA(String crmClass) {
        return "> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <" + CRM + crmClass + "> .\n";
    }

    private static byte[] hasType(String aatId) {
        String concept = "<http://vocab.getty.edu/aat/" + aatId;
        return bytes("> <" + CRM + "P2_has_type> " + concept + "> .\n" + concept + isA("E55_Type"));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }
}
