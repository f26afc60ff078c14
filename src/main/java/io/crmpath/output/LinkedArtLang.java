package io.crmpath.output;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.internal.write.jena.DocumentStream;
import io.crmpath.internal.write.jena.LinkedArtRegistration;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFWriterRegistry;
import org.apache.jena.riot.system.StreamRDFWriter;
import org.apache.jena.sys.JenaSystem;

/**
 * Linked Art documents as a Jena format, for {@code RDFParser}, {@code RDFWriter} and {@code StreamRDFWriter}. The first
 * two know it as soon as Jena starts, the last once one of these constants is used.
 *
 * <p>A stream of quads gives a document for each run of one named graph, as it goes. A plain graph gives one for each
 * entity: a node that nothing links to, or one that has nodes minted under its IRI.
 *
 * <p>A blank node cannot span documents, so all triples that mention one go into the first document that reaches it. Those
 * that do not hang on its entity stand under {@code @included}, as does whatever lies deeper than 64 nodes. What JSON-LD
 * cannot hold, such as a triple term, throws a {@link CrmPathException} with {@link Code#NOT_IN_LINKED_ART}.
 */
public final class LinkedArtLang {
    /** The language, under the name {@code Linked-Art}. */
    public static final Lang LANG;

    /** Its one format: JSON Lines. */
    public static final RDFFormat FORMAT;

    static {
        JenaSystem.init();
        LANG = RDFLanguages.nameToLang(LinkedArtRegistration.NAME);
        FORMAT = RDFWriterRegistry.defaultSerialization(LANG);
        // StreamRDFWriter starts Jena before it has a registry, so this would fail as a part of Jena's start.
        StreamRDFWriter.register(LANG, FORMAT);
        StreamRDFWriter.register(FORMAT, (out, format, context) -> new DocumentStream(out));
    }

    private LinkedArtLang() {}
}
