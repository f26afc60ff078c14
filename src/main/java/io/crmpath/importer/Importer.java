package io.crmpath.importer;

import static io.crmpath.internal.text.Words.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.file.FileSource;
import io.crmpath.internal.catalog.ModelCatalog;
import io.crmpath.internal.problem.Problems;
import io.crmpath.internal.problem.UnlocatedProblem;
import io.crmpath.model.ReferenceModel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Makes a model file from published field tables: saved pages as text, Markdown or HTML, and tables as CSV or xlsx. Slips
 * of typing are mended and reported. Meaning is never changed; {@code Models.check} points out what is wrong with it.
 *
 * <p>HTML needs {@code org.jsoup:jsoup}, which is an optional dependency.
 */
public final class Importer {

    /**
     * An imported model.
     *
     * @param yaml the model file, which always loads
     * @param model that file, loaded
     * @param warnings what was mended, inferred, or kept only as a comment
     */
    public record Result(String yaml, ReferenceModel model, List<Diagnostic> warnings) {
        public Result {
            requireNonNull(yaml, "yaml");
            requireNonNull(model, "model");
            warnings = List.copyOf(warnings);
        }
    }

    private Importer() {}

    /**
     * Imports pages that state their root class.
     *
     * @throws CrmPathException if a page has no field table, or none has a root class
     */
    public static Result read(List<Path> pages) {
        return read(pages, "");
    }

    /** Imports pages under a root class such as {@code E74}, which overrules theirs. */
    public static Result read(List<Path> pages, String root) {
        requireNonNull(root, "root");
        if (requireNonNull(pages, "pages").isEmpty()) {
            throw new IllegalArgumentException("no page is given");
        }
        Problems problems = new Problems();
        Publication publication = new Publication();
        for (Path page : pages) {
            if (!publication.add(Pages.read(page, problems))) {
                problems.error(
                        Code.NO_FIELD_TABLE,
                        Position.of(page.toString()),
                        "no field table is found: none has a column headed Path, CRM Path or Ontology Path with rows beneath it",
                        "save the page as HTML, Markdown or text with | or tabs between its cells, or give the table as CSV or xlsx");
            }
        }
        problems.throwIfErrors();

        String title = Optional.of(publication.attribute("name"))
                .filter(name -> !name.isEmpty())
                .orElseGet(() -> String.valueOf(pages.get(0).getFileName()).replaceFirst("\\.[^.]*$", ""));
        FieldInterpreter interpreter = new FieldInterpreter(title, publication.fields, problems);
        List<ImportedField> rows = publication.fields.stream()
                .flatMap(row -> interpreter.interpret(row).stream())
                .toList();
        List<ImportedField> fields =
                rows.stream().filter(row -> !row.paths.isEmpty()).toList();
        RootClass classes =
                root(root, publication, fields, Position.of(pages.get(0).toString()), problems);
        String name = Optional.of(FieldInterpreter.segment(title))
                .filter(slug -> !slug.isEmpty())
                .orElse("model");
        String yaml = ModelWriter.write(name, title, classes, publication, GroupFinder.find(fields), rows);
        return new Result(yaml, ModelCatalog.load(FileSource.text(yaml, name + ".yaml")), problems.sorted());
    }

    private static RootClass root(
            String given, Publication publication, List<ImportedField> fields, Position position, Problems problems) {
        String text = given.isBlank() ? publication.attribute(Publication.ROOT) : given;
        List<String> stated = publication.fields.stream()
                .map(field -> field.get(Heading.ROOT))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .toList();
        if (stated.size() > 1) {
            problems.warning(
                    Code.SEVERAL_ROOTS,
                    position,
                    "the rows name " + stated.size() + " root classes, and all are put under " + quote(text),
                    "import the rows of each model by themselves");
        }
        try {
            return RootClass.read(text, publication.attribute(Publication.DIFFERENTIATOR))
                    .orElseThrow(() -> new UnlocatedProblem(
                            Code.NO_ROOT,
                            "no root class is found: there is no Ontology Scope, Root Ontology Node or Root Class with a value such as \"E74 Group\"",
                            "to give one, call Importer.read(pages, root)"
                                    + RootClass.fitting(fields)
                                            .map(term -> "; the paths would fit " + term.code())
                                            .orElse("")));
        } catch (UnlocatedProblem problem) {
            throw problem.fatalAt(position);
        }
    }
}
