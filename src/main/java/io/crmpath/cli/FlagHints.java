package io.crmpath.cli;

import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.internal.text.Slug;
import java.util.Map;
import java.util.regex.Pattern;

/** Rewords the library's hints, which name Java methods, for the command: "call Input.sheet" becomes "pass --sheet". */
final class FlagHints {
    private static final Pattern CALL =
            Pattern.compile("call (?:Input|Conversion|Dataset|Diff|Mapper\\.Builder)\\.(\\w+)(?:\\((\\w+)\\))?");

    private static final Pattern OPTION =
            Pattern.compile("call (?:Input|Mapper\\.Builder)\\.option\\(\"(\\w+)\", …\\)");

    /** The hints in which the flag does not follow from the method's name. */
    private static final Map<String, String> IRREGULAR = Map.of(
            "call Mapper.Builder.missing()",
            "pass --missing ''",
            "call Mapper.Builder.decimalComma",
            "pass --decimal",
            "call Conversion.format(JSONLD_1_0)",
            "pass --format jsonld-1.0",
            "call Importer.read(pages, root)",
            "pass --root",
            "call RdfFiles.read(files, contexts)",
            "pass --context",
            "a Java program can add it with Mapper.Builder.transform",
            "only a Java program can add a transform: use `match` or `lookup` instead",
            "ReferenceModel.fields()",
            "`crmpath fields`");

    private FlagHints() {}

    static Diagnostic reworded(Diagnostic problem) {
        return new Diagnostic(
                problem.severity(),
                problem.code(),
                problem.position(),
                problem.message(),
                reworded(problem.hint()),
                problem.value());
    }

    static String reworded(String hint) {
        String text = hint;
        for (Map.Entry<String, String> irregular : IRREGULAR.entrySet()) {
            text = text.replace(irregular.getKey(), irregular.getValue());
        }
        text = OPTION.matcher(text).replaceAll(call -> "pass " + OptionFlags.flag(call.group(1)));
        return CALL.matcher(text)
                .replaceAll(call -> "pass " + OptionFlags.flag(call.group(1))
                        + (call.group(2) == null ? "" : " " + Slug.of(call.group(2), "-")));
    }
}
