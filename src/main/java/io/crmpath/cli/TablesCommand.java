package io.crmpath.cli;

import io.crmpath.internal.ontology.tablegen.ProfileMaker;
import io.crmpath.internal.ontology.tablegen.TableMaker;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Makes a term table from an ontology, a JSON-LD context or a list of AAT ids.",
        footerHeading = "%nExample:%n",
        footer = "  crmpath tables ontology --prefix crm CIDOC_CRM_v7.1.3.rdf")
final class TablesCommand implements Runnable {
    enum Kind {
        ONTOLOGY,
        CONTEXT,
        PROFILE,
        CONCEPTS
    }

    private final Terminal terminal;

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description = "ontology, context, profile (from a folder of JSON Schemas) or concepts.")
    Kind kind = Kind.ONTOLOGY;

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description = "For an ontology, any RDFS or OWL file in an RDF syntax.")
    Path file = Path.of("");

    @Option(names = "--prefix", paramLabel = "P", description = "The prefix of the terms to keep. Default: crm.")
    String prefix = "crm";

    @Option(
            names = "--namespace",
            paramLabel = "IRI",
            description = "The namespace of those terms in the file, if the prefix is new or bound to another.")
    @Nullable
    String namespace;

    @Option(names = "--without", paramLabel = "FILE", description = "Leave out the terms that this ontology has too.")
    @Nullable
    Path without;

    TablesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        terminal.print(
                switch (kind) {
                    case ONTOLOGY -> TableMaker.ontology(file, prefix, namespace, without);
                    case CONTEXT -> TableMaker.context(file);
                    case PROFILE -> ProfileMaker.profile(file);
                    case CONCEPTS -> TableMaker.concepts(file);
                });
    }
}
