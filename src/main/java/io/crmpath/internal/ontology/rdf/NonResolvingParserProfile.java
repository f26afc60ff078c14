package io.crmpath.internal.ontology.rdf;

import org.apache.jena.irix.IRIxResolver;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.ParserProfileStd;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.riot.system.RiotLib;
import org.apache.jena.sparql.util.Context;

/**
 * The parser profile for N-Triples and N-Quads, which skips IRI resolution. Jena would spend a quarter of its time
 * parsing IRIs that it then leaves unchanged.
 */
class NonResolvingParserProfile extends ParserProfileStd {
    NonResolvingParserProfile(ErrorHandler errors) {
        super(
                RiotLib.factoryRDF(),
                errors,
                IRIxResolver.create().noBase().build(),
                PrefixMapFactory.emptyPrefixMap(),
                Context.emptyContext(),
                /* checking= */ false,
                /* strictMode= */ false);
    }

    @Override
    public final String resolveIRI(String iri, long line, long column) {
        return iri;
    }
}
