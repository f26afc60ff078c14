package io.crmpath.internal.author.importer.repair;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.internal.author.importer.ImportedField;
import io.crmpath.internal.author.importer.ImportedTable;
import io.crmpath.internal.author.importer.PathNodes;
import io.crmpath.internal.ontology.DomainRangeCheck;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.internal.ontology.path.ParsedPath;
import io.crmpath.internal.ontology.path.ParsedPath.NodeTarget;
import io.crmpath.internal.ontology.path.ParsedPath.Step;
import io.crmpath.internal.ontology.path.ParsedPath.Word;
import io.crmpath.ontology.Term;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Repairs the terms and steps of a path. */
final class StepRepairs {
    private static final Ontology ONTOLOGY = Ontology.bundled();

    private static final DomainRangeCheck DOMAIN_RANGE = new DomainRangeCheck(ONTOLOGY);

    private StepRepairs() {}

    /**
     * Replaces an unknown or renamed term with the term that has its code or its words. If those are two different
     * terms, exactly one must fit the step.
     */
    static void renameTerms(ImportedField field) {
        field.paths.replaceAll(path -> new ParsedPath(
                path.steps().stream().map(step -> renamed(step, field)).toList()));
    }

    private static Step renamed(Step step, ImportedField field) {
        NodeTarget node = step.target() instanceof NodeTarget written
                ? new NodeTarget(
                        written.classes().stream()
                                .map(word -> renamed(word, field, any -> false))
                                .toList(),
                        written.label(),
                        written.constant())
                : null;
        return new Step(
                renamed(step.property(), field, property -> DOMAIN_RANGE.rangeFits(property, PathNodes.classes(node))),
                node == null ? step.target() : node);
    }

    private static Word renamed(Word word, ImportedField field, Predicate<Term> fitting) {
        Term written = ONTOLOGY.resolve(word.text());
        if (ONTOLOGY.definition(written).filter(known -> !known.retired()).isPresent()) {
            return word;
        }
        // Under another prefix, the whole name must match.
        Optional<Term> byCode = ONTOLOGY.current(written.toString())
                .or(() -> ONTOLOGY.find(written.name())
                        .filter(term -> !written.code().equals(written.name())));
        List<Term> candidates = byCode.stream()
                .flatMap(term -> Stream.concat(Stream.of(term), withWords(written, term)))
                .distinct()
                .toList();
        List<Term> remaining =
                candidates.size() > 1 ? candidates.stream().filter(fitting).toList() : candidates;
        if (remaining.size() != 1 || remaining.contains(written)) {
            return word;
        }
        field.changes.add(quote(word.text()) + " is read as " + remaining.get(0));
        return PathNodes.word(remaining.get(0));
    }

    private static Stream<Term> withWords(Term written, Term byCode) {
        return written.words().equalsIgnoreCase(byCode.words())
                ? Stream.empty()
                : ONTOLOGY.definitions().stream()
                        .filter(known -> !known.retired())
                        .map(ONTOLOGY::term)
                        .filter(other -> other.prefix().equals(byCode.prefix())
                                && other.words().equalsIgnoreCase(written.words()));
    }

    static void removeLoops(ImportedField field) {
        field.paths.replaceAll(path -> {
            List<Step> kept = IntStream.range(0, path.steps().size())
                    .filter(i -> !PathNodes.property(path, i).code().matches("P2i?")
                            || !PathNodes.identity(path, i).equals(PathNodes.identity(path, i - 1)))
                    .mapToObj(path.steps()::get)
                    .toList();
            if (kept.size() < path.steps().size()) {
                field.changes.add("the step that made a node its own type is left out");
            }
            return new ParsedPath(kept);
        });
    }

    /** Removes a faulty path that would never be written, so that it neither disables the field nor changes a class. */
    static void removeFaultyIdlePaths(ImportedField field, ImportedTable table) {
        Set<String> used = table.usable().stream()
                .flatMap(other -> IntStream.range(0, other.path().steps().size())
                        .mapToObj(i -> PathNodes.identity(other.path(), i)))
                .collect(Collectors.toSet());
        for (ParsedPath path : List.copyOf(field.paths.subList(1, field.paths.size()))) {
            int last = path.steps().size() - 1;
            boolean isIdle =
                    path.endsInLiteral() || (!path.endsInConstant() && !used.contains(PathNodes.identity(path, last)));
            if (isIdle
                    && IntStream.rangeClosed(0, last)
                            .anyMatch(
                                    i -> !used.contains(PathNodes.identity(path, i)) && !fits(field, table, path, i))) {
                field.paths.remove(path);
                field.changes.add(path + " is left out, since it is faulty and no value goes there");
            }
        }
    }

