package io.crmpath.internal.ontology.tablegen;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.file.FileSource;
import io.crmpath.internal.base.problem.FileFailure;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.yaml.Settings;
import io.crmpath.internal.base.yaml.YamlNode;
import io.crmpath.internal.base.yaml.YamlReader;
import io.crmpath.internal.ontology.Definition;
import io.crmpath.internal.ontology.Namespaces;
import io.crmpath.internal.ontology.OntologyFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns an ontology, a JSON-LD context or a list of AAT concepts into the lines of a table. */
public final class TableMaker {
    private static final String MADE = "# Made by `crmpath tables` from %s; NOTICE credits the source. Columns: %s.";

    private TableMaker() {}

    /**
     * The terms that an RDFS or OWL file declares under one prefix.
     *
     * @param namespace the namespace that the file uses for them, if it is not the prefix's usual one
     * @param without a file whose terms are left out
     */
    public static List<String> ontology(Path file, String prefix, @Nullable String namespace, @Nullable Path without) {
        Map<String, String> prefixes = new HashMap<>(Namespaces.KNOWN);
        if (namespace != null) {
            prefixes.put(prefix, namespace);
        }
        Set<String> omitted = without == null
                ? Set.of()
                : OntologyFile.read(FileSource.of(without), prefixes).stream()
                        .map(Definition::prefixedName)
                        .collect(Collectors.toSet());
        List<String> rows = OntologyFile.read(FileSource.of(file), prefixes).stream()
                .filter(term -> term.prefix().equals(prefix) && !omitted.contains(term.prefixedName()))
                .map(Definition::toRow)
                .toList();
        if (rows.isEmpty()) {
            throw new CrmPathException(Diagnostic.error(
                    Code.EMPTY_ONTOLOGY,
                    Position.of(file.toString()),
                    "no term is declared under the prefix " + quote(prefix),
                    "give the file's namespace with --namespace"));
        }
        return table(file, "kind, term, parents, domain, range, inverse", rows);
    }

    /** The prefixes and terms of a JSON-LD context, including the terms of its type-scoped contexts. */
    public static List<String> context(Path file) {
        Problems problems = new Problems();
        Settings context =
                Settings.of(YamlReader.read(file, problems), problems).group("@context");
        List<String> rows = new ArrayList<>();
        for (YamlNode.Member member : context.members()) {
            if (member.value() instanceof YamlNode.Text text && text.value().matches(".*[/#]")) {
                rows.add(String.join("\t", "prefix", member.name(), text.value()));
            }
        }
        addTerms(context, "*", rows);
        problems.throwIfErrors();
        return table(file, "scope (* for any class), term, IRI, type, container", rows);
    }

    /**
     * The names of AAT concepts, from a table with a name or code, the id, and perhaps a list of further names under
     * the header {@code label}. An id that an earlier row has taken is left out.
     */
    public static List<String> concepts(Path file) {
        List<List<String>> source;
        try {
            source = Files.readAllLines(file).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> List.of(line.split("\t", -1)))
                    .toList();
        } catch (IOException e) {
            throw FileFailure.reading(file, e);
        }
        int label = source.isEmpty() ? -1 : source.get(0).indexOf("label");
        Map<String, String> rows = new LinkedHashMap<>();
        source.stream().skip(1).filter(row -> row.size() > Math.max(1, label)).forEach(row -> {
            Set<String> names = new LinkedHashSet<>(List.of(row.get(1), row.get(0)));
            names.addAll(label < 0 ? List.of(row.get(0).replaceFirst("(?<!che)s$", "")) : names(row.get(label)));
            rows.putIfAbsent(row.get(1), String.join("\t", names));
        });
        return table(file, "AAT id, then the names that give it", List.copyOf(rows.values()));
    }

    /** "Spanish; Castilian" is two names, but "Greek, Modern" and "Tibetan Standard" are one with a qualifier. */
    private static List<String> names(String label) {
        return List.of(label.replaceAll(" \\(.*\\)|, Modern$| Standard$", "").split("[;,] *", -1));
    }

    private static void addTerms(Settings context, String scope, List<String> rows) {
        for (YamlNode.Member member : context.members()) {
            if (member.value() instanceof YamlNode.Members) {
                Settings term = context.group(member.name());
                rows.add(String.join(
                                "\t",
                                scope,
                                member.name(),
                                term.text("@id").orElse(""),
                                term.text("@type").orElse(""),
                                term.text("@container").orElse(""))
                        .stripTrailing());
                if (scope.equals("*")) {
                    addTerms(term.group("@context"), member.name(), rows);
                }
            }
        }
    }

    static List<String> table(Path file, String columns, List<String> rows) {
        return Stream.concat(Stream.of(MADE.formatted(file.getFileName(), columns)), rows.stream())
                .toList();
    }
}
