package io.crmpath.internal.run.merge;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.crmpath.diagnostic.Position;
import io.crmpath.internal.map.expand.RecordGraph;
import io.crmpath.internal.write.TextBuffer;
import io.crmpath.internal.write.linkedart.DocumentTriple;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/**
 * Serializes the triples of a record, for the duration of one run. Terms and other strings that recur in all records
 * are dictionary-encoded. Thread-safe.
 */
public final class DocumentTripleCodec {
    private static final byte SEEN = 0;
    private static final byte TERM = 1;
    private static final byte INNER = 2;
    private static final byte IRI = 3;
    private static final byte LITERAL = 4;

    private final Numbering<Node> terms = new Numbering<>();
    private final Numbering<RDFDatatype> datatypes = new Numbering<>();
    private final Numbering<String> names = new Numbering<>();

    /** A record as it was stored. */
    public record Stored(String id, List<DocumentTriple> triples) {}

    private static final class Numbering<T> {
        private final Map<T, Integer> numbers = new ConcurrentHashMap<>();
        private final List<T> values = new CopyOnWriteArrayList<>();

        int of(T value) {
            Integer known = numbers.get(value);
            return known != null ? known : add(value);
        }

        private synchronized int add(T value) {
            return numbers.computeIfAbsent(value, absent -> {
                values.add(value);
                return values.size() - 1;
            });
        }
    }

    /** Encodes a record whose entity is the first subject. */
    public void write(RecordGraph record, List<DocumentTriple> triples, TextBuffer out) {
        Map<Node, Integer> seen = new HashMap<>();
        String entity = record.entity().getURI();
        Position position = record.position();
        Stream.of(record.id(), entity, position.file()).forEach(text -> text(text, out));
        number(position.line(), out);
        number(triples.size(), out);
        for (DocumentTriple documentTriple : triples) {
            Triple triple = documentTriple.triple();
            node(triple.getSubject(), false, entity, seen, out);
            number(terms.of(triple.getPredicate()), out);
            node(triple.getObject(), triple.getPredicate().equals(RDF.Nodes.type), entity, seen, out);
            DocumentTriple.Origin origin = documentTriple.origin();
            number(origin == null ? 0 : names.of(origin.field()) + 1L, out);
            if (origin != null) {
                number(names.of(String.valueOf(origin.position().column())), out);
                text(origin.cell().equals(textOf(triple.getObject())) ? "" : origin.cell(), out);
            }
        }
    }

    public Stored read(ByteBuffer in) {
        List<Node> seen = new ArrayList<>();
        String id = text(in);
        String entity = text(in);
        Position position = Position.of(text(in), number(in), 0).inRecord(id);
        List<DocumentTriple> triples = new ArrayList<>();
        for (long left = number(in); left > 0; left--) {
            Triple triple =
                    Triple.create(node(entity, seen, in), terms.values.get((int) number(in)), node(entity, seen, in));
            int field = (int) number(in);
            triples.add(new DocumentTriple(
                    triple, field == 0 ? null : origin(names.values.get(field - 1), triple, position, in)));
        }
        return new Stored(id, triples);
    }

    private DocumentTriple.Origin origin(String field, Triple triple, Position record, ByteBuffer in) {
        Position position = record.inColumn(names.values.get((int) number(in)));
        String cell = text(in);
        return new DocumentTriple.Origin(field, cell.isEmpty() ? textOf(triple.getObject()) : cell, position);
    }

    private static String textOf(Node node) {
        return node.isURI() ? node.getURI() : node.getLiteralLexicalForm();
    }

    private void node(Node node, boolean isTerm, String entity, Map<Node, Integer> seen, TextBuffer out) {
        if (isTerm) {
            out.write(TERM);
            number(terms.of(node), out);
        } else if (node.isLiteral()) {
            out.write(LITERAL);
            text(node.getLiteralLexicalForm(), out);
            number(datatypes.of(node.getLiteralDatatype()), out);
        } else if (seen.containsKey(node)) {
            out.write(SEEN);
            number(seen.get(node), out);
        } else {
            boolean isInner = node.getURI().startsWith(entity);
            out.write(isInner ? INNER : IRI);
            text(node.getURI().substring(isInner ? entity.length() : 0), out);
            seen.put(node, seen.size());
        }
    }

    private Node node(String entity, List<Node> seen, ByteBuffer in) {
        byte tag = in.get();
        return switch (tag) {
            case TERM -> terms.values.get((int) number(in));
            case LITERAL -> NodeFactory.createLiteralDT(text(in), datatypes.values.get((int) number(in)));
            case SEEN -> seen.get((int) number(in));
            default -> {
                seen.add(NodeFactory.createURI(tag == INNER ? entity + text(in) : text(in)));
                yield seen.get(seen.size() - 1);
            }
        };
    }

    private static void text(String text, TextBuffer out) {
        byte[] bytes = text.getBytes(UTF_8);
        number(bytes.length, out);
        out.write(bytes);
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[(int) number(in)];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }

    /** Writes a varint: seven bits in each byte, with the high bit set if more bytes follow. */
    private static void number(long number, TextBuffer out) {
        long rest = number;
        for (; rest >= 0x80; rest >>>= 7) {
            out.write((int) rest | 0x80);
        }
        out.write((int) rest);
    }

    private static long number(ByteBuffer in) {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            number |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }
}
