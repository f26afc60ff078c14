package io.crmpath.internal.author.importer;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.author.importer.page.Heading;
import io.crmpath.internal.author.importer.page.PageReader;
import io.crmpath.internal.author.importer.page.Publication;
import io.crmpath.internal.author.importer.page.PublishedField;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.ontology.Ontology;
import io.crmpath.ontology.Term;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Builds one model from the field tables on several pages. For each attribute, the first page that gives it takes
 * precedence.
 */
public final class PublishedPages {
    private final Map<String, String> attributes = new HashMap<>();
    private final List<PublishedField> rows = new ArrayList<>();
    private final List<ImportedTable> collections = new ArrayList<>();
    private final Problems problems;

    private PublishedPages(Problems problems) {
        this.problems = problems;
    }

    /** Reads the pages. {@code name} and {@code root} may be empty. */
    public static ImportedModel read(List<Path> pages, String name, String root, Problems problems) {
        PublishedPages all = new PublishedPages(problems);
        for (int i = 0; i < pages.size(); i++) {
            // If every page holds collections, the last one is read as the model.
            all.add(pages.get(i), !all.rows.isEmpty() || i < pages.size() - 1);
        }
        problems.throwIfErrors();
        return all.model(pages.get(0), name, root);
    }

    private void add(Path file, boolean mayBeCollections) {
        Publication page = new Publication(PageReader.read(file, problems));
        List<ImportedTable> found = mayBeCollections && !page.attributes.containsKey(Publication.ROOT)
                ? CollectionPage.read(page.fields, problems)
                : List.of();
        if (page.fields.isEmpty()) {
            problems.error(
                    Code.NO_FIELD_TABLE,
                    Position.of(file.toString()),
                    "no field table is found: none has a column headed Path, CRM Path or Ontology Path with rows beneath it",
                    "save the page as HTML, Markdown or text with | or tabs between its cells, or give the table as CSV or xlsx");
        } else if (found.isEmpty()) {
            page.attributes.forEach(attributes::putIfAbsent);
            rows.addAll(page.fields);
        }
        collections.addAll(found);
    }

    private ImportedModel model(Path first, String name, String givenRoot) {
        String title = Optional.ofNullable(attributes.get("name"))
                .filter(text -> !text.isEmpty())
                .orElseGet(() -> String.valueOf(first.getFileName()).replaceFirst("\\.[^.]*$", ""));
        List<ImportedField> fields = FieldInterpreter.interpret(title, rows, problems);
        List<ImportedField> usable =
                fields.stream().filter(ImportedField::isUsable).toList();
        RootClass root = root(givenRoot, usable, Position.of(first.toString()));
        for (ImportedField field : usable) {
            Term start = Ontology.bundled().resolve(field.entityClass);
            field.entityClass =
                    root.terms().stream().anyMatch(own -> Ontology.bundled().isA(own, start)) ? "" : field.entityClass;
        }
        FieldFamilies.separate(usable);
        return new ImportedModel(
                title,
                attributes,
                new ImportedTable(
                        name.isEmpty() ? FieldInterpreter.segment(title) : name, root, fields, true, GroupFinder::find),
                collections);
    }

    private RootClass root(String given, List<ImportedField> fields, Position position) {
        String text = !given.isBlank()
                ? given
                : Optional.ofNullable(attributes.get(Publication.ROOT))
                        .or(() -> RootClass.fromPathStarts(fields))
                        .orElse("");
        long stated = rows.stream()
                .map(row -> row.get(Heading.ROOT))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .count();
        if (stated > 1) {
            problems.warning(
                    Code.SEVERAL_ROOTS,
                    position,
                    "the rows name " + stated + " root classes, and all are put under " + quote(text),
                    "import the rows of each model separately");
        }
        try {
            return RootClass.read(text, attributes.getOrDefault(Publication.DIFFERENTIATOR, ""))
                    .orElseThrow(() -> new UnlocatedProblem(
                            Code.NO_ROOT,
                            "no root class is found: there is no Ontology Scope, Root Ontology Node or Root Class with a value such as \"E74 Group\"",
                            "to give one, " + Remedy.ROOT
                                    + RootClass.fromDomains(fields)
                                            .map(term -> "; the paths would fit " + term.code())
                                            .orElse("")));
        } catch (UnlocatedProblem problem) {
            throw problem.fatalAt(position);
        }
    }
}
