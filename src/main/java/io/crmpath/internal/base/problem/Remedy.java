package io.crmpath.internal.base.problem;

import io.crmpath.diagnostic.Diagnostic;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A setting that a hint recommends, with its two spellings: the Java call and the command's flag. A hint is built as in
 * {@code "to choose another, " + Remedy.SHEET}. A {@link Diagnostic} holds its hint as text with the Java spelling, and
 * the command swaps in the flag.
 */
public enum Remedy {
    ALLOW_EMPTY_NEW("call Diff.allowEmpty(NEW)", "pass --allow-empty new"),
    ALLOW_EMPTY_OLD("call Diff.allowEmpty(OLD)", "pass --allow-empty old"),
    BASE("call Mapper.Builder.base", "pass --base"),
    CONTEXTS("call RdfFiles.read(files, contexts)", "pass --context"),
    DATASET_BASE("call Dataset.base", "pass --base"),
    DATE_STYLE("call Mapper.Builder.option(\"dateStyle\", …)", "pass --date-style"),
    DECIMAL("call Mapper.Builder.decimalComma", "pass --decimal"),
    ENCODING("call Input.encoding", "pass --encoding"),
    FIELDS("ReferenceModel.fields()", "`crmpath fields`"),
    FORMAT("call Conversion.format", "pass --format"),
    FORMAT_JSONLD("call Conversion.format(JSONLD)", "pass --format jsonld"),
    FORMAT_JSONLD_1_0("call Conversion.format(JSONLD_1_0)", "pass --format jsonld-1.0"),
    FORMAT_LINKED_ART("call Conversion.format(LINKED_ART)", "pass --format linked-art"),
    JOIN("call Conversion.join", "pass --join"),
    MERGE_REPEATED_IDS("call Mapper.Builder.repeatedIds(MERGE)", "pass --repeated-ids merge"),
    MISSING("call Mapper.Builder.missing", "pass --missing"),
    NOTHING_MISSING("call Mapper.Builder.missing()", "pass --missing ''"),
    RECORDS("call Input.records", "pass --records"),
    ROOT("call Importer.read(pages, root)", "pass --root"),
    SHEET("call Input.sheet", "pass --sheet"),
    SKIP("call Input.skip", "pass --skip"),
    SPLIT("call Mapper.Builder.split", "pass --split"),
    TRANSFORM(
            "a Java program can add it with Mapper.Builder.transform",
            "only a Java program can add a transform: use `match` or `lookup` instead");

    /** The longest first, since one call may begin with another. */
    private static final List<Remedy> BY_LENGTH = Arrays.stream(values())
            .sorted(Comparator.comparingInt(remedy -> -remedy.inJava.length()))
            .toList();

    private final String inJava;
    private final String inCommand;

    Remedy(String inJava, String inCommand) {
        this.inJava = inJava;
        this.inCommand = inCommand;
    }

    /** The diagnostic with flags in its hint. */
    public static Diagnostic forCommand(Diagnostic problem) {
        return new Diagnostic(
                problem.severity(),
                problem.code(),
                problem.position(),
                problem.message(),
                forCommand(problem.hint()),
                problem.value());
    }

    /** The hint with the command's spelling of each remedy in it. */
    public static String forCommand(String hint) {
        String text = hint;
        for (Remedy remedy : BY_LENGTH) {
            text = text.replace(remedy.inJava, remedy.inCommand);
        }
        return text;
    }

    @Override
    public String toString() {
        return inJava;
    }
}
