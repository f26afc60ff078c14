package io.crmpath.internal.ontology.rdf;

import org.apache.jena.irix.IRIxResolver;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.ParserProfileStd;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.riot.system.RiotLib;
import org.apache.jena.sparql.util.Context;

/** How N-Triples and N-Quads are parsed. Jena would take every IRI apart and then keep it as it is, in a quarter of its time. */
class IrisAsGiven extends ParserProfileStd {
    IrisAsGiven(ErrorHandler errors) {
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