    private static boolean fits(ImportedField field, ImportedTable table, ParsedPath path, int step) {
        Term property = PathNodes.property(path, step);
        return ONTOLOGY.definition(property).isPresent()
                && DOMAIN_RANGE.fits(
                        subject(field, table, path, step), property, PathNodes.classes(PathNodes.node(path, step)));
    }

    private static List<Term> subject(ImportedField field, ImportedTable table, ParsedPath path, int step) {
        return step > 0
                ? PathNodes.classes(PathNodes.node(path, step - 1))
                : field.entityClass.isEmpty() ? table.root().terms() : List.of(ONTOLOGY.resolve(field.entityClass));
    }

    static void fitSteps(ImportedField field, ImportedTable table) {
        for (int index = 0; index < field.paths.size(); index++) {
            for (int step = 0; step < field.paths.get(index).steps().size(); step++) {
                ParsedPath path = field.paths.get(index);
                if (ONTOLOGY.definition(PathNodes.property(path, step)).isPresent()
                        && !fits(field, table, path, step)) {
                    fit(field, table, index, step);
                }
            }
        }
    }

    /** A step is repaired if either another property or narrower classes would make it valid, but not if both would. */
    private static void fit(ImportedField field, ImportedTable table, int index, int step) {
        ParsedPath path = field.paths.get(index);
        Term property = PathNodes.property(path, step);
        List<Term> subject = subject(field, table, path, step);
        List<Term> object = PathNodes.classes(PathNodes.node(path, step));
        Predicate<Term> fitting = other -> DOMAIN_RANGE.fits(subject, other, object);
        List<Term> others = alternatives(property).filter(fitting).toList();
        boolean narrows = DOMAIN_RANGE.fits(
                narrowed(subject, ONTOLOGY.domain(property)), property, narrowed(object, ONTOLOGY.range(property)));
        if (narrows && others.isEmpty()) {
            narrow(field, table, path, step);
        } else if (!narrows) {
            List<Term> choices =
                    others.isEmpty() ? broader(property).filter(fitting).toList() : others;
            if (choices.size() == 1) {
                field.paths.set(index, PathNodes.withProperty(path, step, choices.get(0)));
                field.changes.add(property + " does not fit there, and is replaced by " + choices.get(0)
                        + (others.isEmpty() ? ", which it implies" : ""));
            }
        }
    }

    /**
     * Before CRM 7, anything could be measured. Now only a physical thing can, so other things use the superproperty
     * P140.
     */
    private static Stream<Term> broader(Term property) {
        return property.code().matches("P39i?")
                ? Stream.of(ONTOLOGY.resolve(property.code().replace("39", "140")))
                : Stream.empty();
    }

    private static void narrow(ImportedField field, ImportedTable table, ParsedPath path, int step) {
        Term property = PathNodes.property(path, step);
        String reason = ", since " + property + " needs that";
        List<Term> subject = subject(field, table, path, step);
        List<Term> object = PathNodes.classes(PathNodes.node(path, step));
        if (!DOMAIN_RANGE.rangeFits(property, object)) {
            LabelRepairs.setClasses(
                    table, PathNodes.identity(path, step), object, narrowed(object, ONTOLOGY.range(property)), reason);
        }
        if (DOMAIN_RANGE.domainFits(subject, property)) {
            return;
        }
        if (step > 0) {
            LabelRepairs.setClasses(
                    table,
                    PathNodes.identity(path, step - 1),
                    subject,
                    narrowed(subject, ONTOLOGY.domain(property)),
                    reason);
        } else {
            field.entityClass =
                    PathNodes.word(ONTOLOGY.domain(property).orElseThrow()).text();
            field.changes.add("an entity with this field is also " + field.entityClass + reason);
        }
    }

    /** The property's inverse; for a property of a property, such as P14.1, the other properties of that kind. */
    private static Stream<Term> alternatives(Term property) {
        return property.code().contains(".")
                ? ONTOLOGY.definitions().stream()
                        .map(ONTOLOGY::term)
                        .filter(other ->
                                other.code().endsWith(".1") && other.prefix().equals(property.prefix()))
                : ONTOLOGY.inverse(property).stream();
    }

    /** The classes, with any superclass of the required class replaced by the required class. */
    private static List<Term> narrowed(List<Term> classes, Optional<Term> required) {
        return required.filter(needed -> classes.stream().noneMatch(type -> ONTOLOGY.isA(type, needed)))
                .map(needed -> classes.stream()
                        .map(type -> narrowed(type, needed))
                        .distinct()
                        .toList())
                .orElse(classes);
    }

    private static Term narrowed(Term type, Term needed) {
        return ONTOLOGY.isA(needed, type)
                ? needed
                : type.code().equals("E41") && needed.code().equals("E33") ? ONTOLOGY.resolve("E33_E41") : type;
    }
}
