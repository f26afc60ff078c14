package io.crmpath.internal.model.load;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.stream.Collectors.joining;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.ontology.Definition;
import io.crmpath.internal.ontology.DomainRangeCheck;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.ontology.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Checks the terms of a path against the ontology: that they exist, and that each step fits its domain and range. */
final class TermChecker {

    private final Ontology ontology;
    private final DomainRangeCheck steps;
    private final Problems findings;

    TermChecker(Ontology ontology, Problems findings) {
        this.ontology = ontology;
        this.steps = new DomainRangeCheck(ontology);
        this.findings = findings;
    }

    Term resolve(String spelling, boolean asClass, Supplier<Position> position) {
        Term term = ontology.resolve(spelling);
        Definition definition = ontology.definition(term).orElse(null);
        String kind = asClass ? "class" : "property";
        String name = spelling.substring(spelling.indexOf(':') + 1);
        if (definition == null) {
            findings.error(
                    Code.UNKNOWN_TERM,
                    position.get(),
                    quote(spelling) + " is not a known " + kind,
                    suggestion(term, asClass));
        } else if (definition.isClass() != asClass) {
            findings.error(
                    Code.WRONG_KIND_OF_TERM,
                    position.get(),
                    term + " stands where a " + kind + " belongs",
                    "properties and classes alternate: a step is missing or one too many");
        } else if (definition.retired()) {
            String hint = ontology.current(term.toString())
                    .filter(successor -> !successor.equals(term))
                    .map(successor -> "it is now " + successor)
                    .orElseGet(() -> "it is written as it stands"
                            + ontology.ancestors(term).stream()
                                    .skip(1)
                                    .findFirst()
                                    .map(parent -> "; its nearest ancestor is " + parent)
                                    .orElse(""));
            findings.warning(Code.RETIRED_TERM, position.get(), term + " is no longer in CIDOC CRM 7.1.3", hint);
        } else if (!name.equals(term.name()) && name.equalsIgnoreCase(term.name())) {
            findings.warning(
                    Code.MISSPELT_TERM, position.get(), quote(spelling) + " is read as " + term, "write " + term);
        }
        return term;
    }

    /** Checks one step. An empty list of object classes means that the step ends at a literal. */
    void checkStep(List<Term> subject, Term property, List<Term> object, Supplier<Position> position) {
        if (ontology.definition(property).filter(known -> !known.isClass()).isEmpty()) {
            return;
        }
        if (!steps.domainFits(subject, property)) {
            boolean ofProperty = property.code().contains(".");
            findings.error(
                    ofProperty ? Code.MISPLACED_PROPERTY : Code.WRONG_DOMAIN,
                    position.get(),
                    property + " starts at " + ontology.domain(property).orElseThrow() + ", not at " + names(subject),
                    ofProperty ? propertyOf(subject) : remedy(subject, property, object));
        } else if (!steps.rangeFits(property, object)) {
            findings.error(
                    Code.WRONG_RANGE,
                    position.get(),
                    property + " leads to "
                            + ontology.range(property).map(Term::toString).orElse("a literal") + ", not to "
                            + names(object),
                    remedy(subject, property, object));
        }
    }

    private String remedy(List<Term> subject, Term property, List<Term> object) {
        return ontology.inverse(property)
                .filter(inverse -> steps.fits(subject, inverse, object))
                .map(inverse -> "the step is backwards: use its inverse, " + inverse)
                .orElse("change the property or the class, or give the node both classes, as in E36/D9");
    }

    private String propertyOf(List<Term> subject) {
        return ontology.definitions().stream()
                .map(ontology::term)
                .filter(term -> term.code().contains(".")
                        && ontology.domain(term).filter(subject::contains).isPresent())
                .findFirst()
                .map(term -> "use " + term)
                .orElse("reach the property class first, as in ->P01i->PC14->P14.1->E55");
    }

    private String suggestion(Term unknown, boolean asClass) {
        Optional<Term> meant = ontology.find(unknown.name())
                .or(() -> ontology.find(unknown.prefix() + ":" + unknown.code()))
                .or(() -> ontology.find(unknown.code()));
        if (meant.isPresent()) {
            return "did you mean " + meant.get() + "?";
        }
        Map<String, String> spellings = new LinkedHashMap<>();
        ontology.definitions().stream()
                .filter(known -> known.isClass() == asClass && !known.retired())
                .map(ontology::term)
                .forEach(term -> {
                    spellings.putIfAbsent(term.name(), term.toString());
                    spellings.putIfAbsent(term.code(), term.toString());
                    spellings.putIfAbsent(term.words(), term.toString());
                });
        List<String> similar = Spelling.closest(unknown.name(), spellings.keySet()).stream()
                .map(spellings::get)
                .distinct()
                .toList();
        String declare = "name the file that declares it under `ontologies`, and its namespace under `prefixes`";
        return similar.isEmpty() ? declare : "did you mean " + String.join(" or ", similar) + "? Otherwise " + declare;
    }

    private static String names(List<Term> classes) {
        return classes.isEmpty()
                ? "a literal"
                : classes.stream().map(Term::toString).collect(joining("/"));
    }
}
