package io.crmpath.internal.run;

import static io.crmpath.internal.base.text.MessageText.quote;

import io.crmpath.diagnostic.Code;
import io.crmpath.diagnostic.Diagnostic;
import io.crmpath.diagnostic.Position;
import io.crmpath.internal.base.io.FileNames;
import io.crmpath.internal.base.problem.Remedy;
import io.crmpath.internal.base.problem.UnlocatedProblem;
import io.crmpath.internal.base.text.MessageText;
import io.crmpath.internal.base.text.Spelling;
import io.crmpath.internal.map.bind.JoinBinder;
import io.crmpath.internal.read.InputList;
import io.crmpath.internal.read.RowInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All inputs of one run, with folders expanded into their files.
 *
 * @param joins the inputs of the joins that have their own, by {@linkplain JoinBinder#path join path}
 */
public record RunInputs(InputList records, Map<String, InputList> joins) {
    /** Lists the inputs. Those in {@code given}, which is keyed by join path, replace the join's {@code files}. */
    public static RunInputs of(CompiledMapper mapper, List<RowInput> records, Map<String, List<RowInput>> given) {
        Map<String, InputList> joins = new HashMap<>();
        List<Path> protectedPaths = new ArrayList<>(mapper.files());
        for (JoinBinder join : all(mapper).toList()) {
            List<RowInput> inputs = given.getOrDefault(join.path(), join.rule().files());
            if (!inputs.isEmpty()) {
                joins.put(join.path(), new InputList(inputs, mapper.files()));
                inputs.forEach(input -> input.file().ifPresent(protectedPaths::add));
            }
        }
        return new RunInputs(new InputList(records, protectedPaths), joins);
    }

    /** Resolves a name to a join path. The name is a full path, or the join's own name if that is unique. */
    public static String joinPath(CompiledMapper mapper, String name) {
        List<String> paths = joinPaths(mapper);
        List<String> matches = paths.contains(name)
                ? List.of(name)
                : paths.stream().filter(path -> path.endsWith("/" + name)).toList();
        if (matches.size() != 1) {
            throw new UnlocatedProblem(
                    Code.WRONG_USAGE,
                    quote(name) + " names " + (matches.isEmpty() ? "no join" : "several joins") + " of the mapping",
                    paths.isEmpty()
                            ? "declare it under `join`"
                            : Spelling.hint(name, matches.isEmpty() ? paths : matches));
        }
        return matches.get(0);
    }

    public static List<String> joinPaths(CompiledMapper mapper) {
        return all(mapper).map(JoinBinder::path).toList();
    }

    private static Stream<JoinBinder> all(CompiledMapper mapper) {
        return mapper.binder().joins().stream().flatMap(JoinBinder::all);
    }

    /** The files on disk. */
    public List<Path> paths() {
        return Stream.concat(Stream.of(records), joins.values().stream())
                .flatMap(inputs -> inputs.paths().stream())
                .toList();
    }

    /** The warning for rejected records, if a join would read the rejects file in place of the original input. */
    public Optional<Diagnostic> warningForRejects(CompiledMapper mapper, Path rejects) {
        List<String> sameFileJoins = mapper.binder().joins().stream()
                .map(JoinBinder::path)
                .filter(path -> !joins.containsKey(path))
                .map(MessageText::quote)
                .toList();
        return sameFileJoins.isEmpty()
                ? Optional.empty()
                : Optional.of(Diagnostic.warning(
                        Code.MISSING_JOIN,
                        Position.of(FileNames.of(rejects)),
                        "the rejects lack the rows that " + MessageText.list(sameFileJoins)
                                + " joins from the records' own file",
                        "when you convert them, give the join the original file: " + Remedy.JOIN));
    }
}
