package io.crmpath.importer;

import static io.crmpath.internal.base.text.MessageText.quote;
import static java.util.Objects.requireNonNull;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.CrmPathException;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.file.FileSource;
import io.crmpath.internal.author.importer.ArchesModel;
import io.crmpath.internal.author.importer.ImportedModel;
import io.crmpath.internal.author.importer.ModelWriter;
import io.crmpath.internal.author.importer.PublishedPages;
import io.crmpath.internal.author.importer.repair.Repairs;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.problem.Problems;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.Slug;
import io.crmpath.internal.model.load.ModelCatalog;
import io.crmpath.model.ReferenceModel;
import java.nio.file.Path;
import java.util.List;

/**
 * Makes a model file from published field tables: saved pages as text, Markdown or HTML, tables as CSV or xlsx, and
 * Arches models as JSON. Typos are corrected and reported. Meaning is changed only by {@link #repair}. Immutable.
 *
 * <p>HTML needs {@code org.jsoup:jsoup}, which is an optional dependency.
 */
public final class Importer {

    /**
     * An imported model.
     *
     * @param yaml the model file, which always loads
     * @param model the model loaded from {@code yaml}
     * @param warnings what was corrected, inferred, repaired, disabled, or kept only as a comment
     */
    public record Result(String yaml, ReferenceModel model, List<Diagnostic> warnings) {
        public Result {
            requireNonNull(yaml, "yaml");
            requireNonNull(model, "model");
            warnings = List.copyOf(warnings);
        }
    }

    private final List<Path> pages;
    private final String root;
    private final String name;
    private final boolean repairs;

    private Importer(List<Path> pages, String root, String name, boolean repairs) {
        this.pages = pages;
        this.root = root;
        this.name = name;
        this.repairs = repairs;
    }

    /**
     * Imports pages that state their root class.
     *
     * @throws CrmPathException if a page has no field table, or none has a root class
     */
    public static Result read(List<Path> pages) {
        return read(pages, "");
    }

    /** Imports pages under a root class such as {@code E74}, which overrides the root class that the pages state. */
    public static Result read(List<Path> pages, String root) {
        requireNonNull(root, "root");
        return of(pages).root(root).run();
    }

    /** Sets up an import of pages, which together make one model, or of one Arches model. */
    public static Importer of(List<Path> pages) {
        if (requireNonNull(pages, "pages").isEmpty()) {
            throw new IllegalArgumentException("no page is given");
        }
        return new Importer(List.copyOf(pages), "", "", false);
    }

    /** Sets the root class, such as {@code E74}, overriding the one that the pages state. */
    public Importer root(String rootClass) {
        return new Importer(pages, requireNonNull(rootClass, "rootClass"), name, repairs);
    }

    /**
     * Sets the model's name, which is also the path segment of its IRIs. By default the name is derived from the title.
     */
    public Importer name(String modelName) {
        return new Importer(pages, root, requireNonNull(modelName, "modelName"), repairs);
    }

    /** Also repairs semantic errors that have only one possible fix, and disables the fields that are still invalid. */
    public Importer repair() {
        return new Importer(pages, root, name, true);
    }

    /**
     * Reads the pages.
     *
     * @throws CrmPathException if the pages have no usable field, or no root class
     */
    public Result run() {
        if (!name.isEmpty() && !name.equals(Slug.of(name, "-"))) {
            throw new UnlocatedProblem(
                    Code.WRONG_USAGE,
                    quote(name) + " cannot be a model's name",
                    "use lower-case letters, digits and hyphens, as in built-work");
        }
        Problems problems = new Problems();
        Path first = pages.get(0);
        ImportedModel model = pages.size() == 1 && FileNames.hasExtension(first.toString(), "json")
                ? ArchesModel.read(first, name, root, problems)
                : PublishedPages.read(pages, name, root, problems);
        if (repairs && !model.mainTable().usable().isEmpty()) {
            new Repairs(model, problems).run();
        }
        if (model.mainTable().usable().isEmpty()) {
            problems.error(
                    Code.NO_FIELD_TABLE,
                    Position.of(first.toString()),
                    "no row gives a field that can be used",
                    "check that the paths read as in ->P1->E42->P190->rdf:literal, and that the root class fits them");
        }
        problems.throwIfErrors();
        String yaml = ModelWriter.write(model, repairs);
        return new Result(
                yaml, ModelCatalog.load(FileSource.text(yaml, model.mainTable().name() + ".yaml")), problems.sorted());
    }
}
