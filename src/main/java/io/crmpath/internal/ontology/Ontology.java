package io.crmpath.internal.ontology;

import static java.util.Objects.requireNonNull;

import io.crmpath.ontology.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The terms that a model may use: the bundled tables, and whatever the model adds or rebinds. Immutable. */
public final class Ontology {
    /** The bundled tables. Where two define a code, as FRBRoo and LRMoo do, the earlier one takes precedence. */
    private static final List<String> TABLES = List.of(
            "crm",
            "crm-pc",
            "additions",
            "crmdig",
            "crmsci-linked-art",
            "crmsci",
            "frbr",
            "lrmoo",
            "aaao",
            "cpro",
            "la",
            "skos",
            "dcterms",
            "crm-retired");

    private static final Ontology BUNDLED = new Ontology(Namespaces.KNOWN, readTables());

    private final Map<String, String> prefixes;
    private final Map<String, Definition> byName = new LinkedHashMap<>();
    private final Map<String, Definition> bySpelling = new HashMap<>();

    private final Map<Term, Set<Term>> ancestors = new ConcurrentHashMap<>();

    private Ontology(Map<String, String> prefixes, List<Definition> definitions) {
        this.prefixes = Collections.unmodifiableMap(new TreeMap<>(prefixes));
        for (Definition definition : definitions) {
            if (byName.putIfAbsent(definition.prefixedName(), definition) == null) {
                String name = definition.name().toLowerCase(Locale.ROOT);
                for (String spelling : List.of(name, codeOf(name))) {
                    bySpelling.putIfAbsent(spelling, definition);
                    bySpelling.putIfAbsent(definition.prefix() + ":" + spelling, definition);
                }
            }
        }
    }

    public static Ontology bundled() {
        return BUNDLED;
    }

    /** This ontology with other prefixes, and with definitions that take precedence for bare codes. */
    public Ontology with(Map<String, String> morePrefixes, List<Definition> preferred) {
        if (morePrefixes.isEmpty() && preferred.isEmpty()) {
            return this;
        }
        Map<String, String> all = new HashMap<>(prefixes);
        all.putAll(morePrefixes);
        return new Ontology(
                all, Stream.concat(preferred.stream(), byName.values().stream()).toList());
    }

    /** Prefix to namespace. */
    public Map<String, String> prefixes() {
        return prefixes;
    }

    public Collection<Definition> definitions() {
        return Collections.unmodifiableCollection(byName.values());
    }

    /** The declared term with this full name or code, with or without a prefix, in any case. */
    public Optional<Term> find(String spelling) {
        Definition found = byName.getOrDefault(spelling, bySpelling.get(spelling.toLowerCase(Locale.ROOT)));
        return Optional.ofNullable(found).map(this::term);
    }

    public Optional<Term> findByIri(String iri) {
        return prefixes.entrySet().stream()
                .filter(prefix -> iri.startsWith(prefix.getValue()))
                .map(prefix -> byName.get(
                        prefix.getKey() + ":" + iri.substring(prefix.getValue().length())))
                .filter(Objects::nonNull)
                .findFirst()
                .map(this::term);
    }

    /** As {@link #find}, but an undeclared name is taken as written, in the CRM if it has no known prefix. */
    public Term resolve(String spelling) {
        return find(spelling).orElseGet(() -> {
            int colon = spelling.indexOf(':');
            String prefix = colon < 0 ? "crm" : spelling.substring(0, colon);
            return new Term(prefix, prefixes.getOrDefault(prefix, prefix + ":"), spelling.substring(colon + 1));
        });
    }

    public Optional<Definition> definition(Term term) {
        return Optional.ofNullable(byName.get(term.toString()));
    }

    public Term term(Definition definition) {
        return new Term(definition.prefix(), requireNonNull(prefixes.get(definition.prefix())), definition.name());
    }

    public Optional<Term> domain(Term property) {
        return definition(property).map(Definition::domain).flatMap(this::current);
    }

    /** The class that the property's objects belong to; empty if they are literals or not restricted. */
    public Optional<Term> range(Term property) {
        return definition(property).map(Definition::range).flatMap(this::current);
    }

    public boolean takesLiteral(Term property) {
        return definition(property)
                .map(Definition::range)
                .filter(Definition.LITERAL::equals)
                .isPresent();
    }

    /** The declared inverse, or else the term whose code differs by the CRM's {@code i}. */
    public Optional<Term> inverse(Term property) {
        String code = property.code();
        String opposite = code.endsWith("i") ? code.substring(0, code.length() - 1) : code + "i";
        return definition(property)
                .map(Definition::inverse)
                .flatMap(this::current)
                .or(() -> find(property.prefix() + ":" + opposite));
    }

    /** The term and all its superclasses or superproperties, nearest first. */
    public Set<Term> ancestors(Term term) {
        return definition(term).isPresent() ? ancestors.computeIfAbsent(term, this::findAncestors) : Set.of(term);
    }

    private Set<Term> findAncestors(Term term) {
        Set<Term> found = new LinkedHashSet<>();
        Deque<Term> queue = new ArrayDeque<>(List.of(term));
        while (!queue.isEmpty()) {
            Term next = queue.remove();
            if (found.add(next)) {
                definition(next)
                        .ifPresent(known -> known.parents()
                                .forEach(parent -> current(parent).ifPresent(queue::add)));
            }
        }
        return Collections.unmodifiableSet(found);
    }

    /** Whether {@code term} equals {@code ancestor}, or is a subclass or subproperty of it. */
    public boolean isA(Term term, Term ancestor) {
        return ancestors(term).contains(ancestor);
    }

    /** Whether any of the classes is the class with this code, or a subclass of it. */
    public boolean anyIsA(List<Term> classes, String code) {
        Term ancestor = resolve(code);
        return classes.stream().anyMatch(type -> isA(type, ancestor));
    }

    /** The current term with this name's code. Older extensions refer to CRM terms by names that have since changed. */
    public Optional<Term> current(String prefixedName) {
        Definition exact = byName.get(prefixedName);
        if (exact != null && !exact.retired()) {
            return Optional.of(term(exact));
        }
        int name = prefixedName.indexOf(':') + 1;
        return find(prefixedName.substring(0, name) + codeOf(prefixedName.substring(name)));
    }

    private static List<Definition> readTables() {
        List<Definition> definitions = new ArrayList<>();
        for (String table : TABLES) {
            for (List<String> row : TermTable.read(table)) {
                definitions.add(Definition.fromRow(row, table.endsWith("-retired")));
            }
        }
        return definitions;
    }

    private static String codeOf(String name) {
        return new Term("", "", name).code();
    }
}
