package io.crmpath.output;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.internal.write.jenalang.DocumentStream;
import io.crmpath.internal.write.jenalang.LinkedArtRegistration;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFWriterRegistry;
import org.apache.jena.riot.system.StreamRDFWriter;
import org.apache.jena.sys.JenaSystem;

/**
 * Linked Art documents as a Jena format, for {@code RDFParser}, {@code RDFWriter} and {@code StreamRDFWriter}. The
 * format is registered with the first two when Jena initialises, and with {@code StreamRDFWriter} when one of these
 * constants is first used.
 *
 * <p>A stream of quads is written incrementally, with one document for each consecutive sequence of quads in the same
 * named graph. A plain graph gives one document for each entity: a node that nothing links to, or one that has nodes
 * minted under its IRI.
 *
 * <p>A blank node cannot span documents, so all triples that mention one go into the first document that reaches it.
 * Triples that are not connected to that document's entity go under {@code @included}, as does anything nested more
 * than 64 nodes deep. Anything that JSON-LD cannot hold, such as a triple term, throws a {@link CrmPathException} with
 * {@link Code#NOT_IN_LINKED_ART}.
 */
public final class LinkedArtLang {
    /** The language, under the name {@code Linked-Art}. */
    public static final Lang LANG;

    /** The language's only format: JSON Lines. */
    public static final RDFFormat FORMAT;

    static {
        JenaSystem.init();
        LANG = RDFLanguages.nameToLang(LinkedArtRegistration.NAME);
        FORMAT = RDFWriterRegistry.defaultSerialization(LANG);
        // StreamRDFWriter initialises Jena before its own registry, so these calls would fail during Jena's start-up.
        StreamRDFWriter.register(LANG, FORMAT);
        StreamRDFWriter.register(FORMAT, (out, format, context) -> new DocumentStream(out));
    }

    private LinkedArtLang() {}
}
